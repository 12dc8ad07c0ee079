package clcs.api;

import clcs.heap.Heap;
import clcs.v1.LcsServiceGrpc;
import io.grpc.Metadata;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.quarkus.arc.Unremovable;
import io.quarkus.grpc.api.ServerBuilderCustomizer;
import io.quarkus.grpc.runtime.config.GrpcServerConfiguration;
import io.vertx.grpc.VertxServerBuilder;
import jakarta.inject.Singleton;

/** Bounds the memory of every gRPC request, before it is parsed. */
@Singleton
@Unremovable
final class GrpcAdmission extends ServerStreamTracer.Factory
    implements ServerBuilderCustomizer<VertxServerBuilder> {
  private static final int FRAME_BYTES = 16 << 10;

  private final Heap heap;
  private final GrpcShutdown shutdown;

  GrpcAdmission(Heap heap, GrpcShutdown shutdown) {
    this.shutdown = shutdown;
    this.heap = heap;
  }

  @Override
  public void customize(GrpcServerConfiguration configuration, VertxServerBuilder server) {
    server.addStreamTracerFactory(this);
    // A frame keeps its whole read buffer alive. In larger buffers, one upload would keep all that
    // its connection has carried meanwhile, the refused uploads too.
    server
        .nettyBuilder()
        .withChildOption(
            ChannelOption.RCVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(FRAME_BYTES));
  }

  @Override
  public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
    return method.startsWith(LcsServiceGrpc.SERVICE_NAME + "/")
        ? shutdown.track(new Upload(heap.lease(), shutdown::forget))
        : new SmallRequests();
  }

  /** Health checks and reflection ask only for names, and the first needs no token. */
  private static final class SmallRequests extends ServerStreamTracer {
    private static final int MOST_BYTES = 64 << 10;

    private long bytes;

    @Override
    public void inboundWireSize(long more) {
      inboundUncompressedSize(more);
    }

    @Override
    public synchronized void inboundUncompressedSize(long more) {
      bytes += more;
      if (bytes > MOST_BYTES) {
        throw Status.RESOURCE_EXHAUSTED
            .withDescription("This service takes only small requests.")
            .asRuntimeException();
      }
    }
  }
}

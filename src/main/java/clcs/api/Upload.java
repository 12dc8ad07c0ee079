package clcs.api;

import clcs.heap.Footprint;
import clcs.heap.Heap;
import clcs.wire.Refusal;
import clcs.wire.UnknownFields;
import com.google.protobuf.Message;
import io.grpc.Context;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The request of one gRPC call, from its first byte until it is parsed. gRPC shows a message's size
 * only to a tracer, so that is where memory is reserved, as the bytes arrive.
 */
final class Upload extends ServerStreamTracer {
  private static final Context.Key<Upload> CURRENT = Context.key("upload");

  /** Stands in for protobuf's marshaller, which parses whatever comes, on the event loop. */
  static final MethodDescriptor.Marshaller<Upload> MARSHALLER =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public Upload parse(InputStream message) {
          Upload upload = CURRENT.get();
          upload.read(message);
          return upload;
        }

        @Override
        public InputStream stream(Upload upload) {
          throw new UnsupportedOperationException("A server sends no requests.");
        }
      };

  /** The copies of a byte until it is parsed: in Netty's half-empty buffers, and in an array. */
  private static final int PER_UNPARSED_BYTE = 3;

  private final Heap.Lease lease;
  private final Consumer<Upload> onClosed;
  private volatile Consumer<Refusal> onRefusal = refusal -> {};
  private volatile @Nullable Refusal refusal;
  private volatile boolean inflating;
  private byte[] bytes = {};

  Upload(Heap.Lease lease, Consumer<Upload> onClosed) {
    this.onClosed = onClosed;
    this.lease = lease;
  }

  /** Says how to end the current call, if its request is refused before all of it has come. */
  static void onRefusal(Consumer<Refusal> action) {
    Upload upload = CURRENT.get();
    if (upload != null) {
      upload.onRefusal = action;
    }
  }

  /** The call's memory, to be closed by whoever asks for it. */
  Heap.Lease memory() {
    return lease.share();
  }

  /** The request, once there is room for its values. */
  <Q extends Message> Q parse(Q prototype) {
    if (refusal != null) {
      throw refusal;
    }
    try {
      // In one step, so that what can never fit is told so even while the server is busy.
      lease.reserve(
          (long) (Footprint.PER_BYTE - PER_UNPARSED_BYTE) * bytes.length
              + Footprint.ofValues(prototype.getDescriptorForType(), bytes));
      @SuppressWarnings("unchecked") // A message's parser makes messages of its class.
      Q request = (Q) prototype.getParserForType().parseFrom(bytes);
      UnknownFields.refuse("", request);
      return request;
    } catch (IOException e) {
      throw malformed(e);
    } finally {
      bytes = new byte[0];
    }
  }

  /** Ends the call, wherever it is. */
  void refuse(Refusal cause) {
    refusal = cause;
    onRefusal.accept(cause);
  }

  @Override
  public Context filterContext(Context context) {
    return context.withValue(CURRENT, this);
  }

  @Override
  public void inboundWireSize(long more) {
    if (refusal == null) {
      try {
        lease.reserve(PER_UNPARSED_BYTE * more);
      } catch (Refusal refused) {
        refuse(refused);
      }
    }
  }

  @Override
  public void inboundUncompressedSize(long more) {
    if (inflating) {
      lease.reserve(PER_UNPARSED_BYTE * more);
    }
  }

  @Override
  public void streamClosed(Status status) {
    lease.close();
    onClosed.accept(this);
  }

  private void read(InputStream message) {
    if (refusal != null) {
      return;
    }
    try {
      if (message instanceof KnownLength) {
        bytes = new byte[message.available()];
        message.readNBytes(bytes, 0, bytes.length);
      } else {
        inflating = true;
        bytes = message.readAllBytes();
      }
    } catch (IOException e) {
      refusal = malformed(e);
    } catch (StatusRuntimeException e) {
      refusal = new Refusal(Refusal.Reason.LIMIT_EXCEEDED, e.getStatus().getDescription() + ".");
    } catch (Refusal | OutOfMemoryError e) {
      refusal = Failures.refusal(e);
    }
  }

  private static Refusal malformed(IOException cause) {
    return Refusal.invalid("request", "is not a well-formed message: " + cause.getMessage());
  }
}

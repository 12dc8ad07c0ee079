package clcs.api;

import io.grpc.InternalServer;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.quarkus.grpc.GlobalInterceptor;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Stops the gRPC server while the service still stands. Quarkus stops it last, so calls would meet
 * closed thread pools and end as INTERNAL, which no client retries.
 */
@GlobalInterceptor
@Singleton
final class GrpcShutdown implements ServerInterceptor {
  private static final long PATIENCE_MILLIS = 1000;

  private final Set<Server> servers = ConcurrentHashMap.newKeySet();
  private final Set<Upload> open = ConcurrentHashMap.newKeySet();

  Upload track(Upload call) {
    open.add(call);
    return call;
  }

  void forget(Upload call) {
    open.remove(call);
  }

  /** Quarkus does not hand out its server, but the context of each call has it. */
  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    servers.add(InternalServer.SERVER_CONTEXT_KEY.get());
    return next.startCall(call, headers);
  }

  void refuseNewCalls(@Observes @Priority(0) ShutdownEvent first) {
    Failures.stopping();
    servers.forEach(Server::shutdown);
  }

  void endOpenCalls(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent last)
      throws InterruptedException {
    for (Server server : servers) {
      if (!server.awaitTermination(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        open.forEach(call -> call.refuse(Failures.shuttingDown()));
        server.awaitTermination(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      }
    }
  }
}

package clcs.api;

import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.quarkus.grpc.GlobalInterceptor;
import io.quarkus.security.identity.IdentityProviderManager;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Authenticates every gRPC call but the health check, through Quarkus's identity providers.
 * Quarkus's own interceptor would refuse a caller only after reading its request, which may be
 * huge; this one asks for no message until the caller is known.
 */
@GlobalInterceptor
@Singleton
final class GrpcAuthentication implements ServerInterceptor {
  private static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
  private static final Context.Key<CompletableFuture<Caller>> CALLER = Context.key("caller");

  private final IdentityProviderManager identities;

  GrpcAuthentication(IdentityProviderManager identities) {
    this.identities = identities;
  }

  /** The caller of the current call, which is known by the time that its request arrives. */
  static Caller caller() {
    return CALLER.get().join();
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    if ("grpc.health.v1.Health".equals(call.getMethodDescriptor().getServiceName())) {
      return next.startCall(call, headers);
    }
    HeldCall<Q, R> held = new HeldCall<>(call);
    Upload.onRefusal(held::refuse);
    ServerCall.Listener<Q> listener =
        Contexts.interceptCall(
            Context.current().withValue(CALLER, held.caller), held, headers, next);
    identities
        .authenticate(TokenIdentityProvider.request(headers.get(AUTHORIZATION)))
        .map(Caller::of)
        .subscribe()
        .with(held.caller::complete, held::refuse);
    return listener;
  }

  private static final class HeldCall<Q, R>
      extends ForwardingServerCall.SimpleForwardingServerCall<Q, R> {
    private final CompletableFuture<Caller> caller = new CompletableFuture<>();
    private final AtomicBoolean closed = new AtomicBoolean();

    HeldCall(ServerCall<Q, R> call) {
      super(call);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the request to be passed on.
    public void request(int messages) {
      caller.thenRun(() -> super.request(messages));
    }

    /** A refusal can race with gRPC's complaint about a call that has no request. */
    @Override
    public void close(Status status, Metadata trailers) {
      if (closed.compareAndSet(false, true)) {
        super.close(status, trailers);
      }
    }

    void refuse(Throwable failure) {
      StatusRuntimeException status = Failures.status(failure);
      close(status.getStatus(), status.getTrailers());
    }
  }
}

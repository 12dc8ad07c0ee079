package clcs.api;

import clcs.wire.Revisions;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.inject.Singleton;

/** The revision of the contract that a gRPC client says that it knows. */
@GlobalInterceptor
@Singleton
final class ClientRevision implements ServerInterceptor {
  private static final Metadata.Key<String> HEADER =
      Metadata.Key.of(Revisions.HEADER, Metadata.ASCII_STRING_MARSHALLER);
  private static final Context.Key<Integer> KNOWN = Context.keyWithDefault("revision", 0);

  /** That of the current call, or 0 if its client did not say. */
  static int current() {
    return KNOWN.get();
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    String said = headers.get(HEADER);
    return said == null || !said.matches("\\d{1,9}")
        ? next.startCall(call, headers)
        : Contexts.interceptCall(
            Context.current().withValue(KNOWN, Integer.valueOf(said)), call, headers, next);
  }
}

package clcs.web;

import clcs.api.Failures;
import clcs.wire.Refusal;
import clcs.wire.Refusal.Reason;
import io.quarkus.security.AuthenticationFailedException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a {@code google.rpc.Status} in JSON. */
class ErrorResponses {
  @ServerExceptionMapper
  Response failed(Throwable error) {
    Refusal refusal = Failures.refusal(error);
    return response(httpStatus(refusal), refusal);
  }

  @ServerExceptionMapper
  Response unauthenticated(AuthenticationFailedException error) {
    return failed(error.getCause() instanceof Refusal refusal ? refusal : error);
  }

  @ServerExceptionMapper
  Response misrouted(ClientErrorException error) {
    return response(
        error.getResponse().getStatus(),
        error instanceof NotSupportedException
            ? Refusal.invalid("Content-Type", "must be application/json.")
            : new Refusal(
                Reason.NO_SUCH_ROUTE, "No route takes this method, path and Accept header."));
  }

  /** The mapping that {@code google/rpc/code.proto} prescribes. */
  static int httpStatus(Refusal refusal) {
    return switch (refusal.reason().code()) {
      case INVALID_ARGUMENT, FAILED_PRECONDITION -> 400;
      case UNAUTHENTICATED -> 401;
      case PERMISSION_DENIED -> 403;
      case NOT_FOUND -> 404;
      case ALREADY_EXISTS -> 409;
      case RESOURCE_EXHAUSTED -> 429;
      case UNAVAILABLE -> 503;
      default -> 500;
    };
  }

  private static Response response(int status, Refusal refusal) {
    return Response.status(status)
        .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
        .header(HttpHeaders.RETRY_AFTER, status == 503 ? 1 : null)
        .type(MediaType.APPLICATION_JSON)
        .entity(ProtoJson.print(refusal.toStatus()))
        .build();
  }
}

package clcs.client;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** A call failed for good. The message is for people. */
public final class CallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean callersFault;
  private final String reason;

  CallException(String message, boolean callersFault, String reason) {
    super(message);
    this.callersFault = callersFault;
    this.reason = reason;
  }

  /** Whether the request was wrong, rather than the server or the network. */
  public boolean callersFault() {
    return callersFault;
  }

  /** The server's name for the cause, such as QUEUE_FULL, or empty if the server gave none. */
  public String reason() {
    return reason;
  }

  static CallException tooOld(Target target, String what) {
    return new CallException(
        "The server at %s is too old for %s. Upgrade the server.".formatted(target, what),
        false,
        "SERVER_TOO_OLD");
  }

  static CallException of(StatusRuntimeException failure, Target target) {
    Status status = failure.getStatus();
    String reason = reasonOf(failure);
    String said = Objects.requireNonNullElse(status.getDescription(), status.getCode().name());
    return switch (status.getCode()) {
      case INVALID_ARGUMENT, NOT_FOUND, ALREADY_EXISTS, PERMISSION_DENIED ->
          new CallException(said, true, reason);
      case UNAUTHENTICATED ->
          new CallException(said + " Set CLCS_TOKEN, or use --token-file.", true, reason);
      case FAILED_PRECONDITION ->
          reason.equals("NO_RESULT")
              ? new CallException(
                  said.replace("best_effort", "--best-effort")
                      + " `clcs watch` waits for it, or says why it ended.",
                  false,
                  reason)
              : new CallException(said, true, reason);
      case RESOURCE_EXHAUSTED ->
          reason.isEmpty()
              ? new CallException("The request is too large for the server: " + said, true, reason)
              : new CallException(said, false, reason);
      case UNIMPLEMENTED ->
          said.startsWith("Method not found: clcs.")
              ? tooOld(target, "this command")
              : new CallException(unreached(status, target), false, reason);
      default ->
          new CallException(reason.isEmpty() ? unreached(status, target) : said, false, reason);
    };
  }

  private static String unreached(Status status, Target target) {
    String start = "Cannot reach a clcs server at " + target + ": ";
    for (Throwable cause = status.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof UnknownHostException) {
        return start + "the host is unknown.";
      } else if (cause instanceof ConnectException) {
        return start
            + "nothing accepts connections there. Start one with `clcs serve`, name one with"
            + " --server, or use --embedded.";
      } else if (cause instanceof SSLException) {
        return start
            + "TLS failed ("
            + Objects.toString(cause.getMessage())
                .replaceAll("(?s).*Exception: |: [0-9a-f]{16,}", "")
            + "). Check that the server uses TLS, and name a private authority with --tls-ca.";
      }
    }
    return start
        + status.getCode()
        + (status.getDescription() == null
            ? ""
            : " (" + status.getDescription().lines().findFirst().orElse("") + ")")
        + ". Check that this is its gRPC port, and whether it "
        + (target.tls() ? "uses TLS." : "needs --tls.");
  }

  private static String reasonOf(StatusRuntimeException failure) {
    com.google.rpc.Status details = StatusProto.fromThrowable(failure);
    for (Any detail : Objects.requireNonNull(details).getDetailsList()) {
      try {
        if (detail.is(ErrorInfo.class)) {
          return detail.unpack(ErrorInfo.class).getReason();
        }
      } catch (InvalidProtocolBufferException unreadable) {
        return "";
      }
    }
    return "";
  }
}

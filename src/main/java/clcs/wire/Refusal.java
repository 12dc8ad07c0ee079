package clcs.wire;

import com.google.protobuf.Any;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import io.grpc.Status.Code;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that was not carried out. The message is for people, and the reason for programs. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The causes of a refusal. Their names are part of the contract. */
  public enum Reason {
    INVALID_FIELD(Code.INVALID_ARGUMENT),
    LIMIT_EXCEEDED(Code.INVALID_ARGUMENT),
    JOB_NOT_FOUND(Code.NOT_FOUND),
    REQUEST_ID_REUSED(Code.ALREADY_EXISTS),
    NO_RESULT(Code.FAILED_PRECONDITION),
    JOB_NOT_FINISHED(Code.FAILED_PRECONDITION),
    CLIENT_TOO_OLD(Code.FAILED_PRECONDITION),
    QUEUE_FULL(Code.RESOURCE_EXHAUSTED),
    QUOTA_EXCEEDED(Code.RESOURCE_EXHAUSTED),
    DISK_FULL(Code.UNAVAILABLE),
    SERVER_BUSY(Code.UNAVAILABLE),
    TOKEN_REQUIRED(Code.UNAUTHENTICATED),
    TOKEN_INVALID(Code.UNAUTHENTICATED),
    HOST_NOT_ALLOWED(Code.PERMISSION_DENIED),
    CROSS_SITE_REQUEST(Code.PERMISSION_DENIED),
    NO_SUCH_ROUTE(Code.NOT_FOUND),
    DATABASE_UNAVAILABLE(Code.UNAVAILABLE),
    SHUTTING_DOWN(Code.UNAVAILABLE),
    WORKER_ONLY(Code.UNAVAILABLE),
    INTERNAL_ERROR(Code.INTERNAL);

    private final Code code;

    Reason(Code code) {
      this.code = code;
    }

    /** The gRPC status code that carries this reason. */
    public Code code() {
      return code;
    }
  }

  private final Reason reason;
  private final @Nullable String field;

  /** A refusal that no single field caused. */
  public Refusal(Reason reason, String message) {
    this(reason, message, null);
  }

  private Refusal(Reason reason, String message, @Nullable String field) {
    super(message, null, false, false);
    this.reason = reason;
    this.field = field;
  }

  /** A bad field. The complaint continues a sentence that starts with the field's path. */
  public static Refusal invalid(String field, String complaint) {
    return new Refusal(Reason.INVALID_FIELD, field + " " + complaint, field);
  }

  /** A field or a value of a later revision, which it would be wrong to ignore. */
  public static Refusal unknown(String field) {
    return invalid(field, "is not one that this server knows. It may need a newer server.");
  }

  /** Refuses a field that has more of some unit than its limit allows. */
  public static void checkLimit(String field, long value, long limit, String unit) {
    if (value > limit) {
      String message = field + " has " + value + " " + unit + ", and the limit is " + limit + ".";
      throw new Refusal(Reason.LIMIT_EXCEEDED, message, field);
    }
  }

  /** Why the request was refused. */
  public Reason reason() {
    return reason;
  }

  /** The path of the field at fault, such as {@code problem.constraints[2].pattern}. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The refusal in Google's error model (AIP-193). */
  public com.google.rpc.Status toStatus() {
    com.google.rpc.Status.Builder status =
        com.google.rpc.Status.newBuilder()
            .setCode(reason.code().value())
            .setMessage(getMessage())
            .addDetails(
                Any.pack(
                    ErrorInfo.newBuilder().setDomain("clcs").setReason(reason.name()).build()));
    if (field != null) {
      BadRequest.FieldViolation.Builder violation =
          BadRequest.FieldViolation.newBuilder().setField(field).setDescription(getMessage());
      status.addDetails(Any.pack(BadRequest.newBuilder().addFieldViolations(violation).build()));
    }
    return status.build();
  }
}

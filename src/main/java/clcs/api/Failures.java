package clcs.api;

import clcs.wire.Refusal;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import org.jboss.logging.Logger;

/** What a caller is told when a call fails. */
public final class Failures {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  private Failures() {}

  /** Anything but a refusal is logged, and its details stay in the log. */
  public static Refusal refusal(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    LOG.error("A call failed.", failure);
    return new Refusal(Refusal.Reason.INTERNAL_ERROR, "The server failed. Its log says why.");
  }

  static StatusRuntimeException status(Throwable failure) {
    return StatusProto.toStatusRuntimeException(refusal(failure).toStatus());
  }

  static Refusal noSuchJob(String id) {
    // The id goes back in a header, and perhaps to a terminal.
    String job = id.matches("[\\w-]{1,64}") ? "job " + id : "job with that id";
    return new Refusal(
        Refusal.Reason.JOB_NOT_FOUND,
        "There is no " + job + ". It may have been deleted, or have expired.");
  }
}

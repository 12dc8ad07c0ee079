package clcs.api;

import clcs.heap.Heap;
import clcs.v1.Answer;
import clcs.v1.Job;
import clcs.wire.Refusal;
import clcs.wire.Revisions;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import org.jboss.logging.Logger;

/** What a caller is told when a call fails. */
public final class Failures {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  private static volatile boolean stopping;

  private Failures() {}

  /** From now on, calls fail because the parts beneath them are closing. */
  static void stopping() {
    stopping = true;
  }

  /** Anything but a refusal is logged, and its details stay in the log. */
  public static Refusal refusal(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (stopping) {
      LOG.debug("A call was cut short.", failure);
      return shuttingDown();
    }
    if (failure instanceof OutOfMemoryError) {
      LOG.error("A call ran out of memory.", failure);
      return Heap.busy();
    }
    LOG.error("A call failed.", failure);
    return new Refusal(Refusal.Reason.INTERNAL_ERROR, "The server failed. Its log says why.");
  }

  static StatusRuntimeException status(Throwable failure) {
    return StatusProto.toStatusRuntimeException(refusal(failure).toStatus());
  }

  static Refusal shuttingDown() {
    return new Refusal(
        Refusal.Reason.SHUTTING_DOWN, "The server is shutting down. Try again shortly.");
  }

  static Refusal noResult(Job job) {
    String failure = job.hasFailure() ? " (" + job.getFailure().getReason() + ")" : "";
    Answer answer = job.getBestAnswer();
    String best =
        job.hasBestAnswer()
            ? " It has an unproven answer of %s, which best_effort returns%s."
                .formatted(
                    job.getScored() ? "score " + answer.getScore() : "length " + answer.getLength(),
                    job.hasEndTime() ? "" : " after a cancel")
            : "";
    return new Refusal(
        Refusal.Reason.NO_RESULT,
        "Job %s has no result: its state is %s%s.%s"
            .formatted(job.getId(), job.getState(), failure, best));
  }

  static Refusal clientTooOld() {
    return new Refusal(
        Refusal.Reason.CLIENT_TOO_OLD,
        ("This job's result is a scored alignment, which this client would take for an LCS. Use"
                + " clcs 0.2.0 or later. A program of your own that reads Result.alignment must"
                + " send the metadata '%s: %s'.")
            .formatted(Revisions.HEADER, Revisions.SCORING));
  }

  static Refusal noSuchJob(String id) {
    // The id goes back in a header, and perhaps to a terminal.
    String job = id.matches("[\\w-]{1,64}") ? "job " + id : "job with that id";
    return new Refusal(
        Refusal.Reason.JOB_NOT_FOUND,
        "There is no " + job + ". It may have been deleted, or have expired.");
  }
}

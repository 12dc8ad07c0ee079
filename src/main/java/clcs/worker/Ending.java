package clcs.worker;

import clcs.store.JobQueue;
import clcs.v1.Failure;
import clcs.v1.Result;
import java.util.List;

/** How an attempt came out. */
sealed interface Ending {
  /** A proven outcome, whose witness has been checked. */
  record Solved(List<Result> pages) implements Ending {}

  /** Another attempt would do no better. */
  record Failed(String reason, String message) implements Ending {
    Failure toMessage() {
      return Failure.newBuilder().setReason(reason).setMessage(message).build();
    }
  }

  /** The job goes on elsewhere, or later. */
  record HandedBack(JobQueue.Need need) implements Ending {}
}

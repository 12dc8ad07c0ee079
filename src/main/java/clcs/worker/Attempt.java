package clcs.worker;

import clcs.solver.Progress;
import clcs.store.Claim;
import clcs.store.JobQueue.Need;
import clcs.wire.Messages;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the solver's thread and the heartbeat's share about one claimed job. */
final class Attempt implements Progress.Listener {
  /** How long a job may stay in the express lane. */
  private static final Duration EXPRESS_TIME = Duration.ofSeconds(5);

  /** How long the solver gets to reach a place where it can save. */
  private static final Duration SAVE_TIME = Duration.ofSeconds(3);

  private record Departure(Need need, long deadline) {}

  final Claim claim;
  final Lane lane;
  final long memoryBytes;
  private final long start = System.nanoTime();
  private volatile @Nullable Progress progress;
  private volatile @Nullable Departure departure;
  private volatile boolean solving = true;
  private volatile boolean lost;

  Attempt(Claim claim, Lane lane) {
    this.claim = claim;
    this.lane = lane;
    memoryBytes = lane.enter(claim);
  }

  @Override
  public boolean onRow(Progress view) {
    if (progress == null) {
      progress = view;
    }
    return solving;
  }

  Claim.Report report() {
    Progress view = progress;
    return new Claim.Report(
        claim,
        view == null ? clcs.v1.Progress.getDefaultInstance() : Messages.toMessage(view),
        claim.earlierRunTime().plusNanos(System.nanoTime() - start));
  }

  /** Asks the solver to save and stop, so that the job can go back to the queue. */
  synchronized void leave(Need need) {
    if (departure == null) {
      departure = new Departure(need, System.nanoTime() + SAVE_TIME.toNanos());
    }
  }

  /** Why the job is going back to the queue, if it is. */
  Optional<Need> leaving() {
    return Optional.ofNullable(departure).map(Departure::need);
  }

  void enforceDeadlines() {
    if (lane.express() && System.nanoTime() - start > EXPRESS_TIME.toNanos()) {
      leave(Need.ORDINARY_SHARE);
    }
    Departure asked = departure;
    if (asked != null && System.nanoTime() - asked.deadline() > 0) {
      stopSolving();
    }
  }

  void stopSolving() {
    solving = false;
  }

  boolean solving() {
    return solving;
  }

  /** Notes that the job was cancelled or taken over. */
  void lose() {
    lost = true;
    stopSolving();
  }

  boolean lost() {
    return lost;
  }
}

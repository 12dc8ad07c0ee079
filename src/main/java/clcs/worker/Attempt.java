package clcs.worker;

import clcs.solver.Progress;
import clcs.store.Claim;
import clcs.store.JobQueue.Need;
import clcs.v1.Phase;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the solver's thread and the heartbeat's share about one claimed job. */
final class Attempt implements Progress.Listener {
  /** How long a job may stay in the express lane. */
  private static final Duration EXPRESS_TIME = Duration.ofSeconds(5);

  /** How long the solver gets to reach a place where it can save. */
  private static final Duration SAVE_TIME = Duration.ofSeconds(3);

  /** How long a job runs before it may have to make room for another owner's. */
  private static final Duration TURN = Duration.ofSeconds(10);

  /** The same as {@link #SAVE_TIME} at the end of a turn, when there is less hurry. */
  private static final Duration TURN_SAVE_TIME = Duration.ofSeconds(8);

  private record Departure(Need need, long deadline) {}

  final Claim claim;
  final Lane lane;
  final long memoryBytes;
  final long start = System.nanoTime();
  private final BoundsHistory history;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Departure departure;
  private volatile Runnable onBeat = () -> {};
  private volatile boolean solving = true;
  private volatile boolean lost;
  private volatile boolean savedToLeave;
  private volatile long savedUpTo = start;
  private volatile long firstRow;

  Attempt(Claim claim, Lane lane) {
    this.claim = claim;
    this.lane = lane;
    history = new BoundsHistory(claim.earlier().progress().getHistoryList());
    memoryBytes = lane.enter(claim);
  }

  @Override
  public boolean onRow(Progress view) {
    if (progress == null) {
      firstRow = System.nanoTime();
      progress = view;
    }
    return solving;
  }

  /** The job's running time, under this claim and all earlier ones. */
  Duration runTime() {
    return claim.earlier().runTime().plusNanos(System.nanoTime() - start);
  }

  synchronized Claim.Report report() {
    Progress view = progress;
    return view == null
        ? new Claim.Report(
            claim, claim.earlier().progress().toBuilder().clearTimeLeft().build(), runTime())
        : report(noWorse(Messages.toMessage(view)));
  }

  private Claim.Report report(clcs.v1.Progress now) {
    Duration runTime = runTime();
    return new Claim.Report(claim, history.add(now, runTime), runTime);
  }

  /** The last report of a job that has a result, in which the bounds meet. */
  synchronized Claim.Report finalReport(Result result) {
    int score = result.hasScore() ? result.getScore() : result.getLength();
    clcs.v1.Progress last = report().progress();
    clcs.v1.Progress.Builder done =
        last.toBuilder()
            .setRowsDone(last.getRowsTotal())
            .setFraction(1)
            .setFractionUnknown(false)
            .setAnswered(result.getFeasible())
            .setLowerBound(score)
            .setUpperBound(score);
    return result.getFeasible()
        ? report(done.build())
        : new Claim.Report(claim, done.build(), runTime());
  }

  /** What an earlier claim proved stays true, even if this one has to start afresh. */
  private clcs.v1.Progress noWorse(clcs.v1.Progress now) {
    clcs.v1.Progress earlier = claim.earlier().progress();
    clcs.v1.Progress.Builder merged = now.toBuilder();
    Stream.concat(
            Stream.of(now, earlier)
                .filter(clcs.v1.Progress::getAnswered)
                .map(clcs.v1.Progress::getLowerBound),
            claim.earlier().bestScore().stream())
        .max(Integer::compare)
        .ifPresent(lower -> merged.setAnswered(true).setLowerBound(lower));
    if (earlier.getPhase() != Phase.PHASE_UNSPECIFIED) {
      merged.setUpperBound(Math.min(now.getUpperBound(), earlier.getUpperBound()));
    }
    return merged.build();
  }

  /** The solver's live view, once it has started. */
  Optional<Progress> progress() {
    return Optional.ofNullable(progress);
  }

  /** Sets what the heartbeat does for this attempt besides renewing it, which must be quick. */
  void onBeat(Runnable action) {
    onBeat = action;
  }

  /** Asks the solver to save and stop, so that the job can go back to the queue. */
  synchronized void leave(Need need) {
    if (departure == null) {
      Duration time = need == Need.TURN ? TURN_SAVE_TIME : SAVE_TIME;
      departure = new Departure(need, System.nanoTime() + time.toNanos());
    }
  }

  /** Loading a checkpoint is no part of a turn, or a large job might never get any further. */
  boolean hasHadItsTurn() {
    long turn = Math.max(TURN.toNanos(), claim.earlier().turn().toNanos());
    return !lane.express()
        && progress != null
        && departure == null
        && System.nanoTime() - firstRow > turn;
  }

  /** Notes that the work up to this moment is safe. */
  void noteSaved(long time, boolean last) {
    savedUpTo = time;
    savedToLeave = last;
  }

  /** A job that lost work by giving way gets longer turns, so that it ends all the same. */
  Duration nextTurn() {
    return leaving().equals(Optional.of(Need.TURN)) && !savedToLeave
        ? Duration.ofNanos(2 * (System.nanoTime() - savedUpTo))
        : Duration.ZERO;
  }

  /** Why the job is going back to the queue, if it is. */
  Optional<Need> leaving() {
    return Optional.ofNullable(departure).map(Departure::need);
  }

  /** Enforces the deadlines. */
  void beat() {
    if (lane.express() && System.nanoTime() - start > EXPRESS_TIME.toNanos()) {
      leave(Need.ORDINARY_SHARE);
    }
    Departure asked = departure;
    if (asked != null && System.nanoTime() - asked.deadline() > 0) {
      stopSolving();
    }
    onBeat.run();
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

package clcs.bench;

import clcs.solver.Checkpoints;
import clcs.solver.Progress;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.util.Optional;

/** How promptly a solve can be cancelled or saved, in its worst phase, and what a save costs. */
final class PauseTable implements Progress.Listener, Checkpoints {
  private static final long SAVE_INTERVAL_NANOS = 20_000_000;

  private long lastRow = System.nanoTime();
  private long lastAsked = lastRow;
  private long nextSave = lastRow;
  private long longestWithoutRow;
  private long longestWithoutAsking;
  private long longestSave;
  private int largestSave;

  private PauseTable() {}

  public static void main(String[] names) {
    Solver.warmUp();
    Measure.header("Workload", "Wait to cancel", "Wait to save", "Pause to save", "Checkpoint");
    for (Case workload : Workloads.named(names)) {
      // The first run is for the JIT.
      measure(workload);
      PauseTable pauses = measure(workload);
      Measure.row(
          workload,
          Measure.time(pauses.longestWithoutRow / 1e6),
          Measure.time(pauses.longestWithoutAsking / 1e6),
          Measure.time(pauses.longestSave / 1e6),
          Measure.number(pauses.largestSave / (double) (1 << 20)) + " MiB");
    }
  }

  private static PauseTable measure(Case workload) {
    PauseTable pauses = new PauseTable();
    Workloads.check(
        workload, new Solver().listener(pauses).checkpoints(pauses).solve(workload.problem()));
    return pauses;
  }

  @Override
  public boolean onRow(Progress progress) {
    long now = System.nanoTime();
    longestWithoutRow = Math.max(longestWithoutRow, now - lastRow);
    lastRow = now;
    return true;
  }

  @Override
  public Optional<byte[]> load() {
    return Optional.empty();
  }

  @Override
  public boolean due() {
    long now = System.nanoTime();
    longestWithoutAsking = Math.max(longestWithoutAsking, now - lastAsked);
    lastAsked = now;
    return now - nextSave >= 0;
  }

  @Override
  public void save(byte[] state) {
    long now = System.nanoTime();
    longestSave = Math.max(longestSave, now - lastAsked);
    largestSave = Math.max(largestSave, state.length);
    nextSave = now + Math.max(SAVE_INTERVAL_NANOS, 4 * (now - lastAsked));
    lastAsked = now;
  }
}

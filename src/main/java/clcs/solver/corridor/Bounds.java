package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The plain LCS of a grid, and the sweeps from which its corridors are drawn.
 *
 * <p>A common subsequence of length T leaves out rows - T symbols of X and columns - T of Y, so it
 * stays in a band of that many diagonals (Ukkonen). Narrow trial sweeps along the straight line
 * between the corners find a T that can be reached; one sweep of its band is then exact.
 */
final class Bounds implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Trials stop once the exact band is at most this many times as wide as the last of them. */
  private static final int TRIAL_SHARE = 24;

  /** The rough speed of a sweep, for weighing it against later work in the progress estimate. */
  static final double COLUMNS_PER_NANO = 300;

  /** A band of this many cells takes seconds. */
  private static final long DRAFT_CELLS = 200_000_000_000L;

  private final Halves halves;

  /** Every path of at least this length lies in the band that was swept. */
  private final int floor;

  private Bounds(Halves halves, int floor) {
    this.halves = halves;
    this.floor = floor;
  }

  private static final class Trials implements Serializable {
    private static final long serialVersionUID = 1L;
    int width;
    int reached;
  }

  /**
   * Sweeps a grid for its plain LCS length.
   *
   * @param laterNanos a guess at what the solve will spend on each row afterwards
   * @param onDraft hears of a good common subsequence, if the exact sweep will take long
   */
  static Bounds of(Grid grid, double laterNanos, Consumer<Path> onDraft) {
    Control control = grid.control();
    try (Journal.Frame<Trials> frame = control.journal().enter(Trials.class, Trials::new)) {
      Trials trials = frame.state();
      int narrowest = 4 * control.tuning().stripRows();
      while (Math.min(grid.columns(), bandWidth(grid, trials.reached))
          > Math.max(4L * narrowest, (long) TRIAL_SHARE * trials.width)) {
        int width = Math.max(narrowest, 4 * trials.width);
        Halves trial = trial(grid, width, trials.reached, laterNanos);
        if (trials.width == 0 && bandWidth(grid, trial.length()) * grid.rows() > DRAFT_CELLS) {
          Path draft = new Path();
          control.journal().unsaved(() -> new Bounds(trial, grid.columns()).trace(grid, draft));
          onDraft.accept(draft);
        }
        trials.reached = Math.max(trials.reached, trial.length());
        trials.width = width;
      }
      // The margin makes room for the corridors that constraints usually need.
      int margin = narrowest / 8 + (int) (bandWidth(grid, trials.reached) / 64);
      return downTo(grid, trials.reached - margin, laterNanos);
    }
  }

  private static Halves trial(Grid grid, int width, int reached, double laterNanos) {
    var line = new Outline.Diagonals((double) grid.columns() / grid.rows(), -width / 2, width / 2);
    double laterColumns = bandWidth(grid, reached) / 2.0 + laterNanos * COLUMNS_PER_NANO;
    grid.control().meter().begin(Meter.Stage.BOUNDING, grid.rows(), laterColumns / width);
    var outline = new Outline.Clipped(line, grid.whole());
    return Halves.sweep(grid, outline, (rows, ceiling) -> grid.control().skipTo(rows));
  }

  /** Sweeps the band of the paths of at least {@code floor} symbols. There must be one. */
  static Bounds downTo(Grid grid, int floor, double laterNanos) {
    int length = Math.max(0, floor);
    var band = new Outline.Diagonals(1, length - grid.rows(), grid.columns() - length);
    return within(grid, band, length, laterNanos);
  }

  /** Sweeps an outline that holds every path of at least {@code length} symbols. */
  static Bounds within(Grid grid, Outline band, int length, double laterNanos) {
    Control control = grid.control();
    var outline = new Outline.Clipped(band, grid.whole());
    double after = laterNanos * COLUMNS_PER_NANO / (outline.width() + 1);
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), after);
    Halves.Watcher watcher =
        (rows, ceiling) -> {
          control.meter().noLongerThan(ceiling);
          control.rowsDone(rows);
        };
    return new Bounds(Halves.sweep(grid, outline, watcher), length);
  }

  private static long bandWidth(Grid grid, int length) {
    return (long) grid.rows() + grid.columns() - 2L * length;
  }

  /** The length of the plain LCS. */
  int length() {
    return halves.length();
  }

  /** Whether {@link #corridor} can be asked for this length. */
  boolean covers(int length) {
    return length >= floor;
  }

  long bytes() {
    return halves.bytes();
  }

  /** Puts a plain LCS in {@code path}. */
  void trace(Grid grid, Path path) {
    try (PlainTracer tracer = new PlainTracer(grid, path)) {
      tracer.trace(halves);
    }
  }

  private static final class Refinement implements Serializable {
    private static final long serialVersionUID = 1L;
    @Nullable Halves halves;
    @Nullable Corridor coarse;
  }

  /**
   * The corridor of the paths of at least {@code length} symbols. While its cuts are far apart it
   * is swept again, inside itself, with closer ones.
   */
  Corridor corridor(Grid grid, int length) {
    Control control = grid.control();
    try (Journal.Frame<Refinement> frame =
            control.journal().enter(Refinement.class, Refinement::new);
        Memory.Lease memory = control.memory().lease(Corridor.PURPOSE)) {
      Refinement state = frame.state();
      while (true) {
        Halves source = state.halves == null ? halves : state.halves;
        if (state.coarse == null) {
          control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), Meter.UNKNOWN);
          var goal = new OutwardSweep.Goal(length, false);
          state.coarse = new Corridor(source.cuts(grid, goal, control::skipTo), length);
        }
        var outline = new Outline.Clipped(state.coarse.outline(), grid.whole());
        int spacing = finerSpacing(grid, outline, source.spacing());
        if (spacing == source.spacing()) {
          return state.coarse;
        }
        memory.hold(state.coarse.bytes() + (state.halves == null ? 0 : source.bytes()));
        control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), Meter.UNKNOWN);
        state.halves =
            Halves.sweep(grid, outline, spacing, (rows, ceiling) -> control.skipTo(rows));
        state.coarse = null;
        memory.hold(state.halves.bytes());
      }
    }
  }

  /** The spacing for one more sweep, or {@code spacing} itself if none is needed. */
  private static int finerSpacing(Grid grid, Outline.Clipped outline, int spacing) {
    if (spacing <= 4 * grid.control().tuning().stripRows()) {
      return spacing;
    }
    int closest = Halves.closestSpacing(grid, outline);
    // If the corridor itself is wide, its cuts and the table of one strip take the least memory
    // together when the spacing is the square root of the rows.
    return closest < spacing ? closest : Math.min(spacing, (int) Math.sqrt(grid.rows()));
  }
}

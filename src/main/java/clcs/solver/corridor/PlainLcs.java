package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A pair's plain LCS and its corridors, each worked out when first asked for and then kept. They
 * come from {@link Waves} while those are the cheaper, and otherwise from sweeps of bit rows.
 */
public final class PlainLcs implements AutoCloseable {
  /** The rough speed of a sweep, for weighing it against later work in the progress estimate. */
  public static final double COLUMNS_PER_NANO = Bounds.COLUMNS_PER_NANO;

  private final Pair pair;
  private final Control control;
  private final State state;
  private final int @Nullable [] embedding;
  private final Memory.Lease inputMemory;
  private final Memory.Lease memory;
  private @Nullable Grid grid;
  private @Nullable Waves waves;
  private PlainLcs unfenced = this;

  /** For an observer: the plain LCS has this length. */
  public record Length(Pair pair, int length) {}

  /** For an observer: every path of at least {@code threshold} symbols lies in the band. */
  public record Banded(Pair pair, int threshold, Band band) {}

  /** For an observer: the corridor holds every path that reaches its threshold. */
  public record Enclosed(Grid grid, Corridor corridor) {}

  /** What is known so far. It belongs in the caller's frame. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Path path = new Path();
    private boolean traced;
    private int length = -1;

    /** Whether waves have been found to cost too much for these inputs. */
    private boolean distant;

    private @Nullable Bounds bounds;
    private @Nullable Corridor corridor;
    private @Nullable Band band;
    private int bandThreshold;
  }

  /** {@code embedding} is the pair's own. */
  public PlainLcs(Pair pair, int @Nullable [] embedding, Control control, State state) {
    this.pair = pair;
    this.embedding = embedding;
    this.control = control;
    this.state = state;
    inputMemory = control.memory().lease(Grid.PURPOSE);
    memory = control.memory().lease("the rows kept by the bounding sweeps");
  }

  /** The same for a fenced or masked copy of this pair. */
  public PlainLcs variant(Pair variant, State variantState) {
    PlainLcs plain = new PlainLcs(variant, variant.embedding(), control, variantState);
    plain.unfenced = variant.isFenced() ? this : plain;
    return plain;
  }

  /** That of the pair without its fences, whose corridors hold this one's. */
  public PlainLcs unfenced() {
    return unfenced;
  }

  public Pair pair() {
    return pair;
  }

  public Grid grid() {
    if (grid == null) {
      grid = new Grid(pair, control, inputMemory);
    }
    return grid;
  }

  /**
   * The plain LCS length.
   *
   * @param laterNanos a guess at what the solve will spend on each row afterwards
   * @param onDraft hears of a good common subsequence, if finding the length will take long
   */
  public int length(double laterNanos, Consumer<Path> onDraft) {
    if (state.length < 0 && embedding != null) {
      for (int column = embedding.length - 1; column >= 0; column--) {
        if (embedding[column] >= 0) {
          state.path.prepend(embedding[column], column, 1);
        }
      }
      state.length = state.path.length();
    } else if (state.length < 0) {
      Waves found = waves();
      if (found == null) {
        state.bounds = Bounds.of(grid(), laterNanos, onDraft);
        state.length = state.bounds.length();
      } else {
        state.length = found.length();
        control.log(() -> "waves found the plain length, " + state.length);
      }
    }
    account();
    control.show(new Length(pair, state.length));
    control.meter().noLongerThan(state.length);
    return state.length;
  }

  public OptionalInt knownLength() {
    return state.length < 0 ? OptionalInt.empty() : OptionalInt.of(state.length);
  }

  /** A plain LCS, once its {@link #length} is known. The arguments describe the phase. */
  public Path trace(Meter.Stage stage, double after) {
    if (!state.traced) {
      Waves found = embedding == null ? waves() : null;
      control.meter().begin(stage, pair.rows(), after);
      if (found != null && !found.trace(state.path)) {
        found.close();
        waves = null;
        state.distant = true;
      }
      if (embedding == null && state.distant) {
        if (state.bounds == null) {
          state.bounds = Bounds.downTo(grid(), state.length, 0);
          account();
          control.meter().begin(stage, pair.rows(), after);
        }
        state.bounds.trace(grid(), state.path);
      }
      state.traced = true;
      control.rowsDone(pair.rows());
    }
    return state.path;
  }

  /** The plain LCS that was traced. */
  public Path path() {
    return state.path;
  }

  /** The cells on the paths of at least {@code threshold} symbols. There must be such a path. */
  public Corridor corridor(int threshold) {
    if (state.corridor != null && state.corridor.threshold() == threshold) {
      return state.corridor;
    }
    state.corridor = null;
    if (state.bounds == null || !state.bounds.covers(threshold)) {
      state.bounds = null;
      account();
      int floor = Math.max(0, threshold - 3 * (state.length - threshold));
      Band band = bandOfWaves(floor);
      state.bounds =
          band == null
              ? Bounds.downTo(grid(), floor, Meter.UNKNOWN)
              : Bounds.within(grid(), band.outline(), floor, Meter.UNKNOWN);
      account();
    }
    Corridor corridor = state.bounds.corridor(grid(), threshold);
    state.corridor = corridor;
    account();
    control.show(new Enclosed(grid(), corridor));
    return corridor;
  }

  /** A band that holds that corridor. The last one serves again unless it is far too wide. */
  public Band band(int threshold) {
    Band band = state.band;
    int excess = threshold - state.bandThreshold;
    if (band == null || excess < 0 || excess > state.length - threshold + 16) {
      state.band = null;
      band = bandOfWaves(threshold);
      if (band == null) {
        Corridor corridor = corridor(threshold);
        control.meter().begin(Meter.Stage.BOUNDING, pair.rows(), Meter.UNKNOWN);
        band = Band.around(grid(), corridor);
      }
      state.band = band;
      state.bandThreshold = threshold;
      state.corridor = null;
      account();
    }
    control.show(new Banded(pair, threshold, band));
    return band;
  }

  private @Nullable Band bandOfWaves(int threshold) {
    Waves found = waves();
    return found == null ? null : found.band(threshold);
  }

  /** They are in no checkpoint, so a resumed solve spreads them again. */
  private @Nullable Waves waves() {
    if (waves == null && !state.distant) {
      waves = Waves.of(pair, control);
      state.distant = waves == null;
    }
    return waves;
  }

  private void account() {
    memory.hold(
        (state.bounds == null ? 0 : state.bounds.bytes())
            + (state.corridor == null ? 0 : state.corridor.bytes())
            + (state.band == null ? 0 : state.band.bytes()));
  }

  @Override
  public void close() {
    if (waves != null) {
      waves.close();
    }
    memory.close();
    inputMemory.close();
  }
}

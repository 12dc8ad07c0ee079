package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Matches;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.pattern.Deadlines;
import clcs.solver.pattern.Product;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass down a band, for the best paid path. With F_q(i, j) the pay of the best path to cell (i,
 * j) in state q, it takes the maximum of
 *
 * <pre>
 * F_q(i-1, j)   and   F_q(i, j-1)
 * F_p(i-1, j-1) + 1 + what the move pays    where x_i matches y_j, and that symbol takes p to q
 * F_p(a, b) + |w| + what the move pays      where the word w jumps from cell (a, b): see Jumps
 * F_p(i, j) + what the move pays            where an anchor's site has a corner: see Corners
 * </pre>
 */
final class Sweep {
  static final String PURPOSE = "the states that the constraints need";

  /** If {@code recorded} is given, the sweep is of the mirror and fills it in. */
  record Task(
      Lagrangian lagrangian,
      Band band,
      Restriction restriction,
      Pruning.@Nullable Goal goal,
      @Nullable CompletionBound recorded) {}

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Row.State row;
    final Jumps.State jumps;
    int block;
    long work;

    State(Words words, Moves moves) {
      row = new Row.State(moves);
      jumps = new Jumps.State(words);
    }
  }

  final Task task;
  final Row row;
  private final Control control;
  private final Pair pair;
  private final Band band;
  private final State state;
  private final Moves moves;
  private final Matches matches;
  private final Jumps jumps;
  private final Corners corners;
  private final SnakeSkip snakes;
  private final Memory.Lease moveMemory;
  private final BitSet spelled = new BitSet();

  /** The moves that a spelled row's matches allow. They wait until all are known. */
  private Move[] waitingMoves = new Move[0];

  private int[] waitingColumns = new int[0];
  private long[] waitingValues = new long[0];
  private int waiting;

  private Sweep(
      Task task, Matches matches, Words words, State state, Control control, Memory.Lease memory) {
    this.task = task;
    this.control = control;
    this.matches = matches;
    this.pair = matches.pair();
    this.band = task.band;
    this.state = state;
    moves = state.row.moves;
    moveMemory = memory.share();
    Product product = moves.product.chargedTo(memory.share());
    var deadlines = new Deadlines(product, pair, task.restriction::lastRow);
    row =
        new Row(
            state.row, task, new Pruning(task.lagrangian, product, deadlines, task.goal), memory);
    jumps = new Jumps(state.jumps, pair, words, row, task.restriction, memory.share());
    corners = new Corners(row, task.restriction, control);
    snakes = new SnakeSkip(task, pair, words, row, control);
  }

  static Solution run(
      Task task, Grid grid, boolean mirrored, Words words, Moves moves, Control control) {
    control.meter().begin(Meter.Stage.SOLVING, grid.rows(), Meter.UNKNOWN);
    try (Journal.Frame<State> frame =
            control.journal().enter(State.class, () -> new State(words, moves));
        Memory.Lease memory = control.memory().lease(PURPOSE)) {
      Matches matches = new Matches(grid, mirrored, memory.share());
      return new Sweep(task, matches, words, frame.state(), control, memory).run();
    }
  }

  private Solution run() {
    while (state.block < band.blocks()) {
      Restriction.Shortcut shortcut = task.restriction.shortcut(state.block);
      long work = shortcut == null ? sweepBlock(state.block++) : take(shortcut);
      if (task.restriction == Restriction.NONE) {
        control.rowsDone(band.top(state.block));
      } else {
        control.skipTo(band.top(state.block));
      }
      Kernels.expect(work);
      control.safepoint(work);
    }
    jumps.land(pair.rows());
    corners.pass(pair.rows());
    return solution();
  }

  private long take(Restriction.Shortcut shortcut) {
    spelled.clear();
    row.enter(state.block, spelled);
    jumps.land(band.top(state.block));
    long work = corners.pass(band.top(state.block));
    row.take(shortcut);
    state.block = shortcut.toBlock();
    return work;
  }

  private long sweepBlock(int block) {
    Relaxation relaxation = task.lagrangian.relaxation();
    for (int slot : moves.product.spelled()) {
      boolean forbidden = relaxation.rule(slot).forbidden();
      spelled.set(
          slot, forbidden ? relaxation.keptOut(slot, block) : task.restriction.tries(slot, block));
    }
    row.enter(block, spelled);
    int skipped = snakes.skip(jumps);
    if (skipped > 0) {
      state.block = block + skipped;
      state.work += snakes.work(skipped);
      return snakes.work(skipped);
    }
    jumps.enter(block);
    Kernel kernel = control.kernel();
    long work = 100;
    for (int at = band.top(block), end = band.top(block + 1); at < end; at++) {
      jumps.land(at);
      long rowWork = corners.pass(at);
      if (at == band.top(block)) {
        control.show(this);
      }
      rowWork += jumps.launch(at);
      rowWork += row.plain() ? plainRow(at, kernel) : spelledRow(at);
      state.work += rowWork;
      work += rowWork;
      if (work > control.tuning().pollWork()) {
        Kernels.expect(work);
        control.poll(work);
        tidy();
        work = 0;
      }
    }
    if (task.recorded != null) {
      // The jumps that end in the last row count there too.
      jumps.land(band.top(block + 1));
      task.recorded.record(block, row.layers);
    }
    tidy();
    return work;
  }

  private void tidy() {
    moveMemory.hold(moves.bytes());
    state.row.traceback.compact(
        replacement -> {
          row.layers.forEach(layer -> layer.replaceValues(replacement));
          jumps.replaceValues(replacement);
        });
  }

  private long plainRow(int at, Kernel kernel) {
    boolean sparse = matches.prepare(at, row.first, row.last, kernel);
    long work = 0;
    for (int index = 0; index < row.layers.size(); index++) {
      Layer layer = row.layers.get(index);
      if (sparse) {
        layer.advance(matches.columns(), matches.count());
      } else {
        layer.advance(matches.encoded(), kernel);
      }
      // The search goes by the work, so that must not depend on the kernel.
      work += 8 + (layer.last - layer.first) / (pair.unfenced().alphabet() < Long.SIZE ? 2 : 8);
    }
    return work;
  }

  /** Each match is a move of its own, because it may change the state. */
  private long spelledRow(int at) {
    long work = 0;
    for (int symbol : pair.symbols(pair.x()[at])) {
      int count = matches.find(at, symbol, row.first, row.last);
      for (int index = 0; index < row.layers.size() && count > 0; index++) {
        Layer layer = row.layers.get(index);
        Move move = moves.match(state.row.zone, layer.state, symbol);
        if (move != null) {
          tryMatches(layer, move, count);
        }
      }
      work += 10 + count + (30 + 4L * count) * row.layers.size();
    }
    // From the right, so that each raises only the columns up to the one before.
    while (waiting > 0) {
      int column = waitingColumns[--waiting];
      row.offer(waitingMoves[waiting], waitingValues[waiting], at, column, at + 1, column + 1);
    }
    return work;
  }

  private void tryMatches(Layer layer, Move move, int count) {
    long gain = row.gain(move);
    if (waiting + count > waitingMoves.length) {
      waitingMoves = Arrays.copyOf(waitingMoves, 2 * (waiting + count));
      waitingColumns = Arrays.copyOf(waitingColumns, waitingMoves.length);
      waitingValues = Arrays.copyOf(waitingValues, waitingMoves.length);
    }
    int[] columns = matches.columns();
    Layer target = row.layer(move.target());
    // Values rise along a row, so a path must beat every value that the target had further left.
    long bar = -1;
    for (int index = 0; index < count && columns[index] <= layer.last; index++) {
      int column = columns[index];
      long value = layer.at(column) + gain;
      if (value <= bar || value < gain) {
        continue;
      }
      bar = target == null ? bar : Math.max(bar, target.at(column + 1) | Traceback.STEP);
      if (value > bar) {
        waitingMoves[waiting] = move;
        waitingColumns[waiting] = column;
        waitingValues[waiting++] = value;
        bar = value | Traceback.STEP;
      }
    }
  }

  /** The best path to the last cell, in a state where it may end. */
  private Solution solution() {
    int column = pair.columns();
    long best = -1;
    List<Solution.Step> steps = new ArrayList<>();
    for (Layer layer : row.layers) {
      Move finish = layer.at(column) < 0 ? null : moves.finish(layer.state);
      if (finish != null && Traceback.beats(layer.at(column) + row.gain(finish), best)) {
        best = layer.at(column) + row.gain(finish);
        Box corner = new Box(pair.rows(), column, pair.rows(), column);
        steps = new ArrayList<>(List.of(new Solution.Step(finish, corner, false)));
      }
    }
    if (best >= 0) {
      state.row.traceback.unwind(best, steps);
    }
    long bound = (best >> Traceback.STEP_BITS) + task.lagrangian.offset();
    return new Solution(
        task.lagrangian,
        band,
        steps,
        state.row.overpaid ? Solution.UNBOUNDED : bound,
        state.row.narrowed,
        state.work);
  }
}

package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.model.Pair;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One pass down a band, for the best paid path under some {@link Terms}. */
final class Sweep {
  static final String PURPOSE = "the states that the constraints need";

  /** What stays the same from sweep to sweep until the terms change by more than their prices. */
  record Setting(Pair pair, Terms terms, States states, Words words) {}

  /**
   * Where a sweep goes.
   *
   * @param pool if given, the sweep follows the plain LCS outside its blocks, and so proves nothing
   * @param recorded if given, the sweep is of the mirror, and fills it in
   */
  record Course(
      Band band, @Nullable Pool pool, @Nullable Outlook outlook, @Nullable Ceiling recorded) {}

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Front.State front = new Front.State();
    final Jumps.State jumps;
    int block;

    State(Words words) {
      jumps = new Jumps.State(words);
    }
  }

  private final Control control;
  private final Pair pair;
  private final Terms terms;
  private final States states;
  private final Course course;
  private final Band band;
  private final State state;
  private final Front front;
  private final Jumps jumps;
  private final Corners corners;
  private final int[] spelledSlots;
  private final BitSet spelled = new BitSet();
  private final long[] matching;

  /** A spelled row's matches, and the moves that they allow. Those wait until all are known. */
  private int[] columns = new int[0];

  private Move[] moves = new Move[64];
  private int[] moveColumns = new int[64];
  private long[] moveValues = new long[64];
  private int waiting;

  private Sweep(Setting setting, Course course, State state, Control control, Leases leases) {
    this.control = control;
    this.pair = setting.pair;
    this.terms = setting.terms;
    this.states = setting.states;
    this.course = course;
    this.band = course.band;
    this.state = state;
    front = new Front(state.front, states, band, course.outlook, leases.trail, leases.layers);
    jumps = new Jumps(state.jumps, setting, front, control.tuning().blockRows(), leases.jumps);
    corners = new Corners(terms, states, front, band, course.pool != null);
    spelledSlots = terms.slots(terms::spelled);
    leases.layers.add((long) Long.BYTES * pair.alphabet());
    matching = new long[pair.alphabet()];
  }

  private record Leases(
      Memory.Lease trail, Memory.Lease layers, Memory.Lease jumps, Memory.Lease states)
      implements AutoCloseable {
    Leases(Memory memory) {
      this(
          memory.lease(PURPOSE),
          memory.lease(PURPOSE),
          memory.lease(PURPOSE),
          memory.lease(PURPOSE));
    }

    @Override
    public void close() {
      trail.close();
      layers.close();
      jumps.close();
      states.close();
    }
  }

  /** The best paid path, or null if the course has none. */
  static @Nullable Route run(Setting setting, Course course, Control control) {
    control.meter().begin(Meter.Stage.SOLVING, setting.pair.rows(), Meter.UNKNOWN);
    try (Journal.Frame<State> frame =
            control.journal().enter(State.class, () -> new State(setting.words));
        Leases leases = new Leases(control.memory())) {
      return new Sweep(setting, course, frame.state(), control, leases).run(leases.states);
    }
  }

  private @Nullable Route run(Memory.Lease stateMemory) {
    Pool pool = course.pool;
    while (state.block < band.blocks()) {
      int open = pool == null ? state.block : pool.nextOpen(state.block);
      long work = 0;
      if (pool != null && open > state.block) {
        skip(pool, open);
      } else {
        work = sweepBlock(state.block++, stateMemory);
      }
      if (pool == null) {
        control.rowsDone(band.top(state.block));
      } else {
        control.skipTo(band.top(state.block));
      }
      control.safepoint(work);
    }
    jumps.land(pair.rows());
    corners.pass(pair.rows());
    return Route.best(front, states, terms, pair.columns());
  }

  private void skip(Pool pool, int toBlock) {
    int from = state.block;
    spelled.clear();
    front.enter(from, states.zone(spelled));
    jumps.land(band.top(from));
    jumps.abandon();
    corners.pass(band.top(from));
    int symbols = pool.symbolsAbove(toBlock) - pool.symbolsAbove(from);
    front.shortcut(band.top(from), pool.pin(from), band.top(toBlock), pool.pin(toBlock), symbols);
    state.block = toBlock;
  }

  private long sweepBlock(int block, Memory.Lease stateMemory) {
    boolean pooled = course.pool != null;
    for (int slot : spelledSlots) {
      boolean anywhere = !pooled && !terms.rule(slot).forbidden();
      spelled.set(slot, anywhere || terms.blocks[slot].get(block));
    }
    front.enter(block, spelled.equals(front.zone().spelled) ? front.zone() : states.zone(spelled));
    jumps.enter(band, block, pooled);
    long work = 100;
    for (int row = band.top(block), end = band.top(block + 1); row < end; row++) {
      work += jumps.land(row) + corners.pass(row);
      jumps.launch(row);
      work += front.plain() ? plainRow(row) : spelledRow(row);
      if (work > control.tuning().pollWork()) {
        control.poll(work);
        stateMemory.hold(states.bytes());
        compact();
        work = 0;
      }
    }
    if (course.recorded != null) {
      // The jumps that end in the last row count there too.
      jumps.land(band.top(block + 1));
      course.recorded.record(block, front.layers);
    }
    if (front.layers.size() > 1) {
      stateMemory.hold(states.bytes());
    }
    compact();
    return work;
  }

  private void compact() {
    state.front.trail.compact(
        replacement -> {
          front.replaceValues(replacement);
          jumps.replaceValues(replacement);
        });
  }

  private long plainRow(int row) {
    long work = 0;
    mark(pair.x()[row], -1L);
    for (int index = 0; index < front.layers.size(); index++) {
      Layer layer = front.layers.get(index);
      layer.advance(pair.y(), matching);
      work += 8 + (layer.last - layer.first) / 2;
    }
    mark(pair.x()[row], 0);
    return work;
  }

  private void mark(int letter, long mask) {
    if (pair.plain()) {
      matching[letter] = mask;
      return;
    }
    for (int partner : pair.partners(letter)) {
      matching[partner] = mask;
    }
  }

  /** Each match is a move of its own, because it may change the state. */
  private long spelledRow(int row) {
    long work = 0;
    for (int symbol : pair.symbols(pair.x()[row])) {
      int count = findColumns(pair.x()[row], symbol);
      for (int index = 0; index < front.layers.size(); index++) {
        Layer layer = front.layers.get(index);
        Move move = count == 0 ? null : states.match(front.zone(), layer.state, symbol);
        if (move != null) {
          tryMatches(layer, move, count);
        }
      }
      work += front.last - front.first + (30 + 4L * count) * front.layers.size();
    }
    // From the right, so that each raises only the columns up to the one before.
    while (waiting > 0) {
      int column = moveColumns[--waiting];
      front.offer(moves[waiting], moveValues[waiting], row, column, row + 1, column + 1);
    }
    return work;
  }

  private int findColumns(int letter, int symbol) {
    if (columns.length <= front.last - front.first) {
      columns = new int[2 * (front.last - front.first) + 1];
    }
    int[] y = pair.y();
    int count = 0;
    for (int partner : pair.partners(letter)) {
      matching[partner] = pair.holds(partner, symbol) ? 1 : 0;
    }
    for (int column = front.first; column < front.last; column++) {
      columns[count] = column;
      count += (int) matching[y[column]];
    }
    mark(letter, 0);
    return count;
  }

  private void tryMatches(Layer layer, Move move, int count) {
    long gain = Trail.SYMBOL + (terms.reward(move.paid()) << Trail.STEP_BITS);
    if (waiting + count > moves.length) {
      moves = Arrays.copyOf(moves, 2 * (waiting + count));
      moveColumns = Arrays.copyOf(moveColumns, moves.length);
      moveValues = Arrays.copyOf(moveValues, moves.length);
    }
    long tried = -1;
    for (int index = 0; index < count && columns[index] < layer.last; index++) {
      long value = layer.at(columns[index]);
      if (value > tried && value + gain > front.level(move.target(), columns[index] + 1)) {
        moves[waiting] = move;
        moveColumns[waiting] = columns[index];
        moveValues[waiting++] = value + gain;
        tried = value | Trail.STEP;
      }
    }
  }
}

package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Band;
import clcs.solver.kernel.Kernel;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Pair;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One pass down a band, for the best paid path under some {@link Terms}. */
final class Sweep {
  static final String PURPOSE = "the states that the constraints need";

  /**
   * What a sweep found.
   *
   * @param route the best paid path, or null if the course has none
   * @param complete false if states were dropped to keep to the outlook's width
   */
  record Outcome(@Nullable Route route, boolean complete) {}

  /**
   * Where a sweep goes.
   *
   * @param pool if given, the sweep follows the plain LCS outside its blocks, and so proves nothing
   * @param recorded if given, the sweep is of the mirror, and fills it in
   */
  record Course(Band band, Outlook outlook, @Nullable Pool pool, @Nullable Ceiling recorded) {}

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
  private final Matches matches;

  /** The moves that a spelled row's matches allow. They wait until all are known. */
  private Move[] moves = new Move[64];

  private int[] moveColumns = new int[64];
  private long[] moveValues = new long[64];
  private int waiting;

  private Sweep(
      Pair pair, Words words, Course course, State state, Control control, Leases leases) {
    this.control = control;
    this.pair = pair;
    this.terms = course.outlook.states.terms;
    this.states = course.outlook.states;
    this.course = course;
    this.band = course.band;
    this.state = state;
    front = new Front(state.front, band, course.outlook, leases.trail, leases.layers);
    jumps = new Jumps(state.jumps, pair, words, front, control.tuning().blockRows(), leases.jumps);
    corners = new Corners(terms, states, front, band, course.pool != null);
    spelledSlots = terms.slots(terms::spelled);
    matches = new Matches(pair, leases.layers);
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

  static Outcome run(Pair pair, Words words, Course course, Control control) {
    control.meter().begin(Meter.Stage.SOLVING, pair.rows(), Meter.UNKNOWN);
    try (Journal.Frame<State> frame = control.journal().enter(State.class, () -> new State(words));
        Leases leases = new Leases(control.memory())) {
      return new Sweep(pair, words, course, frame.state(), control, leases).run(leases.states);
    }
  }

  private Outcome run(Memory.Lease stateMemory) {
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
      Kernels.expect(work);
      control.safepoint(work);
    }
    jumps.land(pair.rows());
    corners.pass(pair.rows());
    return new Outcome(Route.best(front, states, terms, pair.columns()), !state.front.narrowed);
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
    jumps.enter(block, pooled);
    Kernel kernel = control.kernel();
    long work = 100;
    for (int row = band.top(block), end = band.top(block + 1); row < end; row++) {
      work += jumps.land(row) + corners.pass(row);
      jumps.launch(row);
      work += front.plain() ? plainRow(row, kernel) : spelledRow(row);
      if (work > control.tuning().pollWork()) {
        Kernels.expect(work);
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

  private long plainRow(int row, Kernel kernel) {
    int letter = pair.x()[row];
    long work = 0;
    boolean rare = matches.rare(letter, kernel.stripes() >= 4);
    int count = rare ? matches.find(letter, Matches.ANY, front.first, front.last) : 0;
    if (!rare) {
      matches.encode(letter, front.first, front.last);
    }
    for (int index = 0; index < front.layers.size(); index++) {
      Layer layer = front.layers.get(index);
      if (rare) {
        layer.advance(matches.columns, count);
      } else {
        layer.advance(matches.encoded, kernel);
      }
      work += 8 + (layer.last - layer.first) / (rare ? 8 : 2);
    }
    return work;
  }

  /** Each match is a move of its own, because it may change the state. */
  private long spelledRow(int row) {
    long work = 0;
    for (int symbol : pair.symbols(pair.x()[row])) {
      int count = matches.find(pair.x()[row], symbol, front.first, front.last);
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

  private void tryMatches(Layer layer, Move move, int count) {
    long gain = Trail.SYMBOL + (terms.reward(move.paid()) << Trail.STEP_BITS);
    if (waiting + count > moves.length) {
      moves = Arrays.copyOf(moves, 2 * (waiting + count));
      moveColumns = Arrays.copyOf(moveColumns, moves.length);
      moveValues = Arrays.copyOf(moveValues, moves.length);
    }
    int[] columns = matches.columns;
    Layer target = front.layer(move.target());
    // Values rise along a row, so a path must beat every value that the target had further left.
    long bar = -1;
    for (int index = 0; index < count && columns[index] < layer.last; index++) {
      int column = columns[index];
      long value = layer.at(column) + gain;
      if (value <= bar || value < gain) {
        continue;
      }
      bar = target == null ? bar : Math.max(bar, target.at(column + 1) | Trail.STEP);
      if (value > bar) {
        moves[waiting] = move;
        moveColumns[waiting] = column;
        moveValues[waiting++] = value;
        bar = value | Trail.STEP;
      }
    }
  }
}

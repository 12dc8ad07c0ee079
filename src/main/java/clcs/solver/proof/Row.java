package clcs.solver.proof;

import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.model.Box;
import clcs.solver.pattern.Product;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The current row of a sweep, with a {@link Layer} for each state that a path has reached. */
final class Row {
  private static final int LAYER_BYTES = 160;

  /** A value above this has collected prices so often that it bounds nothing. */
  private static final long LARGEST_VALUE = Long.MAX_VALUE / 3;

  /** What a checkpoint keeps of it. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Traceback traceback = new Traceback();
    final List<Layer> layers = new ArrayList<>(List.of(new Layer(Product.START, 0, 0)));
    final Moves moves;
    Moves.Zone zone;
    boolean overpaid;
    boolean narrowed;

    State(Moves moves) {
      this.moves = moves;
      zone = moves.zone(new BitSet());
    }
  }

  final State state;
  final List<Layer> layers;
  final Moves moves;
  final Lagrangian lagrangian;
  final Band band;
  final Pruning pruning;
  private final Memory.Lease tracebackMemory;
  private final Memory.Lease memory;
  private @Nullable Layer[] byState = new Layer[16];

  /** The current block, and its columns. */
  int block;

  int first;
  int last;

  Row(State state, Sweep.Task task, Pruning pruning, Memory.Lease memory) {
    this.state = state;
    this.layers = state.layers;
    this.moves = state.moves;
    this.lagrangian = task.lagrangian();
    this.band = task.band();
    this.pruning = pruning;
    this.memory = memory;
    tracebackMemory = memory.share();
    tracebackMemory.hold(state.traceback.bytes());
    layers.forEach(this::index);
  }

  /** Whether the block has no spelled pattern, so that its matches leave every state as it is. */
  boolean plain() {
    return state.zone.spelled.isEmpty();
  }

  /** The state that this one is, in the current block. */
  int within(int target) {
    return moves.within(state.zone, target);
  }

  @Nullable Layer layer(int state) {
    return state >= 0 && state < byState.length ? byState[state] : null;
  }

  /** The highest value that is paid no more than the best path to a column. */
  long level(int state, int column) {
    Layer layer = layer(state);
    return layer == null ? -1 : Math.max(-1, layer.at(column) | Traceback.STEP);
  }

  /** What a move adds to a value. */
  long gain(Move move) {
    return move.symbols().length * Traceback.SYMBOL
        + (lagrangian.reward(move.met()) << Traceback.STEP_BITS);
  }

  /** Moves to the top row of a block, in which these patterns are spelled. */
  void enter(int block, BitSet spelled) {
    this.block = block;
    first = band.first(block);
    last = band.last(block);
    for (Layer layer : layers) {
      layer.startAt(first);
    }
    boolean wasPlain = plain();
    if (block == 0 || !spelled.equals(state.zone.spelled)) {
      state.zone = moves.zone(spelled);
      project();
    }
    if (wasPlain != plain() || block == 0) {
      layers.forEach(this::addWaypoints);
    }
    if (block == 0) {
      skip(layers.get(0).state, 0, layers.get(0).at(0));
    }
    drop(layer -> !trim(layer) || (layers.size() > 1 && dominated(layer)));
    if (pruning.goal != null && layers.size() > pruning.goal.width()) {
      narrow(pruning.goal);
    }
  }

  /** Moves each path to the state that forgets the patterns that are no longer spelled. */
  private void project() {
    for (Layer layer : List.copyOf(layers)) {
      int projected = within(layer.state);
      for (int column = layer.last; projected != layer.state && column >= layer.first; column--) {
        if (layer.at(column) > level(projected, column)) {
          raise(projected, column, layer.at(column));
        }
      }
    }
    drop(layer -> within(layer.state) != layer.state);
  }

  /** Marks where each path crosses this row, so that no stretch is partly plain and partly not. */
  private void addWaypoints(Layer layer) {
    int row = band.top(block);
    long marked = -1;
    for (int column = layer.first; column <= layer.last; column++) {
      long value = layer.at(column);
      if (Traceback.beats(value, marked)) {
        marked = extend(value, Move.WAYPOINT, plain(), row, column, row, column);
      }
      layer.cells[column - layer.origin] = value < 0 ? Traceback.DEAD : marked;
    }
  }

  /** Fits a layer to the columns that can lead to an answer. Returns whether there are any. */
  private boolean trim(Layer layer) {
    if (band.top(block) > pruning.deadlines.lastRow(layer.state)) {
      return false;
    }
    while (layer.last >= layer.first && !promising(layer.state, layer.last, layer.at(layer.last))) {
      layer.last--;
    }
    if (layer.last < layer.first) {
      return false;
    }
    while (!promising(layer.state, layer.first, layer.at(layer.first))) {
      layer.first++;
    }
    cover(layer, layer.first, reach(layer.state, layer.last, layer.at(layer.last)));
    return true;
  }

  /** Whether a state that is at least as good has at least this layer's value in every column. */
  private boolean dominated(Layer layer) {
    return dominated(layer, moves.clean(layer.state))
        || (lagrangian.relaxation().chained() && dominated(layer, moves.further(layer.state)));
  }

  private boolean dominated(Layer layer, int state) {
    Layer rival = layer(state);
    return rival != null && rival != layer && layer.outdoneBy(rival);
  }

  /** Keeps the likeliest states, as a beam search does. */
  private void narrow(Pruning.Goal goal) {
    IdentityHashMap<Layer, Long> merits = new IdentityHashMap<>();
    layers.forEach(layer -> merits.put(layer, pruning.merit(layer, block, goal)));
    List<Layer> ranked = new ArrayList<>(layers);
    ranked.sort(Comparator.comparing((Layer layer) -> merits.getOrDefault(layer, 0L)).reversed());
    ranked.subList(0, goal.width()).forEach(merits::remove);
    drop(merits::containsKey);
    state.narrowed = true;
  }

  /** Whether a path with this value at this column of the block may yet lead to an answer. */
  boolean promising(int state, int column, long value) {
    return column >= first
        && column <= Math.min(last, pruning.deadlines.lastColumn(state))
        && pruning.reaches(state, block, column, value);
  }

  /**
   * The last column to which such a path is worth following, if it matched every row that is left.
   */
  private int reach(int state, int column, long value) {
    int limit = Math.min(last, pruning.deadlines.lastColumn(state));
    long later = value + (band.top(block + 1) - band.top(block)) * Traceback.SYMBOL;
    int reach = pruning.goal == null ? limit : column;
    while (reach < limit && pruning.reaches(state, block, reach + 1, later)) {
      reach++;
    }
    return Math.max(column, reach);
  }

  /** Lets a path with a move across the given box end in this row, if that is an improvement. */
  void offer(Move move, long value, int top, int left, int row, int column) {
    int target = within(move.target());
    if (value > level(target, column) && promising(target, column, value)) {
      raise(target, column, extend(value, move, plain(), top, left, row, column));
    }
  }

  long extend(long value, Move move, boolean plainAfter, int top, int left, int bottom, int right) {
    state.overpaid |= value > LARGEST_VALUE;
    long capped =
        value > LARGEST_VALUE
            ? (LARGEST_VALUE & ~Traceback.STEP) | (value & Traceback.STEP)
            : value;
    return state.traceback.extend(
        capped, move, plainAfter, top, left, bottom, right, tracebackMemory);
  }

  private void raise(int target, int column, long value) {
    Layer layer = layer(target);
    if (layer == null) {
      layer = new Layer(target, column, Traceback.DEAD);
      layers.add(layer);
      index(layer);
    }
    if (column < layer.first || layer.last < last) {
      cover(layer, column, reach(target, Math.max(column, layer.last), value));
    }
    layer.raise(column, value);
    skip(target, column, value);
  }

  /** Lets the path give up an optional rule of a chain too. */
  private void skip(int state, int column, long value) {
    for (int skipping : moves.skips(state)) {
      if (value > level(skipping, column) && promising(skipping, column, value)) {
        raise(skipping, column, value);
      }
    }
  }

  void take(Restriction.Shortcut shortcut) {
    Box box = shortcut.box();
    drop(layer -> layer.at(box.left()) < 0);
    for (Layer layer : layers) {
      long value = layer.at(box.left()) + shortcut.symbols() * Traceback.SYMBOL;
      layer.startAt(box.right());
      layer.last = box.right();
      layer.cells[box.right() - layer.origin] =
          extend(value, Move.SHORTCUT, true, box.top(), box.left(), box.bottom(), box.right());
    }
  }

  /** Moves the only layer down to a block, along the diagonal from a column. It is level there. */
  void followSnake(int column, int toBlock) {
    Layer layer = layers.get(0);
    long value = layer.at(column);
    int symbols = band.top(toBlock) - band.top(block);
    layer.startAt(band.first(toBlock));
    cover(layer, layer.first, column + symbols);
    for (int at = Math.max(column, layer.first); at <= layer.last; at++) {
      layer.cells[at - layer.origin] = value + Math.min(at - column, symbols) * Traceback.SYMBOL;
    }
  }

  private void cover(Layer layer, int from, int to) {
    if (from < layer.first || to > layer.last) {
      memory.add(Long.BYTES * layer.growth(from, to));
      layer.cover(from, to);
    }
  }

  private void index(Layer layer) {
    if (layer.state >= byState.length) {
      byState = Arrays.copyOf(byState, 2 * layer.state);
    }
    byState[layer.state] = layer;
    memory.add(bytes(layer));
  }

  private void drop(Predicate<Layer> test) {
    int kept = 0;
    for (int index = 0; index < layers.size(); index++) {
      Layer layer = layers.get(index);
      if (test.test(layer)) {
        byState[layer.state] = null;
        memory.add(-bytes(layer));
      } else {
        layers.set(kept++, layer);
      }
    }
    while (layers.size() > kept) {
      layers.remove(layers.size() - 1);
    }
  }

  private static long bytes(Layer layer) {
    return LAYER_BYTES + (long) Long.BYTES * layer.cells.length;
  }
}

package clcs.solver.prices;

import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The current row of a sweep, in every state that a path has reached. */
final class Front {
  private static final int LAYER_BYTES = 160;

  /** A value above this has collected prices so often that it bounds nothing. */
  private static final long LARGEST_VALUE = Long.MAX_VALUE / 3;

  /** What a checkpoint keeps of it. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Trail trail = new Trail();
    final List<Layer> layers = new ArrayList<>();
    States.@Nullable Zone zone;
    boolean overpaid;
    boolean narrowed;
  }

  final State state;
  final List<Layer> layers;
  final States states;
  final Band band;
  private final Outlook outlook;
  private final Memory.Lease trailMemory;
  private final Memory.Lease memory;
  private @Nullable Layer[] byState = new Layer[16];
  private States.Zone zone;
  private int block;
  int first;
  int last;

  Front(State state, Band band, Outlook outlook, Memory.Lease trailMemory, Memory.Lease memory) {
    this.state = state;
    this.layers = state.layers;
    this.states = outlook.states;
    this.band = band;
    this.outlook = outlook;
    this.trailMemory = trailMemory;
    this.memory = memory;
    if (state.zone == null) {
      layers.add(new Layer(States.START, 0));
      layers.get(0).cells[0] = 0;
      state.zone = states.zone(new BitSet());
    }
    zone = state.zone;
    layers.forEach(this::index);
    trailMemory.hold(state.trail.bytes());
  }

  States.Zone zone() {
    return zone;
  }

  /** Whether the block has no spelled pattern, so that its matches leave every state as it is. */
  boolean plain() {
    return zone.spelled.isEmpty();
  }

  @Nullable Layer layer(int state) {
    return state >= 0 && state < byState.length ? byState[state] : null;
  }

  /** The highest value that is paid no more than the best path to a column. */
  long level(int state, int column) {
    Layer layer = layer(state);
    return layer == null ? -1 : Math.max(-1, layer.at(column) | Trail.STEP);
  }

  /** Moves to the top row of a block. */
  void enter(int block, States.Zone next) {
    this.block = block;
    first = band.first(block);
    last = band.last(block);
    for (Layer layer : layers) {
      layer.startAt(first);
      cover(layer, layer.first, !outlook.prunes() ? last : layer.last);
    }
    boolean wasPlain = plain();
    if (next != zone) {
      zone = next;
      state.zone = next;
      project();
    }
    if (wasPlain != plain() || block == 0) {
      layers.forEach(this::addWaypoints);
    }
    if (block == 0) {
      skip(States.START, 0, layers.get(0).at(0));
    }
    if (layers.size() > 1 || outlook.prunes()) {
      drop(this::useless);
    }
    if (layers.size() > outlook.width) {
      narrow();
    }
  }

  /**
   * Keeps the states with the most to spare, and of those the ones that have the least left to do.
   */
  private void narrow() {
    IdentityHashMap<Layer, Long> merits = new IdentityHashMap<>();
    for (Layer layer : layers) {
      merits.put(layer, outlook.merit(layer, block));
    }
    List<Layer> ranked = new ArrayList<>(layers);
    ranked.sort(Comparator.comparing((Layer layer) -> merits.getOrDefault(layer, 0L)).reversed());
    ranked.subList(0, outlook.width).forEach(merits::remove);
    drop(merits::containsKey);
    state.narrowed = true;
  }

  private void project() {
    for (Layer layer : List.copyOf(layers)) {
      int projected = states.within(zone, layer.state);
      for (int column = layer.last; projected != layer.state && column >= layer.first; column--) {
        if (layer.at(column) > level(projected, column)) {
          raise(projected, column, layer.at(column));
        }
      }
    }
    drop(layer -> states.within(zone, layer.state) != layer.state);
  }

  /** Marks where each path crosses this row, so that no stretch is partly plain and partly not. */
  private void addWaypoints(Layer layer) {
    int row = band.top(block);
    long marked = -1;
    for (int column = layer.first; column <= layer.last; column++) {
      long value = layer.at(column);
      if (value > (marked | Trail.STEP)) {
        marked = extend(value, Trail.WAYPOINT, plain(), row, column, row, column);
      }
      layer.cells[column - layer.origin] = value < 0 ? Trail.DEAD : marked;
    }
  }

  private boolean useless(Layer layer) {
    if (!trim(layer)) {
      return true;
    }
    return outdone(layer, plain() ? layer.state : states.clean(layer.state))
        || (states.terms.chained && outdone(layer, states.further(layer.state)));
  }

  private boolean outdone(Layer layer, int state) {
    Layer rival = layer(state);
    return rival != null && rival != layer && layer.outdoneBy(rival);
  }

  /** Cuts a layer down to the columns that can lead to an answer. Returns whether there are any. */
  private boolean trim(Layer layer) {
    if (band.top(block) > outlook.deadline(layer.state)) {
      return false;
    }
    if (outlook.prunes()) {
      while (layer.last >= layer.first
          && !promising(layer.state, layer.last, layer.at(layer.last))) {
        layer.last--;
      }
      if (layer.last < layer.first) {
        return false;
      }
      while (!promising(layer.state, layer.first, layer.at(layer.first))) {
        layer.first++;
      }
      cover(layer, layer.first, reach(layer.state, layer.last, layer.at(layer.last)));
    }
    return true;
  }

  /** Whether a path with this value at this column of the block may yet beat the aim. */
  boolean promising(int state, int column, long value) {
    return value >= 0 && outlook.reaches(state, block, column, value);
  }

  /** The last column to which such a path may be worth following, in this block. */
  private int reach(int state, int column, long value) {
    if (!outlook.prunes()) {
      return last;
    }
    long later = value + (band.top(block + 1) - band.top(block)) * Trail.SYMBOL;
    int reach = column;
    while (reach < last && promising(state, reach + 1, later)) {
      reach++;
    }
    return reach;
  }

  /** Lets a path with a step across the given box end in this row, if that is an improvement. */
  void offer(Move move, long value, int top, int left, int row, int column) {
    int target = states.within(zone, move.target());
    if (column >= first
        && column <= last
        && value > level(target, column)
        && promising(target, column, value)) {
      raise(target, column, extend(value, move.id(), plain(), top, left, row, column));
    }
  }

  long extend(long value, int move, boolean plainAfter, int top, int left, int bottom, int right) {
    state.overpaid |= value > LARGEST_VALUE;
    long capped =
        value > LARGEST_VALUE ? (LARGEST_VALUE & ~Trail.STEP) | (value & Trail.STEP) : value;
    return state.trail.extend(capped, move, plainAfter, top, left, bottom, right, trailMemory);
  }

  private void raise(int target, int column, long value) {
    Layer layer = layer(target);
    if (layer == null) {
      layer = new Layer(target, column);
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
    for (int skipping : states.skips(state)) {
      if (value > level(skipping, column) && promising(skipping, column, value)) {
        raise(skipping, column, value);
      }
    }
  }

  /** Takes every path from one cell of the plain LCS to a later one, along it. */
  void shortcut(int top, int left, int bottom, int right, int symbols) {
    drop(layer -> layer.at(left) < 0);
    for (Layer layer : layers) {
      long value = layer.at(left) + symbols * Trail.SYMBOL;
      layer.first = right;
      layer.last = right;
      layer.origin = right;
      layer.cells[0] = extend(value, Trail.SHORTCUT, true, top, left, bottom, right);
    }
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (Layer layer : layers) {
      for (int at = layer.first - layer.origin; at <= layer.last - layer.origin; at++) {
        layer.cells[at] = replacement.applyAsLong(layer.cells[at]);
      }
    }
  }

  private void cover(Layer layer, int from, int to) {
    long growth = layer.growth(from, to);
    if (growth > 0) {
      memory.add(Long.BYTES * growth);
    }
    layer.cover(from, to);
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
    layers.subList(kept, layers.size()).clear();
  }

  private static long bytes(Layer layer) {
    return LAYER_BYTES + (long) Long.BYTES * layer.cells.length;
  }
}

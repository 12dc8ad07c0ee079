package clcs.solver.proof;

import clcs.solver.pattern.Product;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The moves between the states of a relaxation, each worked out when it is first needed. */
final class Moves implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOVE_BYTES = 140;
  private static final int[] NO_SYMBOLS = {};
  static final Move[] NO_JUMP = {};

  /** The patterns that are spelled in some rows, and what is known of the moves there. */
  static final class Zone implements Serializable {
    private static final long serialVersionUID = 1L;
    final BitSet spelled;
    private final int[] slots;
    private final Map<Long, Move> matches = new HashMap<>();
    private final Map<Long, Move[]> jumps = new HashMap<>();

    /** For each state, {@link #within} plus 1, or 0 if that is not known yet. */
    private int[] projections = {};

    private Zone(BitSet spelled) {
      this.spelled = spelled;
      slots = spelled.stream().toArray();
    }
  }

  /** What is known of one state. */
  private static final class Known implements Serializable {
    private static final long serialVersionUID = 1L;
    final int clean;
    final int[] skips;
    int further = Product.NONE;
    Move[] @Nullable [] freeJumps = {};

    Known(int clean, int[] skips) {
      this.clean = clean;
      this.skips = skips;
    }
  }

  /** Its zones may be outdated, and are not used. */
  final Relaxation relaxation;

  final Product product;
  private final int words;
  private final int[] forbidden;

  /** The spelled rules that are not forbidden. */
  private final BitSet required = new BitSet();

  private final Map<BitSet, Zone> zones = new HashMap<>();
  private @Nullable Known[] known = {};
  private long bytes;

  Moves(Relaxation relaxation, int words) {
    this.relaxation = relaxation;
    this.words = words;
    product =
        new Product(
            relaxation.rules(), relaxation::spelled, relaxation::tracked, relaxation.chained(), 0);
    forbidden = relaxation.slots(slot -> relaxation.rule(slot).forbidden());
    Arrays.stream(product.spelled()).forEach(required::set);
    Arrays.stream(forbidden).forEach(required::clear);
  }

  long bytes() {
    return bytes;
  }

  Zone zone(BitSet spelled) {
    Zone zone = zones.get(spelled);
    if (zone == null) {
      zone = new Zone((BitSet) spelled.clone());
      zones.put(zone.spelled, zone);
    }
    return zone;
  }

  /** The state that forgets how far the patterns have come that the zone does not spell. */
  int within(Zone zone, int state) {
    if (zone.slots.length == product.spelled().length) {
      return state;
    }
    if (state >= zone.projections.length) {
      bytes += (long) Integer.BYTES * (product.capacity() - zone.projections.length);
      zone.projections = Arrays.copyOf(zone.projections, product.capacity());
    }
    if (zone.projections[state] == 0) {
      zone.projections[state] = product.from(state).forget(s -> !zone.spelled.get(s)).target() + 1;
    }
    return zone.projections[state] - 1;
  }

  private Known known(int state) {
    if (state >= known.length) {
      known = Arrays.copyOf(known, product.capacity());
    }
    Known facts = known[state];
    if (facts == null) {
      int clean = product.from(state).forget(slot -> !required.get(slot)).target();
      facts = new Known(clean, relaxation.chained() ? product.skips(state) : NO_SYMBOLS);
      known[state] = facts;
      bytes += MOVE_BYTES;
    }
    return facts;
  }

  /** The state with no forbidden pattern begun. Whatever may follow this one may follow that. */
  int clean(int state) {
    return known(state).clean;
  }

  /**
   * The state that has also met the mandatory jump that is next in a chain. It is at least as good:
   * the jump pays nothing, and plain steps can match its symbols.
   */
  int further(int state) {
    Known facts = known(state);
    if (facts.further == Product.NONE) {
      int slot = product.due(state, false);
      boolean better =
          slot < relaxation.size() && relaxation.jumps(slot) && relaxation.rule(slot).mandatory();
      facts.further = better ? product.from(state).meet(slot).target() : state;
    }
    return facts.further;
  }

  int[] skips(int state) {
    return known(state).skips;
  }

  /** The move that matches one symbol, or null if that completes a forbidden pattern. */
  @Nullable Move match(Zone zone, int state, int symbol) {
    long key = key(state, symbol);
    Move move = zone.matches.get(key);
    if (move == null && !zone.matches.containsKey(key)) {
      Product.Transition step = product.from(state);
      move = step.read(symbol, zone.slots) ? move(step, new int[] {symbol}, null) : null;
      zone.matches.put(key, move);
      bytes += 2 * MOVE_BYTES;
    }
    return move;
  }

  /** The state is scrambled, so that keys do not collide when a hash folds their halves. */
  private static long key(int state, int other) {
    return (long) other << Integer.SIZE | (state * 0x9E3779B1L & 0xFFFFFFFFL);
  }

  /**
   * The move to each of a word's stops if no pattern were forbidden, which is at least as good as
   * the real one. There are none if the state has no use for the word.
   */
  Move[] freeJump(int state, Words.Word word) {
    Known facts = known(clean(state));
    if (facts.freeJumps.length == 0) {
      facts.freeJumps = new Move[words][];
      bytes += (long) Integer.BYTES * words;
    }
    Move[] jump = facts.freeJumps[word.index];
    if (jump == null) {
      jump = newJump(clean(state), word, zone(required));
      facts.freeJumps[word.index] = jump;
    }
    return jump;
  }

  /** Whether a free jump's moves from a stop on all lead to one state, and meet the same rules. */
  boolean settled(Move[] moves, int stop) {
    for (int later = stop + 1; later < moves.length && !required.isEmpty(); later++) {
      if (moves[later].target() != moves[stop].target()
          || moves[later].met().length != moves[stop].met().length) {
        return false;
      }
    }
    return true;
  }

  /** The real moves, or none if the word completes a forbidden pattern that passes a test. */
  Move[] jump(int state, Words.Word word, IntPredicate keptOut) {
    if (forbidden.length == 0) {
      return freeJump(state, word);
    }
    BitSet spelled = (BitSet) required.clone();
    for (int slot : forbidden) {
      spelled.set(slot, keptOut.test(slot));
    }
    Zone zone = zone(spelled);
    return zone.jumps.computeIfAbsent(
        key(state, word.index), unseen -> newJump(within(zone, state), word, zone));
  }

  private Move[] newJump(int state, Words.Word word, Zone zone) {
    if (product.past(state, word.slot)
        || (product.inChain(word.slot) && product.due(state, false) != word.slot)) {
      return NO_JUMP;
    }
    Product.Transition step = product.from(state);
    for (int slot : word.meets) {
      if (step.wants(slot)) {
        step.meet(slot);
      }
    }
    Move[] moves = new Move[word.stops.length];
    for (int stop = 0, length = 0; stop < moves.length; stop++) {
      for (; length < word.symbols.length - word.stops[stop]; length++) {
        if (!step.read(word.symbols[length], zone.slots)) {
          return NO_JUMP;
        }
      }
      moves[stop] = move(step, Arrays.copyOf(word.symbols, length), null);
      bytes += MOVE_BYTES + (long) Integer.BYTES * length;
    }
    return moves;
  }

  /** The move past one of a site's corners, or null if the state has no use for it. */
  @Nullable Move corner(int state, Product.Site site, boolean first) {
    if (!first && !product.open(state).contains(site)) {
      return null;
    }
    Product.Transition step = product.from(state);
    boolean passes = first ? step.open(site) : step.close(site);
    return passes ? move(step, NO_SYMBOLS, first ? null : site) : null;
  }

  /** The move that ends the answer, or null if it may not end in this state. */
  @Nullable Move finish(int state) {
    Product.Transition step = product.from(state);
    return step.finish() ? move(step, NO_SYMBOLS, null) : null;
  }

  private static Move move(Product.Transition step, int[] symbols, Product.@Nullable Site site) {
    return new Move(step.target(), symbols, step.met(), site);
  }
}

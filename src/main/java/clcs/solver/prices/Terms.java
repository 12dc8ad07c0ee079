package clcs.solver.prices;

import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A relaxation of the rules: how a sweep treats each. A rule is known by its slot in the list.
 *
 * <ul>
 *   <li>An <i>inactive</i> rule is taken to be met.
 *   <li>A <i>priced</i> rule need not be met. A path is paid its price each time that it is.
 *   <li>A <i>tracked</i> rule is part of the path's state, and so is exact.
 *   <li>A forbidden pattern is kept out of its own blocks of rows alone.
 * </ul>
 *
 * An answer meets each rule once, so its score is at most the best paid path plus {@link #offset},
 * whatever the prices are.
 */
final class Terms implements Serializable {
  /** Prices are in this many parts of a symbol. */
  static final int UNIT = 64;

  static final int ANY_ROW = -1;

  private static final long serialVersionUID = 1L;

  final List<Rule> rules;
  final BitSet active = new BitSet();
  final BitSet tracked = new BitSet();
  final long[] prices;

  /** Where each forbidden pattern is kept out, and where the pool tries each other rule. */
  final BitSet[] blocks;

  /** For each slot, the one row in which a dive lets its sites start, or {@link #ANY_ROW}. */
  final int[] rows;

  /** Whether the ordered rules are tracked in their order. Until then they may come in any. */
  boolean chained;

  /** Whether literal substrings are met by jumps, which is sound only without anchors. */
  boolean jumping;

  /** Whether the answer's substrings may share no symbols. */
  final boolean disjoint;

  private final boolean[] literal;

  Terms(List<Rule> rules, boolean jumping, boolean disjoint) {
    this.rules = new ArrayList<>(rules);
    this.jumping = jumping;
    this.disjoint = disjoint;
    prices = new long[rules.size()];
    rows = new int[rules.size()];
    Arrays.fill(rows, ANY_ROW);
    blocks = new BitSet[rules.size()];
    Arrays.setAll(blocks, slot -> new BitSet());
    literal = new boolean[rules.size()];
    for (int slot = 0; slot < literal.length; slot++) {
      literal[slot] = rule(slot).kind() == Rule.Kind.SUBSTRING && rule(slot).literal();
    }
  }

  private Terms(Terms other) {
    rules = other.rules;
    active.or(other.active);
    prices = other.prices;
    blocks = other.blocks;
    rows = other.rows;
    chained = other.chained;
    jumping = other.jumping;
    disjoint = other.disjoint;
    literal = other.literal;
  }

  /** These terms with more rules tracked. The two share their prices and blocks. */
  Terms tracking(int[] slots) {
    Terms terms = new Terms(this);
    terms.tracked.or(tracked);
    Arrays.stream(slots).forEach(terms.tracked::set);
    return terms;
  }

  /** The rules because of which a route's bound is above its score. */
  int[] unsettled(Route route) {
    return slots(
        slot ->
            priced(slot)
                && (route.counts[slot] == 0
                    ? rule(slot).mandatory() || prices[slot] < worth(slot)
                    : route.counts[slot] > 1 && prices[slot] > 0));
  }

  Rule rule(int slot) {
    return rules.get(slot);
  }

  /** The active slots that pass a test. */
  int[] slots(IntPredicate test) {
    return active.stream().filter(test).toArray();
  }

  boolean priced(int slot) {
    return active.get(slot) && !tracked.get(slot) && !rule(slot).forbidden();
  }

  boolean jumps(int slot) {
    return jumping && literal[slot];
  }

  /** Gives up jumps for a rule, and so for its whole chain. */
  void spell(int slot) {
    jumping &= !inChain(slot);
    literal[slot] = false;
  }

  /** Whether an automaton reads the answer for this rule, symbol by symbol. */
  boolean spelled(int slot) {
    return !jumps(slot) && !rule(slot).anchor();
  }

  boolean mayStart(int slot, int row) {
    return rows[slot] == ANY_ROW || rows[slot] == row;
  }

  boolean inChain(int slot) {
    return chained && rule(slot).ordered();
  }

  /** The ordered anchors, or the ordered substrings, once their order is enforced. */
  int[] chain(boolean anchors) {
    return slots(slot -> inChain(slot) && rule(slot).anchor() == anchors);
  }

  /** What a path is paid for meeting these rules. */
  long reward(int[] slots) {
    long reward = 0;
    for (int slot : slots) {
      reward += tracked.get(slot) ? worth(slot) : prices[slot];
    }
    return reward;
  }

  long worth(int slot) {
    return (long) UNIT * rule(slot).weight();
  }

  /** What turns the best paid path into a bound on the score. */
  long offset() {
    return IntStream.range(0, rules.size())
        .filter(slot -> !tracked.get(slot))
        .mapToLong(slot -> worth(slot) - prices[slot])
        .sum();
  }

  /**
   * The terms of a sweep up the grid that only prices the jumps, and keeps forbidden substrings.
   */
  Terms mirror(int blockCount) {
    Terms mirror = new Terms(rules.stream().map(Rule::reversed).toList(), jumping, disjoint);
    System.arraycopy(literal, 0, mirror.literal, 0, literal.length);
    for (int slot : slots(s -> jumps(s) || rule(s).kind() == Rule.Kind.NO_SUBSTRING)) {
      mirror.active.set(slot, !rule(slot).pattern().hasEdges());
      mirror.prices[slot] = prices[slot];
      blocks[slot].stream().forEach(block -> mirror.blocks[slot].set(blockCount - 1 - block));
    }
    return mirror;
  }
}

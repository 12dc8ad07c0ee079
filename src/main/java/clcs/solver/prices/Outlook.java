package clcs.solver.prices;

import clcs.solver.corridor.Band;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Tells which paths of a sweep can no longer lead to an answer. */
final class Outlook {
  private static final int NEVER = Integer.MAX_VALUE;

  /** What each unmet rule takes from a state's merit. */
  private static final long LACK = Terms.UNIT / 4;

  final States states;

  /** The most states to keep. */
  final int width;

  private final Terms terms;
  private final @Nullable Ceiling ceiling;
  private final long aim;

  /** For each tracked jump or anchor, the last row in which it can start. */
  private final int[] lastStarts;

  private boolean[] known = new boolean[0];
  private int[] deadlines = new int[0];
  private int[] unmetCounts = new int[0];

  /** For each state, what a path's value and its ceiling must add up to. */
  private long[] needs = new long[0];

  /** With a ceiling, a path must be able to score {@code aim}. */
  Outlook(
      States states,
      IntFunction<List<Sites>> sites,
      @Nullable Ceiling ceiling,
      int aim,
      int width) {
    this.terms = states.terms;
    this.states = states;
    this.width = width;
    this.ceiling = ceiling;
    this.aim = (long) Terms.UNIT * aim - terms.offset();
    lastStarts = new int[terms.rules.size()];
    Arrays.fill(lastStarts, NEVER);
    int[] chainEnds = {NEVER, NEVER};
    for (int slot = terms.tracked.length() - 1; slot >= 0; slot--) {
      if (terms.tracked.get(slot) && !terms.spelled(slot)) {
        int chain = terms.rule(slot).anchor() ? 1 : 0;
        lastStarts[slot] =
            lastStart(sites.apply(slot), terms.inChain(slot) ? chainEnds[chain] : NEVER);
        chainEnds[chain] = terms.rule(slot).optional() ? chainEnds[chain] : lastStarts[slot];
      }
    }
  }

  private static int lastStart(List<Sites> strands, int end) {
    int last = -1;
    for (Sites sites : strands) {
      Spans spans = sites.inX();
      int span = spans.firstFrom(end) - 1;
      while (span >= 0 && spans.ends()[span] > end) {
        span--;
      }
      last = Math.max(last, span < 0 ? -1 : spans.starts()[span]);
    }
    return last;
  }

  /** Narrows this outlook to a sweep that tries each rule in its own blocks alone. */
  Outlook within(Band pool) {
    for (int slot : terms.slots(terms.tracked::get)) {
      lastStarts[slot] =
          Math.min(
              lastStarts[slot],
              terms.spelled(slot) ? NEVER : pool.top(terms.blocks[slot].length()));
    }
    return this;
  }

  boolean prunes() {
    return ceiling != null;
  }

  /** The last row in which a path in this state is of use. */
  int deadline(int state) {
    study(state);
    return deadlines[state];
  }

  boolean reaches(int state, int block, int column, long value) {
    if (ceiling == null) {
      return true;
    }
    study(state);
    return value + ceiling.at(block, column) >= needs[state];
  }

  /** Higher for a layer that is likelier to lead to an answer. */
  long merit(Layer layer, int block) {
    long best = Trail.DEAD;
    for (int column = layer.first; ceiling != null && column <= layer.last; column++) {
      best = Math.max(best, layer.at(column) + ceiling.at(block, column));
    }
    study(layer.state);
    return ((best - needs[layer.state]) >> Trail.STEP_BITS) - LACK * unmetCounts[layer.state];
  }

  private void study(int state) {
    if (state < known.length && known[state]) {
      return;
    }
    if (state >= known.length) {
      known = Arrays.copyOf(known, 2 * state + 2);
      deadlines = Arrays.copyOf(deadlines, known.length);
      unmetCounts = Arrays.copyOf(unmetCounts, known.length);
      needs = Arrays.copyOf(needs, known.length);
    }
    known[state] = true;
    Facts facts = states.facts(state);
    int[] unmet = facts.unmet();
    unmetCounts[state] = unmet.length;
    needs[state] = (aim - (ceiling == null ? 0 : ceiling.beyond(terms, unmet))) << Trail.STEP_BITS;
    List<States.Opening> open = states.openIn(state);
    int deadline = open.stream().mapToInt(at -> at.claim().box().bottom()).min().orElse(NEVER);
    for (int slot : unmet) {
      // The state that has given up an optional rule of a chain lives on in this one's place.
      if (lastStarts[slot] < deadline
          && (terms.rule(slot).mandatory() || (terms.inChain(slot) && facts.wanted(slot)))
          && open.stream().noneMatch(at -> at.slot() == slot)) {
        deadline = lastStarts[slot];
      }
    }
    deadlines[state] = deadline;
  }
}

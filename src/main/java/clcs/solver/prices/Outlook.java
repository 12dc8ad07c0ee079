package clcs.solver.prices;

import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Tells which paths of a sweep can no longer lead to an answer. */
final class Outlook {
  private static final int NEVER = Integer.MAX_VALUE;

  private final Terms terms;
  private final States states;
  private final @Nullable Ceiling ceiling;
  private final long aim;

  /** For each tracked jump or anchor, the last row in which it can start. */
  private final int[] lastStarts;

  private boolean[] known = new boolean[0];
  private int[] deadlines = new int[0];

  /** For each state, what a path's value and its ceiling must add up to. */
  private long[] needs = new long[0];

  /** With a ceiling, a path must be able to score {@code aim}. */
  Outlook(
      Terms terms,
      States states,
      IntFunction<List<Sites>> sites,
      @Nullable Ceiling ceiling,
      int aim) {
    this.terms = terms;
    this.states = states;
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

  /** No answer inside the band scores more. There must be a ceiling. */
  static int bound(Terms terms, States states, Ceiling ceiling) {
    long paid = ceiling.at(0, 0) >> Trail.STEP_BITS;
    long bound = paid + beyondCeiling(terms, states.unmet(States.START)) + terms.offset();
    return (int) Math.min(Integer.MAX_VALUE, Math.floorDiv(bound, Terms.UNIT));
  }

  /**
   * The ceiling has a price for each jump, where a tracked one is paid its weight, and no other.
   */
  private static long beyondCeiling(Terms terms, int[] unmet) {
    long more = terms.reward(unmet);
    for (int slot : unmet) {
      more -= terms.jumps(slot) ? terms.prices[slot] : 0;
    }
    return more;
  }

  private void study(int state) {
    if (state < known.length && known[state]) {
      return;
    }
    if (state >= known.length) {
      known = Arrays.copyOf(known, 2 * state + 2);
      deadlines = Arrays.copyOf(deadlines, known.length);
      needs = Arrays.copyOf(needs, known.length);
    }
    known[state] = true;
    int[] unmet = states.unmet(state);
    needs[state] = (aim - beyondCeiling(terms, unmet)) << Trail.STEP_BITS;
    List<States.Opening> open = states.openIn(state);
    int deadline = open.stream().mapToInt(at -> at.claim().box().bottom()).min().orElse(NEVER);
    for (int slot : unmet) {
      // The state that has given up an optional rule of a chain lives on in this one's place.
      if (lastStarts[slot] < deadline
          && (terms.rule(slot).mandatory() || states.awaits(state, slot))
          && open.stream().noneMatch(at -> at.slot() == slot)) {
        deadline = lastStarts[slot];
      }
    }
    deadlines[state] = deadline;
  }
}

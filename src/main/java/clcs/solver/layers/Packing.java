package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.model.Subsequences;
import java.util.BitSet;
import java.util.List;

/**
 * Tries to prove that required substrings cannot all fit, which a corridor could show only by
 * widening to the whole grid. It packs them as early as they will go, in one order after another.
 */
public final class Packing {
  /** Symbols scanned for each symbol of input, after which the question is left to the engines. */
  private static final int EFFORT = 256;

  private final Pair pair;
  private final List<Rule> rules;
  private final Control control;
  private final BitSet packed = new BitSet();
  private long effortLeft;

  private Packing(Pair pair, List<Rule> rules, Control control) {
    this.pair = pair;
    this.rules = rules;
    this.control = control;
    this.effortLeft = EFFORT * ((long) pair.rows() + pair.columns());
  }

  /** True only if no common subsequence contains them all. No pattern may contain another. */
  public static boolean impossible(Pair pair, List<Rule> substrings, Control control) {
    return !new Packing(pair, substrings, control).mayFit(-1, 0, 0);
  }

  private boolean mayFit(int previous, int row, int column) {
    int[] rows = new int[rules.size()];
    int[] columns = new int[rules.size()];
    boolean any = false;
    for (int next = packed.nextClearBit(0);
        next < rows.length;
        next = packed.nextClearBit(next + 1)) {
      Rule rule = rules.get(next);
      int shared = previous < 0 ? 0 : longestOverlap(rules.get(previous), rule);
      rows[next] = Subsequences.earliestEnd(rule.pattern(), shared, pair.x(), row);
      columns[next] = Subsequences.earliestEnd(rule.pattern(), shared, pair.y(), column);
      boolean fits = rows[next] >= 0 && columns[next] >= 0;
      long scanned = fits ? rows[next] - row + columns[next] - column : 2L * pair.rows() - row;
      effortLeft -= scanned + rule.length();
      control.poll(scanned);
      if (!fits) {
        // Whatever came between, the pattern could share no more of itself with what is packed.
        return false;
      }
      any = true;
    }
    if (!any || effortLeft < 0) {
      return true;
    }
    for (int next = packed.nextClearBit(0);
        next < rows.length;
        next = packed.nextClearBit(next + 1)) {
      packed.set(next);
      if (mayFit(next, rows[next], columns[next])) {
        return true;
      }
      packed.clear(next);
    }
    return false;
  }

  private static int longestOverlap(Rule first, Rule second) {
    return first.overlaps(second).stream().findFirst().orElse(0);
  }
}

package clcs.solver.presolve;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries to prove that required substrings cannot all fit, which a corridor could show only by
 * widening to the whole grid. It packs them as early as they will go, in one order after another.
 */
public final class Packing {
  /** Symbols scanned for each symbol of input, after which the question is left to the engines. */
  private static final int EFFORT = 256;

  private static final long MOST_EFFORT = 1 << 20;

  private final Pair pair;
  private final List<int[]> words;
  private final List<Finder> finders;
  private final Control control;
  private final BitSet packed = new BitSet();
  private long effortLeft;

  private Packing(Pair pair, List<Rule> rules, Control control) {
    this.pair = pair;
    this.words = rules.stream().map(Rule::word).toList();
    this.finders = rules.stream().map(rule -> new Finder(rule.pattern(), pair)).toList();
    this.control = control;
    this.effortLeft = Math.min(MOST_EFFORT, EFFORT * ((long) pair.rows() + pair.columns()));
  }

  /**
   * True only if no common subsequence contains them all. Each is one word, and none contains
   * another.
   */
  public static boolean impossible(Pair pair, List<Rule> substrings, Control control) {
    return !new Packing(pair, substrings, control).mayFit(-1, 0, 0);
  }

  /** True only if the ordered substrings, or the ordered anchors, cannot follow one another. */
  public static boolean outOfOrder(Pair pair, List<Rule> rules, Control control) {
    for (boolean inX : new boolean[] {true, false}) {
      int[] text = inX ? pair.x() : pair.y();
      int[] ends = new int[2];
      for (Rule rule : rules.stream().filter(next -> next.ordered() && next.mandatory()).toList()) {
        int from = ends[rule.anchor() ? 1 : 0];
        IntStream strands =
            rule.anchor()
                ? rule.occurrences().stream()
                    .mapToInt(sites -> earliestEnd(inX ? sites.inX() : sites.inY(), from))
                : IntStream.range(0, rule.pattern().strands().size())
                    .map(
                        strand ->
                            new Finder(rule.pattern().strand(strand), pair)
                                .earliestEnd(0, text, from));
        int end = strands.filter(found -> found >= 0).min().orElse(-1);
        if (end < 0) {
          return true;
        }
        ends[rule.anchor() ? 1 : 0] = end;
        control.poll(4L * (end - from));
      }
    }
    return false;
  }

  private static int earliestEnd(Spans spans, int from) {
    return Arrays.stream(spans.ends(), spans.firstFrom(from), spans.count()).min().orElse(-1);
  }

  private boolean mayFit(int previous, int row, int column) {
    int[] rows = new int[words.size()];
    int[] columns = new int[words.size()];
    boolean any = false;
    for (int next = packed.nextClearBit(0);
        next < rows.length;
        next = packed.nextClearBit(next + 1)) {
      int shared = previous < 0 ? 0 : longestOverlap(words.get(previous), words.get(next));
      rows[next] = finders.get(next).earliestEnd(shared, pair.x(), row);
      columns[next] = finders.get(next).earliestEnd(shared, pair.y(), column);
      boolean fits = rows[next] >= 0 && columns[next] >= 0;
      long scanned = fits ? rows[next] - row + columns[next] - column : 2L * pair.rows() - row;
      effortLeft -= scanned + words.get(next).length;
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

  private static int longestOverlap(int[] first, int[] second) {
    int length = Math.min(first.length, second.length) - 1;
    while (!Arrays.equals(first, first.length - length, first.length, second, 0, length)) {
      length--;
    }
    return length;
  }
}

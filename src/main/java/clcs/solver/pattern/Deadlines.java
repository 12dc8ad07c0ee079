package clcs.solver.pattern;

import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * For each state of a {@link Product}, the last row and column in which a path is of any use. After
 * them, the rest of a rule that it must still meet no longer fits in the rest of X or of Y.
 *
 * <p>An optional rule that is next in a chain has a last row too, because the state that has given
 * it up lives on in this one's place. So a path must be let into a state, and be offered its {@link
 * Product#skips}, before the last row is held against it. Such a rule has no last column.
 */
public final class Deadlines {
  /** The deadline of a state that has nothing left to do. */
  public static final int NEVER = Integer.MAX_VALUE - 2;

  private final Product product;
  private final Limits rows;
  private final Limits columns;

  public Deadlines(Product product, Pair pair) {
    this(product, pair, slot -> NEVER);
  }

  /** {@code lastRows} gives for each slot a row after which it is not tried, whatever would fit. */
  public Deadlines(Product product, Pair pair, IntUnaryOperator lastRows) {
    this.product = product;
    rows = new Limits(pair.unfenced(), true, lastRows);
    columns = new Limits(pair.unfenced(), false, slot -> NEVER);
  }

  public int lastRow(int state) {
    return rows.of(state);
  }

  public int lastColumn(int state) {
    return columns.of(state);
  }

  /** The deadlines in one input. */
  private final class Limits {
    private final boolean inX;

    /** For each tracked rule, the latest start of all of it, and of what follows each bit. */
    private final int[] starts;

    private final int[][] rests;

    /** For each state, its deadline plus 2, or 0 if that is not known yet. */
    private int[] known = new int[0];

    Limits(Pair pair, boolean inX, IntUnaryOperator caps) {
      this.inX = inX;
      int[] text = inX ? pair.x() : pair.y();
      int[] slots = product.tracked();
      starts = new int[slots.length];
      rests = new int[slots.length][];
      int[] chainEnds = {text.length, text.length};
      for (int index = slots.length - 1; index >= 0; index--) {
        Rule rule = product.rule(slots[index]);
        int chain = rule.anchor() ? 1 : 0;
        int end = product.inChain(slots[index]) ? Math.max(0, chainEnds[chain]) : text.length;
        int start = -1;
        if (rule.anchor()) {
          for (Sites sites : rule.occurrences()) {
            start = Math.max(start, lastStart(inX ? sites.inX() : sites.inY(), end));
          }
        } else {
          rests[index] = new Finder(rule.pattern(), pair).latestStarts(text, end);
          for (int bit = 0; bit < rests[index].length; bit += rule.pattern().longest() + 1) {
            start = Math.max(start, rests[index][bit]);
          }
        }
        starts[index] = Math.min(start, caps.applyAsInt(slots[index]));
        if (product.inChain(slots[index]) && rule.mandatory()) {
          chainEnds[chain] = start;
        }
      }
    }

    private static int lastStart(Spans spans, int end) {
      int span = spans.firstFrom(end) - 1;
      while (span >= 0 && spans.ends()[span] > end) {
        span--;
      }
      return span < 0 ? -1 : spans.starts()[span];
    }

    int of(int state) {
      if (state >= known.length) {
        known = Arrays.copyOf(known, product.capacity());
      }
      if (known[state] == 0) {
        known[state] = compute(state) + 2;
      }
      return known[state] - 2;
    }

    private int compute(int state) {
      int deadline = NEVER;
      for (Product.Site site : product.open(state)) {
        deadline = Math.min(deadline, inX ? site.box().bottom() : site.box().right());
      }
      int[] slots = product.tracked();
      for (int index = 0; index < slots.length; index++) {
        int slot = slots[index];
        Rule rule = product.rule(slot);
        if (product.past(state, slot)
            || (rule.optional() && !(inX && slot == product.due(state, rule.anchor())))) {
          continue;
        }
        if (product.spells(slot)) {
          int partial = product.partial(state, slot);
          deadline = Math.min(deadline, product.automaton(slot).highest(partial, rests[index]));
        } else if (starts[index] < deadline && !isOpen(state, slot)) {
          deadline = starts[index];
        }
      }
      return deadline;
    }

    private boolean isOpen(int state, int slot) {
      return product.open(state).stream().anyMatch(site -> site.slot() == slot);
    }
  }
}

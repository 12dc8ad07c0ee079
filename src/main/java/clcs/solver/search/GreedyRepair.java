package clcs.solver.search;

import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Dfa;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * A first attempt at an answer, in linear time. The start of a plain LCS makes way for the required
 * words, and whatever would then complete a forbidden pattern is left out. It may not be valid.
 */
final class GreedyRepair {
  /** Stops an automaton that keeps growing from filling the memory. */
  private static final int MOST_STATES = 1 << 14;

  private final Pair pair;
  private final List<Dfa> forbidden = new ArrayList<>();
  private final int[] rows;
  private final int[] columns;
  private final int[] symbols;
  private int[] states;
  private int[] next;
  private int length;
  private int row;
  private int column;

  private GreedyRepair(Pair pair, List<Rule> rules, List<Rule> required) {
    this.pair = pair;
    rules.stream().filter(Rule::forbidden).forEach(rule -> forbidden.add(new Dfa(rule.pattern())));
    states = forbidden.stream().mapToInt(Dfa::initial).toArray();
    next = states.clone();
    int words = required.stream().mapToInt(rule -> rule.pattern().longest()).sum();
    rows = new int[forbidden.isEmpty() ? Math.min(words, pair.columns()) : pair.columns()];
    columns = new int[rows.length];
    symbols = new int[rows.length];
  }

  /** {@code required} are the rules whose words to put first. */
  static Path from(Pair pair, Path plain, List<Rule> rules, List<Rule> required) {
    GreedyRepair repair = new GreedyRepair(pair, rules, required);
    for (Rule rule : pair.isFenced() ? List.<Rule>of() : required) {
      for (int symbol : rule.pattern().strands().get(0).word()) {
        repair.append(symbol);
      }
    }
    Path rest = new Path();
    int lost = Math.max(plain.above(repair.row), plain.leftOf(repair.column));
    rest.prepend(plain, lost, plain.length());
    if (repair.forbidden.isEmpty()) {
      return repair.prependTo(rest);
    }
    for (int run = 0; run < rest.runCount(); run++) {
      for (int at = 0; at < rest.runLength(run); at++) {
        int row = rest.row(run) + at;
        int column = rest.column(run) + at;
        repair.append(row, column, pair.spelled(row, column));
      }
    }
    return repair.prependTo(new Path());
  }

  /** Puts the symbols that were appended in front of a path. */
  private Path prependTo(Path path) {
    for (int at = length - 1; at >= 0; at--) {
      path.prepend(pair, rows[at], columns[at], symbols[at]);
    }
    return path;
  }

  private void append(int symbol) {
    while (row < pair.rows() && !pair.holds(pair.x()[row], symbol)) {
      row++;
    }
    while (column < pair.columns() && !pair.holds(pair.y()[column], symbol)) {
      column++;
    }
    if (row < pair.rows() && column < pair.columns()) {
      append(row, column, symbol);
    }
  }

  private void append(int atRow, int atColumn, int symbol) {
    for (int index = 0; index < states.length; index++) {
      Dfa automaton = forbidden.get(index);
      if (automaton.size() > MOST_STATES) {
        return;
      }
      next[index] = automaton.next(states[index], symbol);
      if (automaton.accepts(next[index])) {
        return;
      }
    }
    int[] spare = states;
    states = next;
    next = spare;
    rows[length] = atRow;
    columns[length] = atColumn;
    symbols[length++] = symbol;
    row = atRow + 1;
    column = atColumn + 1;
  }
}

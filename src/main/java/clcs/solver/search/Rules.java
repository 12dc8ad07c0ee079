package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.model.Subsequences;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be told from the rules themselves, before any search. */
public final class Rules {
  /** A proof that no answer exists. */
  public sealed interface Refutation {}

  /** A required pattern is not a subsequence of the input that gives the rows, or the columns. */
  public record Absent(Rule rule, boolean fromRows) implements Refutation {}

  /** Whatever contains the required pattern contains the forbidden one. */
  public record Contradiction(Rule required, Rule forbidden) implements Refutation {}

  private Rules() {}

  public static Optional<Refutation> refute(Pair pair, List<Rule> rules, Control control) {
    for (Rule rule : rules.stream().filter(Rule::required).toList()) {
      for (int[] text : List.of(pair.x(), pair.y())) {
        int end = Subsequences.earliestEnd(rule.pattern(), 0, text, 0);
        if (end < 0) {
          return Optional.of(new Absent(rule, text == pair.x()));
        }
        control.poll(end);
      }
      for (Rule other : rules) {
        if (!other.required() && rule.covers(other)) {
          return Optional.of(new Contradiction(rule, other));
        }
        control.poll(rule.length());
      }
    }
    return Optional.empty();
  }

  /** The rules that no other implies. Of two that imply each other, the first stays. */
  public static List<Rule> essential(List<Rule> rules, Control control) {
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : rules) {
      if (kept.stream().noneMatch(other -> implies(other, rule))) {
        kept.removeIf(other -> implies(rule, other));
        kept.add(rule);
      }
      control.poll((long) kept.size() * rule.length());
    }
    return kept;
  }

  private static boolean implies(Rule first, Rule second) {
    return first.required() == second.required()
        && (first.required() ? first.covers(second) : second.covers(first));
  }
}

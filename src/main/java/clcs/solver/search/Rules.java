package clcs.solver.search;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.model.Subsequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

  /**
   * The most that required patterns can cost, or -1 if this cannot tell. Any common subsequence
   * becomes an answer if its start makes way for the patterns, one after another.
   */
  static int mostCost(Pair pair, List<Rule> rules) {
    int row = 0;
    int column = 0;
    int symbols = 0;
    for (Rule rule : rules) {
      row = Subsequences.earliestEnd(rule.pattern(), 0, pair.x(), row);
      column = Subsequences.earliestEnd(rule.pattern(), 0, pair.y(), column);
      if (!rule.required() || row < 0 || column < 0) {
        return -1;
      }
      symbols += rule.length();
    }
    return Math.max(row, column) - symbols;
  }

  static List<Rule> broken(int[] answer, List<Rule> rules, Control control) {
    List<Rule> broken = new ArrayList<>();
    for (Rule rule : rules) {
      if (!rule.holdsFor(answer)) {
        broken.add(rule);
      }
      control.poll(answer.length);
    }
    return broken;
  }

  /**
   * Required substrings go first, because the layers settle them quickly and so narrow the
   * automaton's search. Each subsequence multiplies the states, so a round takes only one.
   */
  static List<Rule> worthEnforcing(List<Rule> broken, boolean layered) {
    List<Rule> substrings = broken.stream().filter(Rule::requiredSubstring).toList();
    if (layered && !substrings.isEmpty()) {
      return substrings;
    }
    return Stream.concat(
            broken.stream().filter(Rule::contiguous),
            broken.stream().filter(rule -> !rule.contiguous()).limit(1))
        .toList();
  }

  /** The text less each symbol that would complete a forbidden pattern. */
  static int[] censor(int[] text, List<Rule> rules, Control control) {
    Rule[] forbidding = rules.stream().filter(rule -> !rule.required()).toArray(Rule[]::new);
    int[] matched = new int[forbidding.length];
    int[] next = new int[forbidding.length];
    int[] kept = new int[text.length];
    int length = 0;
    for (int symbol : text) {
      boolean allowed = true;
      for (int index = 0; index < forbidding.length; index++) {
        next[index] = forbidding[index].step(matched[index], symbol);
        allowed &= next[index] < forbidding[index].length();
      }
      if (allowed) {
        kept[length++] = symbol;
        int[] previous = matched;
        matched = next;
        next = previous;
      }
      control.poll(4L * forbidding.length);
    }
    return Arrays.copyOf(kept, length);
  }

  private static boolean implies(Rule first, Rule second) {
    return first.required() == second.required()
        && (first.required() ? first.covers(second) : second.covers(first));
  }
}

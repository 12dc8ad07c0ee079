package clcs.solver.presolve;

import clcs.solver.control.Control;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.Strand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be told from the rules themselves, before any search. */
public final class Presolve {
  /** A proof that no answer exists. */
  public sealed interface Refutation {}

  /**
   * The inputs cannot supply a required pattern or an anchor. If each of them has it, they have it
   * on different strands.
   */
  public record Absent(Rule rule, boolean inRows, boolean inColumns) implements Refutation {}

  /** Whatever contains the required pattern contains the forbidden one. */
  public record Contradiction(Rule required, Rule forbidden) implements Refutation {}

  private Presolve() {}

  public static Optional<Refutation> refute(Pair pair, List<Rule> rules, Control control) {
    List<Rule> forbidden = rules.stream().filter(Rule::forbidden).toList();
    for (Rule rule : rules) {
      Optional<Refutation> refutation =
          rule.mandatory() ? refute(pair, rule, forbidden, control) : Optional.empty();
      if (refutation.isPresent()) {
        return refutation;
      }
    }
    return Optional.empty();
  }

  private static Optional<Refutation> refute(
      Pair pair, Rule rule, List<Rule> forbidden, Control control) {
    boolean inRows = false;
    boolean inColumns = false;
    boolean inBoth = false;
    int strands = rule.anchor() ? rule.occurrences().size() : rule.pattern().strands().size();
    for (int strand = 0; strand < strands; strand++) {
      boolean rows;
      boolean columns;
      if (rule.anchor()) {
        Sites sites = rule.occurrences().get(strand);
        rows = sites.inX().count() > 0;
        columns = sites.inY().count() > 0;
      } else {
        Finder finder = new Finder(rule.pattern().strand(strand), pair);
        int end = finder.earliestEnd(0, pair.x(), 0);
        rows = end >= 0;
        columns = finder.earliestEnd(0, pair.y(), 0) >= 0;
        control.poll(4L * (rows && columns ? end : pair.rows()));
      }
      inRows |= rows;
      inColumns |= columns;
      inBoth |= rows && columns;
    }
    if (!inBoth) {
      return Optional.of(new Absent(rule, inRows, inColumns));
    }
    List<int[]> words = words(rule);
    control.poll(4L * forbidden.size() * rule.pattern().longest());
    return forbidden.stream()
        .filter(other -> covers(rule, words, other))
        .findFirst()
        .map(other -> new Contradiction(rule, other));
  }

  /**
   * The rules that decide the answer: not the optional ones that cannot be met, nor those that
   * another implies. Of two that imply each other, the first stays.
   */
  public static List<Rule> essential(Pair pair, List<Rule> rules, Control control) {
    List<Rule> forbidden = rules.stream().filter(Rule::forbidden).toList();
    List<Rule> kept = new ArrayList<>();
    List<List<int[]>> words = rules.stream().map(Presolve::words).toList();
    for (Rule rule : rules) {
      if (rule.optional() && refute(pair, rule, forbidden, control).isPresent()) {
        continue;
      }
      if (kept.stream().noneMatch(other -> implies(other, rule, words))) {
        kept.removeIf(other -> implies(rule, other, words));
        kept.add(rule);
      }
      control.poll(4L * kept.size() * rule.pattern().longest());
    }
    return kept;
  }

  private static boolean implies(Rule first, Rule second, List<List<int[]>> words) {
    if (first.forbidden()) {
      return second.forbidden() && covers(second, words.get(second.index()), first);
    }
    return first.mandatory()
        && second.mandatory()
        && !second.ordered()
        && covers(first, words.get(first.index()), second);
  }

  /** The strings of a literal rule, and otherwise none. */
  private static List<int[]> words(Rule rule) {
    return rule.literal()
        ? rule.pattern().strands().stream().map(Strand::word).toList()
        : List.of();
  }

  /** Whether every text that contains a rule's pattern is known to contain the other's too. */
  private static boolean covers(Rule rule, List<int[]> words, Rule other) {
    if (words.isEmpty()
        || other.anchor()
        || (rule.gapped() && !other.gapped() && other.pattern().longest() > 1)
        || other.pattern().hasEdges()) {
      return false;
    }
    for (int[] word : words) {
      if (other.pattern().endIn(word, 0) < 0) {
        return false;
      }
    }
    return true;
  }
}

package clcs.solver.engine;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.model.Staircase;
import clcs.solver.pattern.Rule;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/**
 * Says which rules a path meets, and where. Anchors and optional ordered substrings can compete for
 * a path. Those that an engine claimed go first, and the others take what is left.
 */
public final class Evaluation {
  private final Path path;
  private final int[] symbols;
  private final LongConsumer onWork;
  private final Map<Integer, Integer> ends = new HashMap<>();
  private final Claims claims = new Claims();

  private final Staircase corners = new Staircase();
  private final Answer answer;

  private Evaluation(Pair pair, List<Rule> rules, Path path, Claims claimed, LongConsumer onWork) {
    this.path = path;
    this.symbols = path.spell(pair);
    this.onWork = onWork;
    findSubstrings(rules, claimed);
    placeAnchors(rules.stream().filter(Rule::anchor).toList(), claimed);
    BitSet broken = new BitSet();
    for (Rule rule : rules) {
      Map<Integer, ?> found = rule.anchor() ? claims.byRule() : ends;
      broken.set(rule.index(), found.containsKey(rule.index()) == rule.forbidden());
    }
    answer =
        new Answer(path, claims, broken, new Answer(path, claims, broken, 0).scoreUnder(rules, 0));
  }

  public static Evaluation of(
      Pair pair, List<Rule> rules, Path path, Claims claimed, LongConsumer onWork) {
    return new Evaluation(pair, rules, path, claimed, onWork);
  }

  public Answer answer() {
    return answer;
  }

  public int[] symbols() {
    return symbols;
  }

  /** The offset after the occurrence that meets a rule other than an anchor. */
  public int end(Rule rule) {
    return ends.getOrDefault(rule.index(), -1);
  }

  private void findSubstrings(List<Rule> rules, Claims claimed) {
    for (Rule rule : rules) {
      int end = rule.anchor() || rule.ordered() ? -1 : endOf(rule, 0);
      if (end >= 0) {
        ends.put(rule.index(), end);
      }
    }
    List<Rule> chain = rules.stream().filter(rule -> rule.ordered() && !rule.anchor()).toList();
    Map<Integer, Integer> kept = inOrder(chain, rule -> true);
    if (kept.size() < chain.size() && chain.stream().anyMatch(Rule::optional)) {
      Map<Integer, Integer> chosen =
          inOrder(chain, rule -> !rule.optional() || claimed.byRule().containsKey(rule.index()));
      kept = worth(chain, chosen) > worth(chain, kept) ? chosen : kept;
    }
    ends.putAll(kept);
    // Keeping the choice makes a second judgement of the same path agree with this one.
    kept.keySet().forEach(index -> claims.byRule().put(index, Claims.Claim.KEPT));
  }

  /** Gives each wanted rule its earliest occurrence after that of the one before. */
  private Map<Integer, Integer> inOrder(List<Rule> chain, Predicate<Rule> wanted) {
    Map<Integer, Integer> found = new HashMap<>();
    int from = 0;
    for (Rule rule : chain) {
      int end = wanted.test(rule) ? endOf(rule, from) : -1;
      if (end >= 0) {
        found.put(rule.index(), end);
        from = end;
      }
    }
    return found;
  }

  private static long worth(List<Rule> chain, Map<Integer, Integer> kept) {
    return chain.stream()
        .filter(rule -> kept.containsKey(rule.index()))
        .mapToLong(rule -> rule.optional() ? rule.weight() : Integer.MAX_VALUE)
        .sum();
  }

  private int endOf(Rule rule, int from) {
    int end = rule.pattern().endIn(symbols, from);
    onWork.accept(
        (1L + rule.pattern().longest() / Long.SIZE) * ((end < 0 ? symbols.length : end) - from));
    return end;
  }

  private void placeAnchors(List<Rule> anchors, Claims claimed) {
    for (Rule rule : anchors) {
      Claims.Claim claim = claimed.byRule().get(rule.index());
      if (claim != null && fits(rule, claim.box(), anchors)) {
        place(rule, claim);
      }
    }
    // Those with no choice go before those that could take their place.
    Comparator<Rule> urgency =
        Comparator.comparing(Rule::optional)
            .thenComparing(rule -> rule.occurrences().stream().mapToLong(Sites::count).sum() > 1);
    for (Rule rule : anchors.stream().sorted(urgency).toList()) {
      for (int strand = 0; strand < rule.occurrences().size(); strand++) {
        findSite(rule, strand, anchors);
      }
    }
  }

  private void findSite(Rule rule, int strand, List<Rule> anchors) {
    Sites sites = rule.occurrences().get(strand);
    Spans inY = sites.inY();
    for (int span = 0; span < sites.inX().count(); span++) {
      int row = sites.inX().starts()[span];
      for (int other = inY.firstFrom(path.firstColumn(row)), last = path.lastColumn(row);
          other < inY.count() && inY.starts()[other] <= last;
          other++) {
        if (claims.byRule().containsKey(rule.index())) {
          return;
        }
        if (fits(rule, sites.box(span, other), anchors)) {
          place(rule, new Claims.Claim(sites.box(span, other), strand));
        }
        onWork.accept(100);
      }
      onWork.accept(100);
    }
  }

  private boolean fits(Rule rule, Box box, List<Rule> anchors) {
    if (!corners.admits(box)
        || !path.passes(box.top(), box.left())
        || !path.passes(box.bottom(), box.right())) {
      return false;
    }
    for (Rule other : rule.ordered() ? anchors : List.<Rule>of()) {
      Claims.Claim claim = claims.byRule().get(other.index());
      if (claim != null
          && !(other.index() < rule.index()
              ? precedes(claim.box(), box)
              : precedes(box, claim.box()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean precedes(Box first, Box second) {
    return first.bottom() <= second.top() && first.right() <= second.left();
  }

  private void place(Rule rule, Claims.Claim claim) {
    claims.byRule().put(rule.index(), claim);
    corners.add(claim.box());
  }
}

package clcs.solver.presolve;

import clcs.solver.model.Box;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Bounds the weight that one answer can collect. Without that, a heavy anchor that crosses the
 * others would leave room in every threshold for any loss of symbols, and so open the whole grid.
 *
 * <p>The sites that an answer keeps, in the order of their first corners, form a sequence in which
 * each lies on one monotone line with the next. So none has more weight than the heaviest such
 * sequence. The rules that are left out of that question count as met.
 */
public final class Weights {
  /** The heaviest sequence takes time in the square of this. */
  private static final int MOST_SITES = 3000;

  /** More than all weights, so that the heaviest sequence keeps every mandatory anchor. */
  private static final long MANDATORY = 1L << 32;

  private record Site(Rule rule, Box box) {}

  private Weights() {}

  public static int collectable(List<Rule> rules) {
    if (rules.stream().noneMatch(rule -> rule.anchor() && rule.weight() > 0)) {
      return rules.stream().mapToInt(Rule::weight).sum();
    }
    // A sequence may have an anchor at several of its sites, so taking those in can do harm too.
    return (int) Math.max(0, Math.min(bound(rules, 1), bound(rules, Long.SIZE)));
  }

  /** The bound from the optional anchors with so few sites, and the mandatory ones with one. */
  private static long bound(List<Rule> rules, int sitesEach) {
    List<Site> sites = new ArrayList<>();
    long others = 0;
    for (Rule rule : rules) {
      long count = rule.occurrences().stream().mapToLong(Sites::count).sum();
      if (!rule.anchor()
          || count > (rule.optional() ? sitesEach : 1)
          || sites.size() + count > MOST_SITES) {
        others += rule.weight();
        continue;
      }
      others -= rule.optional() ? 0 : MANDATORY;
      for (Sites strand : rule.occurrences()) {
        for (int site = 0, inY = strand.inY().count(); site < strand.count(); site++) {
          sites.add(new Site(rule, strand.box(site / inY, site % inY)));
        }
      }
    }
    sites.sort(
        Comparator.comparingInt((Site site) -> site.box.top())
            .thenComparingInt(site -> site.box.left()));
    long[] heaviest = new long[sites.size()];
    for (int last = 0; last < heaviest.length; last++) {
      Site site = sites.get(last);
      for (int before = last - 1; before >= 0; before--) {
        if (heaviest[before] > heaviest[last] && mayFollow(sites.get(before), site)) {
          heaviest[last] = heaviest[before];
        }
      }
      heaviest[last] += site.rule.optional() ? site.rule.weight() : MANDATORY;
    }
    return others + Arrays.stream(heaviest).max().orElse(0);
  }

  private static boolean mayFollow(Site earlier, Site later) {
    Box first = earlier.box;
    Box second = later.box;
    if (later.rule.ordered()) {
      return earlier.rule.index() < later.rule.index()
          && first.bottom() <= second.top()
          && first.right() <= second.left();
    }
    return earlier.rule.index() != later.rule.index()
        && first.left() <= second.left()
        && (long) (second.top() - first.bottom()) * (second.left() - first.right()) >= 0
        && (long) (second.bottom() - first.bottom()) * (second.right() - first.right()) >= 0;
  }
}

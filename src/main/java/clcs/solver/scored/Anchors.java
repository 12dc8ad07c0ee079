package clcs.solver.scored;

import clcs.solver.model.Box;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Product.Site;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * The sites of the enforced anchors, and the Lagrangian relaxation that lets a plain sweep feel
 * them.
 *
 * <p>A site has a bonus b, which any path collects at each of its two corners. An answer that keeps
 * an anchor of weight w there (0 for a mandatory one) earns w: the two bonuses, and a <i>credit</i>
 * of w - 2b. So no answer scores more than the best path with bonuses plus the most credit that an
 * answer can have. That holds for any bonuses that are not negative: they affect only the speed.
 *
 * <p>Usually an anchor's sites share one b, and every path is granted the credit. An optional
 * anchor's 2b is at most w, so an answer that drops it only loses by that. The credits of optional,
 * ordered anchors are left to a {@link Chain}, because the order may rule out most of them.
 */
final class Anchors {
  /** An anchor with more sites than this has a cheap one, and gets no bonus. */
  private static final int MOST_SITES = 64;

  /** A chain takes time in the square of its sites. */
  private static final int MOST_CHAINED_SITES = 4096;

  /** All the bonuses together, which keeps a path's score within an int. */
  private static final long MOST_BONUS = 1_000_000_000;

  final Chain chain;

  /** The credit of the best chain of all. */
  final int chainCredit;

  private final List<Rule> rules;
  private final Map<Site, Integer> bonuses = new HashMap<>();

  /** By slot. */
  private final int[] granted;

  /**
   * Each row in which a site starts with that anchor's slot, as a {@link ScoredGrid#cell}, sorted.
   */
  private final long[] starts;

  /** {@code plain} is a best path under no rules. */
  Anchors(List<Rule> rules, Path plain, Scores scores) {
    this.rules = rules;
    granted = rules.stream().mapToInt(Rule::weight).toArray();
    long count = rules.stream().mapToLong(Anchors::count).filter(n -> n <= MOST_SITES).sum();
    boolean chains =
        count <= MOST_CHAINED_SITES
            && rules.stream().anyMatch(rule -> rule.anchor() && rule.ordered() && rule.optional());
    List<Site> chained = new ArrayList<>();
    LongStream.Builder all = LongStream.builder();

    for (int slot = 0; slot < rules.size(); slot++) {
      Rule rule = rules.get(slot);

      for (Sites strand : rule.occurrences()) {
        for (int row : strand.count() == 0 ? new int[0] : strand.inX().starts()) {
          all.add(ScoredGrid.cell(row, slot));
        }
      }
      if (count(rule) > 0 && count(rule) <= MOST_SITES) {
        List<Site> sites = sites(slot);
        chained.addAll(chains && rule.ordered() ? sites : List.of());
        long[] costs = sites.stream().mapToLong(site -> cost(site.box(), plain, scores)).toArray();
        setBonuses(sites, costs, chains && rule.ordered() && rule.optional(), MOST_BONUS / count);
      }
    }
    starts = all.build().sorted().distinct().toArray();

    chain = new Chain(rules, chained, this::chainCredit);
    chainCredit = (int) Math.max(0, chain.ahead(0));
  }

  /**
   * The bound is tight if the best path with bonuses takes each anchor once, so 2b lies between the
   * costs of its two cheapest sites. In a chain, a site's credit should be what it really adds.
   */
  private void setBonuses(List<Site> sites, long[] costs, boolean inChain, long most) {
    int slot = sites.get(0).slot();
    Rule rule = rules.get(slot);
    long limit = rule.optional() ? Math.min(most, rule.weight()) : most;
    long[] sorted = Arrays.stream(costs).sorted().toArray();
    long between = sorted.length == 1 ? limit : (sorted[0] + sorted[1]) / 2;
    for (int at = 0; at < costs.length; at++) {
      bonuses.put(sites.get(at), (int) (Math.min(limit, inChain ? costs[at] : between) / 2));
    }
    granted[slot] = inChain ? 0 : rule.weight() - 2 * bonus(sites.get(0));
  }

  /** A guess: a gap from the plain path out to the site and one back, in place of as many pairs. */
  private static long cost(Box box, Path plain, Scores scores) {
    long away =
        Math.max(away(plain, box.top(), box.left()), away(plain, box.bottom(), box.right()));
    return away <= 0 ? 0 : 2L * scores.open() + away * Math.max(1, scores.bestPair(0, true));
  }

  private static int away(Path plain, int row, int column) {
    return Math.max(plain.firstColumn(row) - column, column - plain.lastColumn(row));
  }

  /** What this takes while it is built. */
  static long bytes(List<Rule> rules) {
    long bytes = 0;
    for (Rule rule : rules) {
      bytes += 3 * rule.occurrences().stream().mapToLong(sites -> sites.inX().bytes()).sum();
      bytes += count(rule) <= MOST_SITES ? 450 * count(rule) : 0;
    }
    return bytes;
  }

  private static long count(Rule rule) {
    return rule.occurrences().stream().mapToLong(Sites::count).sum();
  }

  private List<Site> sites(int slot) {
    List<Site> all = new ArrayList<>();
    for (int strand = 0; strand < rules.get(slot).occurrences().size(); strand++) {
      Sites sites = rules.get(slot).occurrences().get(strand);
      for (int at = 0; at < sites.count(); at++) {
        all.add(
            new Site(slot, sites.box(at / sites.inY().count(), at % sites.inY().count()), strand));
      }
    }
    return all;
  }

  /** The bonuses of all sites, by {@link ScoredGrid#cell}. */
  NavigableMap<Long, Integer> byCell() {
    NavigableMap<Long, Integer> cells = new TreeMap<>();
    bonuses.forEach(
        (site, bonus) -> {
          cells.merge(ScoredGrid.cell(site.box().top(), site.box().left()), bonus, Integer::sum);
          cells.merge(
              ScoredGrid.cell(site.box().bottom(), site.box().right()), bonus, Integer::sum);
        });
    cells.values().removeIf(bonus -> bonus == 0);
    return cells;
  }

  int slots() {
    return granted.length;
  }

  int bonus(Site site) {
    return bonuses.getOrDefault(site, 0);
  }

  /** The credit that every path is granted for a rule, and gives back if it gives that rule up. */
  int granted(int slot) {
    return granted[slot];
  }

  /** The rest of a site's credit, which a path earns by taking it. */
  int chainCredit(Site site) {
    return rules.get(site.slot()).weight() - 2 * bonus(site) - granted[site.slot()];
  }

  /** The sites that start in a stretch of a row, by column and then by slot. */
  List<Site> startingIn(int row, int first, int last) {
    List<Site> found = new ArrayList<>();
    for (int slot : slotsIn(starts, row)) {
      List<Sites> strands = rules.get(slot).occurrences();
      for (int strand = 0; strand < strands.size(); strand++) {
        Sites sites = strands.get(strand);
        Spans inY = sites.inY();
        for (int x = sites.inX().firstFrom(row); x < sites.inX().firstFrom(row + 1); x++) {
          for (int y = inY.firstFrom(first); y < inY.count() && inY.starts()[y] <= last; y++) {
            found.add(new Site(slot, sites.box(x, y), strand));
          }
        }
      }
    }
    found.sort(Comparator.comparingInt(site -> site.box().left()));
    return found;
  }

  /** The next row after this one in which a site starts, or the largest int. */
  int nextStart(int row) {
    int at = Spans.firstWhere(starts.length, next -> ScoredGrid.row(starts[next]) > row);
    return at < starts.length ? ScoredGrid.row(starts[at]) : Integer.MAX_VALUE;
  }

  /** The slots that a sorted list of {@link ScoredGrid#cell cells} has with a row. */
  static int[] slotsIn(long[] cells, int row) {
    int from = Spans.firstWhere(cells.length, at -> ScoredGrid.row(cells[at]) >= row);
    int to = Spans.firstWhere(cells.length, at -> ScoredGrid.row(cells[at]) > row);
    int[] slots = new int[to - from];
    Arrays.setAll(slots, at -> ScoredGrid.column(cells[from + at]));
    return slots;
  }
}

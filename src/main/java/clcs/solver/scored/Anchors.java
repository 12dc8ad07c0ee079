package clcs.solver.scored;

import clcs.solver.model.Box;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Product;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * The sites of the enforced anchors, and the Lagrangian relaxation that lets a plain sweep feel
 * them.
 *
 * <p>Each anchor has a bonus b, which a path collects at each corner of any of its sites. A path
 * that keeps the anchor collects at least 2b, and an optional anchor's 2b is at most its weight w.
 * So whether or not it keeps it, an answer earns no more from the anchor than its bonuses plus w -
 * 2b, where w is 0 for a mandatory one. That holds for any b: the choice affects only the speed.
 */
final class Anchors {
  /** An anchor with more sites than this has a cheap one, and gets no bonus. */
  private static final int MOST_SITES = 64;

  /** All the bonuses together, which keeps a path's score within an int. */
  private static final long MOST_BONUS = 1_000_000_000;

  /** By slot. */
  private final int[] bonuses;

  private final List<Rule> rules;

  /** Each row in which a site starts with that anchor's slot, as a {@link Grid#cell}, sorted. */
  private final long[] starts;

  /** The same for the last such row of each optional anchor that is in no order. */
  private final long[] lastStarts;

  /** {@code plain} is a best path under no rules. */
  Anchors(List<Rule> rules, Path plain, Scores scores) {
    this.rules = rules;
    bonuses = new int[rules.size()];
    long sites = rules.stream().mapToLong(Anchors::sites).filter(n -> n <= MOST_SITES).sum();
    LongStream.Builder all = LongStream.builder();
    LongStream.Builder last = LongStream.builder();
    for (int slot = 0; slot < rules.size(); slot++) {
      Rule rule = rules.get(slot);
      int lastRow = -1;
      for (Sites strand : rule.occurrences()) {
        for (int row : strand.count() == 0 ? new int[0] : strand.inX().starts()) {
          all.add(Grid.cell(row, slot));
          lastRow = Math.max(lastRow, row);
        }
      }
      if (lastRow >= 0 && rule.optional() && !rule.ordered()) {
        last.add(Grid.cell(lastRow, slot));
      }
      if (lastRow >= 0 && sites(rule) <= MOST_SITES) {
        bonuses[slot] = (int) (Math.min(multiplier(rule, plain, scores), MOST_BONUS / sites) / 2);
      }
    }
    starts = all.build().sorted().distinct().toArray();
    lastStarts = last.build().sorted().toArray();
  }

  /** What this takes while it is built. */
  static long bytes(List<Rule> rules) {
    return rules.stream()
        .mapToLong(
            rule ->
                3 * rule.occurrences().stream().mapToLong(sites -> sites.inX().bytes()).sum()
                    + (sites(rule) <= MOST_SITES ? 320 * sites(rule) : 0))
        .sum();
  }

  private static long sites(Rule rule) {
    return rule.occurrences().stream().mapToLong(Sites::count).sum();
  }

  /**
   * The bound is tight if the best relaxed path takes the anchor once. So the multiplier lies
   * between the costs of its two cheapest sites, guessed from how far they are from the plain path.
   */
  private static long multiplier(Rule rule, Path plain, Scores scores) {
    long[] costs =
        boxes(rule).stream()
            .mapToLong(
                box ->
                    Math.max(
                        detour(plain, box.top(), box.left(), scores),
                        detour(plain, box.bottom(), box.right(), scores)))
            .sorted()
            .toArray();
    long between = costs.length == 1 ? MOST_BONUS : (costs[0] + costs[1]) / 2;
    return rule.optional() ? Math.min(rule.weight(), between) : between;
  }

  /** A gap out to a cell and one back, in place of as many pairs. */
  private static long detour(Path plain, int row, int column, Scores scores) {
    long away = Math.max(plain.firstColumn(row) - column, column - plain.lastColumn(row));
    return away <= 0 ? 0 : 2L * scores.open() + away * Math.max(1, scores.bestPair(0, true));
  }

  private static List<Box> boxes(Rule rule) {
    List<Box> boxes = new ArrayList<>();
    for (Sites sites : rule.occurrences()) {
      for (int site = 0; site < sites.count(); site++) {
        boxes.add(sites.box(site / sites.inY().count(), site % sites.inY().count()));
      }
    }
    return boxes;
  }

  /** The bonuses of all anchors, by {@link Grid#cell}. */
  NavigableMap<Long, Integer> byCell() {
    NavigableMap<Long, Integer> cells = new TreeMap<>();
    for (int slot = 0; slot < bonuses.length; slot++) {
      for (Box box : bonuses[slot] == 0 ? List.<Box>of() : boxes(rules.get(slot))) {
        cells.merge(Grid.cell(box.top(), box.left()), bonuses[slot], Integer::sum);
        cells.merge(Grid.cell(box.bottom(), box.right()), bonuses[slot], Integer::sum);
      }
    }
    return cells;
  }

  int slots() {
    return bonuses.length;
  }

  int bonus(int slot) {
    return bonuses[slot];
  }

  /** What every path is granted for a rule, w - 2b, and must give back if it gives that rule up. */
  int credit(int slot) {
    return rules.get(slot).weight() - 2 * bonuses[slot];
  }

  /** The sites that start in a stretch of a row, by column and then by slot. */
  List<Product.Site> startingIn(int row, int first, int last) {
    List<Product.Site> found = new ArrayList<>();
    for (int slot : slotsIn(starts, row)) {
      List<Sites> strands = rules.get(slot).occurrences();
      for (int strand = 0; strand < strands.size(); strand++) {
        Sites sites = strands.get(strand);
        Spans inY = sites.inY();
        for (int x = sites.inX().firstFrom(row); x < sites.inX().firstFrom(row + 1); x++) {
          for (int y = inY.firstFrom(first); y < inY.count() && inY.starts()[y] <= last; y++) {
            found.add(new Product.Site(slot, sites.box(x, y), strand));
          }
        }
      }
    }
    found.sort(Comparator.comparingInt(site -> site.box().left()));
    return found;
  }

  /** The optional anchors, in no order, that a path cannot begin after this row. */
  int[] expiringIn(int row) {
    return slotsIn(lastStarts, row);
  }

  private static int[] slotsIn(long[] cells, int row) {
    int from = Spans.firstWhere(cells.length, at -> Grid.row(cells[at]) >= row);
    int to = Spans.firstWhere(cells.length, at -> Grid.row(cells[at]) > row);
    int[] slots = new int[to - from];
    Arrays.setAll(slots, at -> Grid.column(cells[from + at]));
    return slots;
  }
}

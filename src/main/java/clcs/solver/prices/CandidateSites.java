package clcs.solver.prices;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Product;
import clcs.solver.pattern.Rule;
import clcs.solver.proof.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Guesses where rules are cheap, from the plain LCS alone: a site costs at most the plain matches
 * in its rows and columns, less its own.
 */
final class CandidateSites {
  private static final int WINDOWS_TRIED = 4;

  /** A site, and what it costs at most. */
  record Guess(Box site, int cost) {}

  /** Sites for the first rules of a chain, of which this is the last, and what they cost. */
  private record Link(int slot, Box site, long cost, @Nullable Link before) {}

  private interface Visitor {
    /** Returns a cost at which sites are of no more interest. */
    int visit(Guess guess);
  }

  /** The plain LCS's length above each row, and left of each column. */
  private final int[] above;

  private final int[] leftOf;

  CandidateSites(Pair pair, Path plain) {
    above = new int[pair.rows() + 1];
    leftOf = new int[pair.columns() + 1];
    for (int run = 0; run < plain.runCount(); run++) {
      Arrays.fill(above, plain.row(run) + 1, plain.row(run) + 1 + plain.runLength(run), 1);
      Arrays.fill(leftOf, plain.column(run) + 1, plain.column(run) + 1 + plain.runLength(run), 1);
    }
    for (int[] counts : List.of(above, leftOf)) {
      for (int at = 1; at < counts.length; at++) {
        counts[at] += counts[at - 1];
      }
    }
  }

  /** The symbols of the plain LCS between two rows. */
  int plainMatches(int top, int bottom) {
    return above[bottom] - above[top];
  }

  /** Visits the cheapest site of each span in X. */
  private void visit(Rule rule, List<Sites> strands, Visitor visitor) {
    int tooDear = Integer.MAX_VALUE;
    for (Sites sites : strands) {
      Spans inX = sites.inX();
      Spans inY = sites.inY();
      for (int span = 0, near = 0; span < inX.count() && inY.count() > 0; span++) {
        int from = above[inX.starts()[span]];
        int to = above[inX.ends()[span]];
        int gain = rule.anchor() ? to - from : rule.pattern().longest();
        if (to - from - gain >= tooDear) {
          continue;
        }
        while (near + 1 < inY.count() && leftOf[inY.starts()[near]] < from) {
          near++;
        }
        int best = near;
        int fewest = Integer.MAX_VALUE;
        for (int other = near; other >= 0 && other > near - WINDOWS_TRIED; other--) {
          int lost =
              Math.max(to, leftOf[inY.ends()[other]]) - Math.min(from, leftOf[inY.starts()[other]]);
          best = lost < fewest ? other : best;
          fewest = Math.min(fewest, lost);
        }
        if (fewest - gain < tooDear) {
          tooDear = visitor.visit(new Guess(sites.box(span, best), fewest - gain));
        }
      }
    }
  }

  /** The {@code count} cheapest sites in different rows, best first. */
  List<Guess> cheapest(Rule rule, List<Sites> strands, int count) {
    List<Guess> best = new ArrayList<>();
    visit(
        rule,
        strands,
        guess -> {
          if (best.stream().noneMatch(other -> overlap(other, guess) && other.cost <= guess.cost)) {
            best.removeIf(other -> overlap(other, guess));
            best.add(Spans.firstWhere(best.size(), at -> best.get(at).cost > guess.cost), guess);
            best.subList(Math.min(count, best.size()), best.size()).clear();
          }
          return best.size() < count ? Integer.MAX_VALUE : best.get(count - 1).cost;
        });
    return best;
  }

  private static boolean overlap(Guess first, Guess second) {
    return first.site.top() < second.site.bottom() && second.site.top() < first.site.bottom();
  }

  /** The cheapest sites that follow one another in the order of a chain, by slot; or none. */
  Map<Integer, Box> inOrder(Relaxation relaxation, int[] chain, Function<Rule, List<Sites>> sites) {
    // Each link ends in a later row than the one before it, and costs less.
    List<Link> links = List.of(new Link(Product.NONE, new Box(0, 0, 0, 0), 0, null));
    for (int slot : chain) {
      Rule rule = relaxation.rule(slot);
      List<Link> earlier = links;
      List<Link> longer = new ArrayList<>(rule.optional() ? links : List.of());
      visit(
          rule,
          sites.apply(rule),
          guess -> {
            Box site = guess.site;
            int last =
                Spans.firstWhere(earlier.size(), at -> earlier.get(at).site.bottom() > site.top())
                    - 1;
            while (last >= 0 && earlier.get(last).site.right() > site.left()) {
              last--;
            }
            if (last >= 0) {
              Link before = earlier.get(last);
              longer.add(new Link(slot, site, before.cost + guess.cost - rule.weight(), before));
            }
            return Integer.MAX_VALUE;
          });
      longer.sort(Comparator.comparingInt(link -> link.site.bottom()));
      links = new ArrayList<>();
      for (Link link : longer) {
        if (links.isEmpty() || link.cost < links.get(links.size() - 1).cost) {
          links.add(link);
        }
      }
    }
    Map<Integer, Box> chosen = new HashMap<>();
    for (Link link = links.isEmpty() ? null : links.get(links.size() - 1);
        link != null && link.before != null;
        link = link.before) {
      chosen.put(link.slot, link.site);
    }
    return chosen;
  }
}

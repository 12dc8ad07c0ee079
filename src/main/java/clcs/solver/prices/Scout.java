package clcs.solver.prices;

import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Guesses where a rule is cheap, from the plain LCS alone: a site costs at most the plain matches
 * in its rows and columns, less its own.
 */
final class Scout {
  private static final int MOST_SITES = Integer.getInteger("sites", 6);
  private static final int SPREAD = Integer.getInteger("spread", 6);
  private static final int WINDOWS_TRIED = 4;

  /** A site, and what it costs at most. */
  record Guess(Box site, int cost) {}

  /** The plain LCS's length above each row, and left of each column. */
  private final int[] above;

  private final int[] leftOf;

  Scout(Pair pair, Path plain) {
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

  /** The cheapest sites in different rows, best first. A site adds at most {@code length}. */
  List<Guess> guesses(List<Sites> strands, int length) {
    List<Guess> best = new ArrayList<>();
    int worst = Integer.MAX_VALUE;
    for (Sites sites : strands) {
      Spans inX = sites.inX();
      Spans inY = sites.inY();
      for (int span = 0, near = 0; span < inX.count() && inY.count() > 0; span++) {
        int from = above[inX.starts()[span]];
        int to = above[inX.ends()[span]];
        if (to - from - length >= worst) {
          continue;
        }
        while (near + 1 < inY.count() && leftOf[inY.starts()[near]] < from) {
          near++;
        }
        for (int other = near; other >= 0 && other > near - WINDOWS_TRIED; other--) {
          int lost =
              Math.max(to, leftOf[inY.ends()[other]]) - Math.min(from, leftOf[inY.starts()[other]]);
          if (lost - length < worst) {
            insert(best, new Guess(sites.box(span, other), lost - length));
            worst = best.get(0).cost + SPREAD + 1;
            worst =
                best.size() < MOST_SITES ? worst : Math.min(worst, best.get(MOST_SITES - 1).cost);
          }
        }
      }
    }
    return best.stream().filter(guess -> guess.cost <= best.get(0).cost + SPREAD).toList();
  }

  private static void insert(List<Guess> best, Guess guess) {
    for (Guess other : best) {
      if (overlap(other.site, guess.site) && other.cost <= guess.cost) {
        return;
      }
    }
    best.removeIf(other -> overlap(other.site, guess.site));
    best.add(Spans.firstWhere(best.size(), at -> best.get(at).cost > guess.cost), guess);
    if (best.size() > MOST_SITES) {
      best.remove(MOST_SITES);
    }
  }

  private static boolean overlap(Box first, Box second) {
    return first.top() < second.bottom() && second.top() < first.bottom();
  }
}

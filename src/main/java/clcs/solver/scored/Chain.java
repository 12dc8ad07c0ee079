package clcs.solver.scored;

import clcs.solver.model.Box;
import clcs.solver.pattern.Product.Site;
import clcs.solver.pattern.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The most credit that a path can still earn from ordered anchors, of which the order may allow
 * only some. The sites that an answer keeps follow one another, in the grid and in the list, and
 * leave out no mandatory anchor. So no answer earns more than the best such chain of sites.
 */
final class Chain {
  /** The credit of a chain that cannot be completed. */
  private static final long NONE = -(1L << 40);

  /** By slot. */
  private final List<Site> sites;

  /** For each site, the credit of the best chain that starts with it. */
  private final long[] chains;

  /** For each slot, whether it has sites here and may not be left out. */
  private final boolean[] mandatory;

  /** For each slot, the best chain from that slot on, among the sites from the present row on. */
  private final long[] ahead;

  private long most;
  private int fromRow = Integer.MAX_VALUE;
  private int toRow;

  /** {@code sites} has all the sites of some of the ordered anchors, by slot. */
  Chain(List<Rule> rules, List<Site> sites, ToIntFunction<Site> credit) {
    this.sites = sites;
    chains = new long[sites.size()];
    mandatory = new boolean[rules.size()];
    ahead = new long[rules.size() + 1];
    sites.forEach(site -> mandatory[site.slot()] = rules.get(site.slot()).mandatory());
    for (int at = sites.size() - 1; at >= 0; at--) {
      Site site = sites.get(at);
      look(site.box().bottom(), site.box().right(), site.slot() + 1);
      chains[at] = credit.applyAsInt(site) + ahead[site.slot() + 1];
    }
    moveTo(0);
  }

  /** Fills {@link #ahead} down to a slot, from the sites that start at or after a cell. */
  private void look(int row, int column, int firstSlot) {
    int at = sites.size() - 1;
    for (int slot = mandatory.length - 1; slot >= firstSlot; slot--) {
      ahead[slot] = mandatory[slot] ? NONE : ahead[slot + 1];
      for (; at >= 0 && sites.get(at).slot() == slot; at--) {
        Box box = sites.get(at).box();
        if (box.top() >= row && box.left() >= column) {
          ahead[slot] = Math.max(ahead[slot], chains[at]);
        }
      }
    }
  }

  /** Leaves out the sites that start above a row. */
  void moveTo(int row) {
    if (row < fromRow || row > toRow) {
      look(row, 0, 0);
      most = Arrays.stream(ahead).max().orElseThrow();
      fromRow = row;
      toRow =
          sites.stream()
              .mapToInt(site -> site.box().top())
              .filter(top -> top >= row)
              .min()
              .orElse(Integer.MAX_VALUE);
    }
  }

  boolean isEmpty() {
    return sites.isEmpty();
  }

  /** For a path that is done with the slots before this one. */
  long ahead(int slot) {
    return ahead[slot];
  }

  /** For any path. */
  long most() {
    return most;
  }
}

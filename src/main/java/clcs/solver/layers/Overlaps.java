package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.model.Subsequences;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Links each site to the sites that its motif can overlap. If the last k symbols of q are the first
 * k of p, then p may follow q after only its other symbols. The site of q to use is the last one
 * that leaves room for those, in X and in Y.
 */
final class Overlaps {
  private static final int LINK_BYTES = 48;

  /** A site whose motif ends with the first {@code shared} symbols of the linked site's motif. */
  record Link(int site, int shared) {}

  private record Overlap(Motif before, int motif, int shared) {}

  private final List<Site> sites;
  private final Control control;
  private final Memory.Lease memory;
  private final Pair pair;

  Overlaps(List<Site> sites, Pair pair, Control control, Memory.Lease memory) {
    this.sites = sites;
    this.pair = pair;
    this.control = control;
    this.memory = memory;
  }

  /** Every k for which the last k symbols of {@code first} begin {@code second}, longest first. */
  static List<Integer> between(Rule first, Rule second) {
    List<Integer> lengths = new ArrayList<>();
    int[] symbols = first.pattern();
    int matched = 0;
    for (int at = Math.max(1, symbols.length - second.length() + 1); at < symbols.length; at++) {
      matched = second.step(matched, symbols[at]);
    }
    for (; matched > 0; matched = second.border(matched)) {
      lengths.add(matched);
    }
    return lengths;
  }

  /** The links of each site. */
  List<List<Link>> link(List<Motif> motifs) {
    List<List<Link>> links = new ArrayList<>(Collections.nCopies(sites.size(), List.of()));
    for (int motif = 0; motif < motifs.size(); motif++) {
      List<Overlap> overlaps = new ArrayList<>();
      for (int before = 0; before < motifs.size(); before++) {
        if (before != motif) {
          for (int shared : between(motifs.get(before).rule, motifs.get(motif).rule)) {
            overlaps.add(new Overlap(motifs.get(before), before, shared));
          }
        }
      }
      if (!overlaps.isEmpty()) {
        link(motif, motifs.get(motif).rule.pattern(), overlaps, links);
      }
    }
    return links;
  }

  private void link(int motif, int[] pattern, List<Overlap> overlaps, List<List<Link>> links) {
    Map<Integer, int[]> bottoms = new HashMap<>();
    Map<Integer, int[]> rights = new HashMap<>();
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      if (site.motif() != motif) {
        continue;
      }
      int[] bottom =
          bottoms.computeIfAbsent(site.bottom(), end -> ends(pattern, overlaps, end, true));
      int[] right =
          rights.computeIfAbsent(site.right(), end -> ends(pattern, overlaps, end, false));
      List<Link> found = new ArrayList<>();
      for (int k = 0; k < overlaps.size(); k++) {
        Site wanted = new Site(overlaps.get(k).motif(), 0, 0, bottom[k], right[k], 0);
        int before = Collections.binarySearch(sites, wanted, Site.BY_END);
        if (before >= 0) {
          found.add(new Link(before, overlaps.get(k).shared()));
        }
      }
      memory.add((long) LINK_BYTES * found.size());
      links.set(index, List.copyOf(found));
      control.poll(100L * overlaps.size());
    }
  }

  /**
   * For each overlap, where the earlier motif's window ends if the pattern's ends at {@code end}.
   */
  private int[] ends(int[] pattern, List<Overlap> overlaps, int end, boolean inX) {
    int[] starts = new int[pattern.length];
    control.poll(end - Subsequences.latestStarts(pattern, inX ? pair.x() : pair.y(), end, starts));
    memory.add(LINK_BYTES + (long) Integer.BYTES * overlaps.size());
    int[] ends = new int[overlaps.size()];
    for (int k = 0; k < ends.length; k++) {
      Overlap overlap = overlaps.get(k);
      Windows windows = inX ? overlap.before().inX : overlap.before().inY;
      int window = windows.lastEndingBy(starts[overlap.shared()]);
      ends[k] = window < 0 ? -1 : windows.end(window);
    }
    return ends;
  }
}

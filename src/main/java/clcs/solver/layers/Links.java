package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Subsequences;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links each site to the sites that its motif can overlap. If the last k symbols of q are the first
 * k of p, then p may follow q after only its other symbols. The site of q to use is the last one
 * that leaves room for those, in X and in Y.
 */
final class Links implements AutoCloseable {
  static final int NONE = -1;

  private static final int ARRAY_BYTES = 24;
  private static final int OVERLAP_BYTES = 36;
  private static final int LOOKUP_WORK = 20;

  private record Overlap(int motif, int shared) {}

  /** The window in Y of each site, apart from the sites so that searching it stays in the cache. */
  private final int[] windowsInY;

  private final Control control;
  private final Memory.Lease memory;
  private final Entry[] entries;

  /** What is known of one motif. */
  private final class Entry {
    final Motif motif;
    final List<Overlap> overlaps = new ArrayList<>();

    /** The sites of a window in X are neighbours in the list: this many, ending at this index. */
    final int[] siteCounts;

    final int[] siteEnds;
    final Earlier inX;
    final Earlier inY;

    Entry(Motif motif, Grid grid) {
      this.motif = motif;
      memory.add(Integer.BYTES * (3L * motif.inX.count() + motif.inY.count()));
      siteCounts = new int[motif.inX.count()];
      siteEnds = new int[motif.inX.count()];
      inX = new Earlier(this, grid.pair().x(), true);
      inY = new Earlier(this, grid.pair().y(), false);
    }
  }

  /** For a motif's windows in one input, each overlap's earlier window, found when first needed. */
  private final class Earlier {
    private final Entry entry;
    private final int[] text;
    private final boolean inX;
    private final int[] @Nullable [] found;

    Earlier(Entry entry, int[] text, boolean inX) {
      this.entry = entry;
      this.text = text;
      this.inX = inX;
      this.found = new int[windows(entry.motif).count()][];
    }

    int window(int window, int overlap) {
      int[] earlier = found[window];
      if (earlier == null) {
        earlier = find(windows(entry.motif).end(window));
        found[window] = earlier;
      }
      return earlier[overlap];
    }

    private int[] find(int end) {
      int[] starts = new int[entry.motif.length()];
      control.poll(end - Subsequences.latestStarts(entry.motif.rule.pattern(), text, end, starts));
      memory.add(ARRAY_BYTES + (long) Integer.BYTES * entry.overlaps.size());
      int[] earlier = new int[entry.overlaps.size()];
      for (int index = 0; index < earlier.length; index++) {
        Overlap overlap = entry.overlaps.get(index);
        earlier[index] =
            windows(entries[overlap.motif()].motif).lastEndingBy(starts[overlap.shared()]);
      }
      control.poll((long) LOOKUP_WORK * earlier.length);
      return earlier;
    }

    private Windows windows(Motif motif) {
      return inX ? motif.inX : motif.inY;
    }
  }

  Links(Grid grid, List<Motif> motifs, List<Site> sites) {
    this.windowsInY = sites.stream().mapToInt(Site::inY).toArray();
    this.control = grid.control();
    this.memory = control.memory().lease(Survey.PURPOSE);
    this.entries = motifs.stream().map(motif -> new Entry(motif, grid)).toArray(Entry[]::new);
    for (Entry entry : entries) {
      for (int before = 0; before < entries.length; before++) {
        for (int shared : motifs.get(before).rule.overlaps(entry.motif.rule)) {
          if (entries[before] != entry) {
            memory.add(OVERLAP_BYTES);
            entry.overlaps.add(new Overlap(before, shared));
          }
        }
        control.poll(entry.motif.length());
      }
    }
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      entries[site.motif()].siteCounts[site.inX()]++;
      entries[site.motif()].siteEnds[site.inX()] = index + 1;
    }
  }

  /** The number of ways in which a site's motif can overlap another. */
  int count(Site site) {
    return entries[site.motif()].overlaps.size();
  }

  /** The number of symbols that the two motifs share in one of those ways. */
  int shared(Site site, int overlap) {
    return entries[site.motif()].overlaps.get(overlap).shared();
  }

  /** The index of the site that comes before in one of those ways, or {@link #NONE}. */
  int before(Site site, int overlap) {
    Entry entry = entries[site.motif()];
    control.poll(LOOKUP_WORK);
    Entry earlier = entries[entry.overlaps.get(overlap).motif()];
    int inX = entry.inX.window(site.inX(), overlap);
    if (inX < 0 || earlier.siteCounts[inX] == 0) {
      return NONE;
    }
    int inY = entry.inY.window(site.inY(), overlap);
    int high = earlier.siteEnds[inX] - 1;
    int low = high + 1 - earlier.siteCounts[inX];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (windowsInY[middle] < inY) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return windowsInY[low] == inY ? low : NONE;
  }

  @Override
  public void close() {
    memory.close();
  }
}

package clcs.solver.layers;

import clcs.solver.corridor.Grid;
import java.util.Arrays;
import java.util.List;

/** A survey's sites, indexed for the sweeps that visit them. */
final class Plan implements AutoCloseable {
  final List<Motif> motifs;
  final Survey survey;
  final List<Site> sites;
  final Slots slots;
  final Links links;

  /** Each site's top row and then its index, sorted. */
  private final long[] starts;

  Plan(Grid grid, List<Motif> motifs, Survey survey) {
    this.motifs = motifs;
    this.survey = survey;
    this.sites = survey.sites;
    this.slots = new Slots(sites, motifs.size());
    this.links = new Links(grid, motifs, sites);
    this.starts = new long[sites.size()];
    Arrays.setAll(starts, index -> (long) sites.get(index).top() << Integer.SIZE | index);
    Arrays.sort(starts);
  }

  /** The index of the site that is {@code rank}-th to start. */
  int byStart(int rank) {
    return (int) starts[rank];
  }

  int motifLength(Site site) {
    return motifs.get(site.motif()).length();
  }

  @Override
  public void close() {
    links.close();
  }
}

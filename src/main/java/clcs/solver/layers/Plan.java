package clcs.solver.layers;

import java.util.List;

/** What a sweep of the layers and the walk back through it both work from. */
record Plan(List<Motif> motifs, Survey survey, Slots slots, List<List<Overlaps.Link>> links) {
  List<Site> sites() {
    return survey.sites;
  }

  int motifLength(Site site) {
    return motifs.get(site.motif()).length();
  }
}

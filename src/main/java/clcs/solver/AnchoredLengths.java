package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.control.Tuning;
import clcs.solver.kernel.Kernels;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The LCS lengths of many short pairs under one anchor, with no set-up for each pair.
 *
 * <p>A path through the corners of a site in X and one in Y has three independent parts: before the
 * sites, between their corners, and after them. Its length is the sum of three plain LCS lengths,
 * and the answer is the largest such sum over the sites of one strand. So each sequence is cut at
 * its sites once, and {@link LcsLengths} does the rest. Any number of threads may use one instance.
 */
public final class AnchoredLengths {
  /** In place of a length: the two have no sites on one strand. */
  public static final int NO_ANSWER = -1;

  /** In place of a length: one of the two has too many sites, and the pair needs a solve. */
  public static final int UNKNOWN = -2;

  /** The time for a pair grows with the product of its sites. Beyond this, a solve is quicker. */
  private static final int MOST_SITES = 12;

  private static final int STRANDS = 2;

  /** A sequence, cut at one site. */
  private record Cut(int strand, Sequence before, Sequence site, Sequence after) {}

  /** For each sequence, its cuts, or none if it has too many. */
  private final List<Optional<List<Cut>>> xs;

  private final List<Optional<List<Cut>>> ys;
  private final List<OneStrand> strands = new ArrayList<>();

  /**
   * Prepares the pairs of each X with each Y. The anchor's weight plays no part.
   *
   * @return absent if the constraint is no anchor with a pattern, or if RNA is mixed with other
   *     sequences, since a code's meaning then depends on the pair
   */
  public static Optional<AnchoredLengths> of(
      Constraint anchor, List<Sequence> xs, List<Sequence> ys) {
    long kinds =
        Stream.concat(xs.stream(), ys.stream())
            .map(input -> Codes.rna(new Problem(input, input, List.of())))
            .distinct()
            .count();
    return anchor.anchored() && anchor.intervals().isEmpty() && kinds == 1
        ? Optional.of(new AnchoredLengths(anchor, xs, ys))
        : Optional.empty();
  }

  private AnchoredLengths(Constraint anchor, List<Sequence> xs, List<Sequence> ys) {
    this.xs = xs.stream().map(x -> cuts(anchor, x)).toList();
    this.ys = ys.stream().map(y -> cuts(anchor, y)).toList();
    for (int strand = 0; strand < STRANDS; strand++) {
      strands.add(new OneStrand(this.ys, strand));
    }
  }

  /**
   * The lengths for the X of this index, with each Y from index {@code from} to before {@code to}.
   */
  public int[] of(int x, int from, int to) {
    int[] lengths = new int[to - from];
    Arrays.setAll(
        lengths,
        at -> xs.get(x).isPresent() && ys.get(from + at).isPresent() ? NO_ANSWER : UNKNOWN);
    for (Cut cut : xs.get(x).orElse(List.of())) {
      strands.get(cut.strand).raise(lengths, cut, from);
    }
    return lengths;
  }

  /** The cuts of every Y on one strand, in the order of the Ys. */
  private static final class OneStrand {
    /** The index of each Y's first cut, and then the number of cuts. */
    private final int[] firstCut;

    private final LcsLengths before;
    private final LcsLengths sites;
    private final LcsLengths after;

    OneStrand(List<Optional<List<Cut>>> ys, int strand) {
      List<Cut> cuts = new ArrayList<>();
      firstCut = new int[ys.size() + 1];
      for (int y = 0; y < ys.size(); y++) {
        ys.get(y).orElse(List.of()).stream().filter(cut -> cut.strand == strand).forEach(cuts::add);
        firstCut[y + 1] = cuts.size();
      }
      before = new LcsLengths(cuts.stream().map(Cut::before).toList());
      sites = new LcsLengths(cuts.stream().map(Cut::site).toList());
      after = new LcsLengths(cuts.stream().map(Cut::after).toList());
    }

    /** Raises the lengths of the Ys from {@code from} on to what this cut of X gives. */
    void raise(int[] lengths, Cut x, int from) {
      int first = firstCut[from];
      int end = firstCut[from + lengths.length];
      int[] heads = before.of(x.before, first, end);
      int[] middles = sites.of(x.site, first, end);
      int[] tails = after.of(x.after, first, end);
      for (int y = 0; y < lengths.length; y++) {
        for (int cut = firstCut[from + y] - first; cut < firstCut[from + y + 1] - first; cut++) {
          lengths[y] = Math.max(lengths[y], heads[cut] + middles[cut] + tails[cut]);
        }
      }
    }
  }

  /** The sites are those that a solve would find. */
  private static Optional<List<Cut>> cuts(Constraint anchor, Sequence input) {
    var unlimited = new Control.Limits(1, Long.MAX_VALUE, Long.MAX_VALUE, (first, last) -> true);
    Control control = new Control(unlimited, new Meter(), Tuning.DEFAULT, Kernels::current);
    List<Sites> strands;
    try (Memory.Lease memory = control.memory().lease("the anchor's sites")) {
      Problem alone = new Problem(input, slice(input, 0, 0), List.of(anchor));
      strands = new Encoding(alone, control, memory).rules().get(0).occurrences();
    }
    if (strands.stream().mapToInt(sites -> sites.inX().count()).sum() > MOST_SITES) {
      return Optional.empty();
    }
    List<Cut> cuts = new ArrayList<>();
    for (int strand = 0; strand < strands.size(); strand++) {
      Spans spans = strands.get(strand).inX();
      for (int site = 0; site < spans.count(); site++) {
        int start = spans.starts()[site];
        int end = spans.ends()[site];
        cuts.add(
            new Cut(
                strand,
                slice(input, 0, start),
                slice(input, start, end),
                slice(input, end, input.length())));
      }
    }
    return Optional.of(cuts);
  }

  private static Sequence slice(Sequence input, int start, int end) {
    if (input instanceof Sequence.Text text) {
      String value = text.value();
      return new Sequence.Text(
          value.substring(value.offsetByCodePoints(0, start), value.offsetByCodePoints(0, end)));
    }
    return new Sequence.Tokens(((Sequence.Tokens) input).values().subList(start, end));
  }
}

package clcs.solver;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.SiteFinder;
import clcs.solver.pattern.Strand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The sites of a problem's patterns in one input, as one result describes them. */
final class InputSites {
  /** The sites of one strand that have its fewest mismatches. There is at least one. */
  record Ties(int strand, int mismatches, Spans spans) {}

  private static final int NAMED_MISMATCHES = 10;

  private final Encoding encoding;
  private final boolean inRows;
  private final int[] text;
  private final SiteFinder finder;

  /** {@code inRows} says whether the input is the one that gives the grid's rows. */
  InputSites(Encoding encoding, boolean inRows) {
    this.encoding = encoding;
    this.inRows = inRows;
    Pair pair = encoding.pair();
    text = inRows ? pair.x() : pair.y();
    int longest = 0;
    for (Rule rule : encoding.rules()) {
      longest = Math.max(longest, rule.pattern().longest());
    }
    finder = new SiteFinder(pair, text, longest, SiteFinder.Account.NONE);
  }

  /** The required substrings of an answer that could not be anchors. */
  static List<Result.Scattered> scattered(Encoding encoding, List<Result.Placement> placements) {
    InputSites x = new InputSites(encoding, !encoding.swapped());
    InputSites y = new InputSites(encoding, encoding.swapped());
    List<Result.Scattered> scattered = new ArrayList<>();
    for (Result.Placement at : placements) {
      Constraint constraint = encoding.problem().constraints().get(at.constraintIndex());
      if (constraint.anchored() || !constraint.kind().contiguous()) {
        continue;
      }
      List<Strand> strands = encoding.rules().get(at.constraintIndex()).pattern().strands();
      int length = at.zEnd() - at.zStart();
      int placed = at.reverseStrand() ? 1 : 0;
      boolean inX = false;
      boolean inY = false;
      boolean inBoth = false;
      // The placed strand goes first, because where it is unbroken there is nothing to search for.
      for (int tried = 0; tried < strands.size() && !inBoth; tried++) {
        Strand strand = strands.get(placed ^ tried);
        boolean xHas = (tried == 0 && at.xEnd() - at.xStart() == length) || x.finder.has(strand);
        boolean yHas = (tried == 0 && at.yEnd() - at.yStart() == length) || y.finder.has(strand);
        inX |= xHas;
        inY |= yHas;
        inBoth = xHas && yHas;
      }
      if (!inBoth) {
        scattered.add(new Result.Scattered(at.constraintIndex(), inX, inY));
      }
    }
    return scattered;
  }

  /** Sentences, each after a space, on where an anchor comes closest in an input that lacks it. */
  static String nearMisses(Encoding encoding, Rule anchor) {
    return anchor.anchor()
        ? new InputSites(encoding, !encoding.swapped()).nearMiss(anchor, "X")
            + new InputSites(encoding, encoding.swapped()).nearMiss(anchor, "Y")
        : "";
  }

  private String nearMiss(Rule anchor, String name) {
    Ties ties = best(anchor).stream().min(Comparator.comparingInt(Ties::mismatches)).orElse(null);
    int allowed = encoding.problem().constraints().get(anchor.index()).mismatches();
    if (ties == null || ties.mismatches() <= allowed) {
      return "";
    }
    AnchorReport.Site site =
        site(anchor, ties.strand(), ties.spans().starts()[0], ties.spans().ends()[0]);
    String positions =
        site.mismatches().stream()
            .limit(NAMED_MISMATCHES)
            .map(mismatch -> Integer.toString(mismatch.position() + 1))
            .collect(
                Collectors.joining(", ", "", ties.mismatches() > NAMED_MISMATCHES ? " ..." : ""));
    return " Its closest site in %s, at %s-%s%s, has %s %s of the pattern's %s."
        .formatted(
            name,
            site.start() + 1,
            site.end(),
            ties.strand() > 0 ? " on the reverse strand" : "",
            ties.mismatches() == 1
                ? "a mismatch, at position"
                : ties.mismatches() + " mismatches, at positions",
            positions,
            site.end() - site.start());
  }

  /** The best sites of an anchor, for each strand that has any. */
  List<Ties> best(Rule anchor) {
    List<Strand> strands = anchor.pattern().strands();
    List<Spans> candidates = encoding.anchorSites().candidates(anchor.index(), strands, inRows);
    List<Ties> best = new ArrayList<>();
    for (int strand = 0; strand < strands.size(); strand++) {
      Spans spans = candidates.get(strand);
      if (spans.count() > 0) {
        best.add(
            strands.get(strand).fixed()
                ? fewest(strand, strands.get(strand), spans)
                : new Ties(strand, 0, spans));
      }
    }
    return best;
  }

  private Ties fewest(int number, Strand strand, Spans spans) {
    int[] starts = new int[spans.count()];
    int[] ends = new int[spans.count()];
    int fewest = strand.positions().size();
    int count = 0;
    for (int span = 0; span < spans.count(); span++) {
      int failed = finder.mismatches(strand, spans.starts()[span], fewest);
      count = failed < fewest ? 0 : count;
      if (failed <= fewest) {
        fewest = failed;
        starts[count] = spans.starts()[span];
        ends[count++] = spans.ends()[span];
      }
    }
    return new Ties(
        number, fewest, new Spans(Arrays.copyOf(starts, count), Arrays.copyOf(ends, count)));
  }

  /** An interval that holds one strand of an anchor, with its mismatches. */
  AnchorReport.Site site(Rule anchor, int strandNumber, int start, int end) {
    Strand strand = anchor.pattern().strands().get(strandNumber);
    boolean reverse = strandNumber > 0;
    int length = strand.fixed() ? strand.positions().size() : 0;
    List<AnchorReport.Mismatch> mismatches = new ArrayList<>();
    List<String> written = List.of();
    for (int position = 0; position < length; position++) {
      int inSite = reverse ? length - 1 - position : position;
      if (finder.fails(strand, start, inSite)) {
        if (written.isEmpty()) {
          written = positions(encoding.problem().constraints().get(anchor.index()));
        }
        mismatches.add(
            new AnchorReport.Mismatch(
                position,
                start + inSite,
                written.get(position),
                symbolAt(start + inSite, reverse),
                length - 1 - position));
      }
    }
    return new AnchorReport.Site(start, end, mismatches);
  }

  private String symbolAt(int offset, boolean complemented) {
    Sequence symbol = encoding.sequence(new int[] {text[offset]});
    if (symbol instanceof Sequence.Tokens tokens) {
      return tokens.values().get(0);
    }
    int codePoint = ((Sequence.Text) symbol).value().codePointAt(0);
    return Character.toString(
        complemented && Codes.isNucleotide(codePoint)
            ? Codes.complement(codePoint, encoding.rna())
            : codePoint);
  }

  /** Each position of a pattern of fixed length, as it was written. */
  private static List<String> positions(Constraint anchor) {
    if (anchor.pattern() instanceof Sequence.Tokens tokens) {
      return tokens.values();
    }
    if (anchor.syntax() != Constraint.Syntax.PROSITE) {
      String text = ((Sequence.Text) anchor.pattern()).value();
      List<String> symbols = new ArrayList<>();
      for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
        symbols.add(Character.toString(text.codePointAt(at)));
      }
      return symbols;
    }
    List<String> positions = new ArrayList<>();
    for (PatternReader.Element element : PatternReader.read(anchor, false).get(0).elements()) {
      String symbols = element.symbols();
      String written =
          element.negated()
              ? "{" + symbols + "}"
              : symbols.length() > 1 ? "[" + symbols + "]" : symbols;
      positions.addAll(Collections.nCopies(element.most(), written));
    }
    return positions;
  }
}

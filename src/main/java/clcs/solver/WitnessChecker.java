package clcs.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Confirms that an answer is a common subsequence that meets every constraint. It scores a scored
 * alignment again. That proves the answer valid, not best. This class shares no code with the
 * engines, so that their faults are not its.
 */
public final class WitnessChecker {
  private final Map<String, Integer> tokenIds = new HashMap<>();
  private final Problem problem;
  private final Result.Found answer;
  private final Map<Integer, String> codes;
  private final boolean rna;
  private final int[] x;
  private final int[] y;
  private final int[] z;

  /** For each symbol of the answer, its offset in X and in Y. */
  private final int[] inX;

  private final int[] inY;

  /** Where the last ordered substring ended in the answer, and the last ordered anchor. */
  private int chainEnd;

  private Result.Placement lastAnchor = new Result.Placement(0, 0, 0, 0, 0, 0, 0);
  private final List<AlignmentChecker.Cell> corners = new ArrayList<>();

  private WitnessChecker(Problem problem, Result.Found answer) {
    this.problem = problem;
    this.answer = answer;
    rna = Codes.rna(problem);
    codes = Codes.of(problem.ambiguity(), rna);
    x = symbols(problem.x());
    y = symbols(problem.y());
    z = symbols(answer.lcs());
    inX = new int[z.length];
    inY = new int[z.length];
  }

  /** The first thing wrong with the answer, in words, or empty if it is valid. */
  public static Optional<String> fault(Problem problem, Result.Found answer) {
    if (answer.lcs().getClass() != problem.x().getClass()) {
      return Optional.of("One of the answer and the inputs is text, and the other is tokens.");
    }
    if (answer.alignment().isPresent() != problem.scoring().isPresent()) {
      return Optional.of(
          problem.scoring().isPresent()
              ? "The problem has scores, and the answer has no alignment."
              : "The answer has a scored alignment, and the problem has no scores.");
    }
    WitnessChecker checker = new WitnessChecker(problem, answer);
    return checker
        .witnessFault()
        .or(checker::constraintFault)
        .or(checker::cornerFault)
        .or(checker::alignmentFault);
  }

  private Optional<String> witnessFault() {
    int xEnd = 0;
    int yEnd = 0;
    int zEnd = 0;
    for (Result.Run run : answer.witness()) {
      if (run.length() < 1 || run.xStart() < xEnd || run.yStart() < yEnd) {
        return Optional.of("The witness is out of order after symbol " + zEnd + " of the answer.");
      }
      if (run.length() > x.length - run.xStart() || run.length() > y.length - run.yStart()) {
        return Optional.of("The witness runs past the end of an input.");
      }
      if (run.length() > z.length - zEnd) {
        return Optional.of("The witness is longer than the answer.");
      }
      xEnd = run.xStart();
      yEnd = run.yStart();
      for (int k = 0; k < run.length(); k++) {
        if (!standsFor(x[xEnd], z[zEnd]) || !standsFor(y[yEnd], z[zEnd])) {
          return Optional.of(
              "Symbol " + (zEnd + 1) + " of the answer is not where the witness puts it.");
        }
        inX[zEnd] = xEnd++;
        inY[zEnd++] = yEnd++;
      }
    }
    if (zEnd < z.length) {
      return Optional.of("The witness is shorter than the answer.");
    }
    return z.length > answer.unconstrainedLength()
        ? Optional.of("The answer is longer than the stated plain LCS.")
        : Optional.empty();
  }

  private boolean standsFor(int letter, int symbol) {
    String members = codes.isEmpty() ? null : codes.get(letter);
    return members == null ? letter == symbol : members.indexOf(symbol) >= 0;
  }

  private Optional<String> constraintFault() {
    List<Result.Placement> placements = answer.placements();
    int next = 0;
    long score = answer.alignment().map(Result.Alignment::score).orElse(z.length);
    for (int index = 0; index < problem.constraints().size(); index++) {
      Constraint constraint = problem.constraints().get(index);
      boolean placed = next < placements.size() && placements.get(next).constraintIndex() == index;
      Optional<Result.Placement> given =
          placed ? Optional.of(placements.get(next++)) : Optional.empty();
      Optional<String> fault =
          constraint.anchored() ? anchorFault(constraint, given) : patternFault(constraint, given);
      if (fault.isPresent()) {
        return Optional.of(fault.get() + " of constraint " + (index + 1) + ".");
      }
      score += placed ? constraint.weight().orElse(0) : 0;
    }
    if (next < placements.size()) {
      return Optional.of("The placements are not in the order of the constraints.");
    }
    if (score != answer.score()) {
      return Optional.of(
          "The score is not the %s plus the weights of what is met."
              .formatted(answer.alignment().isPresent() ? "alignment's score" : "length"));
    }
    return answer.upperBound().orElse(answer.score()) < score
        ? Optional.of("The answer beats its stated upper bound.")
        : Optional.empty();
  }

  private Optional<String> patternFault(Constraint constraint, Optional<Result.Placement> given) {
    boolean chained = problem.ordered() && constraint.kind() == Constraint.Kind.INCLUDE_SUBSTRING;
    if (chained && given.isEmpty() && constraint.weight().isPresent()) {
      return Optional.empty();
    }
    List<Occurrences> strands = strands(constraint, Map.of());
    boolean gapped = !constraint.kind().contiguous();
    int from = chained ? chainEnd : 0;
    int end =
        strands.stream()
            .mapToInt(s -> s.firstEnd(z, from, gapped))
            .filter(e -> e >= 0)
            .min()
            .orElse(-1);
    if (end >= 0 && !constraint.kind().required()) {
      return Optional.of("The answer contains the forbidden pattern");
    }
    if (end < 0 && constraint.kind().required() && constraint.weight().isEmpty()) {
      return Optional.of("The answer lacks the required pattern");
    }
    chainEnd = chained ? end : chainEnd;
    boolean right =
        given
            .map(at -> at.zEnd() == end && at.zStart() >= from && spells(at, strands, gapped))
            .orElse(end < 0);
    return right
        ? Optional.empty()
        : Optional.of("The placements are not where the answer first has the pattern");
  }

  private boolean spells(Result.Placement at, List<Occurrences> strands, boolean gapped) {
    int strand = at.reverseStrand() ? 1 : 0;
    return strand < strands.size()
        && at.zStart() < at.zEnd()
        && strands.get(strand).spans(z, at.zStart(), at.zEnd(), gapped)
        && at.xStart() == inX[at.zStart()]
        && at.yStart() == inY[at.zStart()]
        && at.xEnd() == inX[at.zEnd() - 1] + 1
        && at.yEnd() == inY[at.zEnd() - 1] + 1;
  }

  private Optional<String> anchorFault(Constraint anchor, Optional<Result.Placement> given) {
    if (given.isEmpty()) {
      return Optional.of("The answer lacks the anchor").filter(fault -> anchor.weight().isEmpty());
    }
    Result.Placement at = given.get();
    if (!occursAt(anchor, at)) {
      return Optional.of("The inputs do not have, where it is placed, the anchor");
    }
    if (!between(at.zStart(), at.xStart(), at.yStart())
        || !between(at.zEnd(), at.xEnd(), at.yEnd())) {
      return Optional.of("The witness does not align the anchor");
    }
    if (problem.ordered() && (at.xStart() < lastAnchor.xEnd() || at.yStart() < lastAnchor.yEnd())) {
      return Optional.of("The order is broken by the anchor");
    }
    lastAnchor = at;
    corners.add(new AlignmentChecker.Cell(at.xStart(), at.yStart()));
    corners.add(new AlignmentChecker.Cell(at.xEnd(), at.yEnd()));
    return Optional.empty();
  }

  private boolean occursAt(Constraint anchor, Result.Placement at) {
    if (at.xStart() < 0 || at.xEnd() <= at.xStart() || at.xEnd() > x.length) {
      return false;
    }
    if (at.yStart() < 0 || at.yEnd() <= at.yStart() || at.yEnd() > y.length) {
      return false;
    }
    if (anchor.intervals().isPresent()) {
      var placed = new Constraint.Intervals(at.xStart(), at.xEnd(), at.yStart(), at.yEnd());
      return anchor.intervals().get().equals(placed);
    }
    List<Occurrences> strands = strands(anchor, codes);
    int strand = at.reverseStrand() ? 1 : 0;
    return strand < strands.size()
        && isSite(anchor, strands.get(strand), x, at.xStart(), at.xEnd())
        && isSite(anchor, strands.get(strand), y, at.yStart(), at.yEnd());
  }

  private static boolean isSite(
      Constraint anchor, Occurrences strand, int[] input, int start, int end) {
    return anchor.mismatches() == 0
        ? strand.spans(input, start, end, false)
        : strand.spansWithin(input, start, end, anchor.mismatches());
  }

  /** Whether exactly {@code count} symbols of the answer come before this place, in both inputs. */
  private boolean between(int count, int xAt, int yAt) {
    return count >= 0
        && count <= z.length
        && (count == 0 || (inX[count - 1] < xAt && inY[count - 1] < yAt))
        && (count == z.length || (inX[count] >= xAt && inY[count] >= yAt));
  }

  private Optional<String> cornerFault() {
    corners.sort(
        Comparator.comparingInt(AlignmentChecker.Cell::x)
            .thenComparingInt(AlignmentChecker.Cell::y));
    for (int index = 1; index < corners.size(); index++) {
      if (corners.get(index).y() < corners.get(index - 1).y()) {
        return Optional.of("Two anchors cross: no one alignment has both.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> alignmentFault() {
    return problem
        .scoring()
        .flatMap(
            scoring ->
                new AlignmentChecker(scoring, x, y, codes)
                    .fault(answer.alignment().orElseThrow(), inX, inY, corners));
  }

  private List<Occurrences> strands(Constraint constraint, Map<Integer, String> textCodes) {
    if (constraint.syntax() == Constraint.Syntax.LITERAL
        && !constraint.bothStrands()
        && textCodes.isEmpty()) {
      return List.of(new Occurrences.OfWord(symbols(constraint.pattern())));
    }
    return PatternReader.read(constraint, rna).stream()
        .map(strand -> Occurrences.of(strand, textCodes))
        .toList();
  }

  private int[] symbols(Sequence sequence) {
    if (sequence instanceof Sequence.Text text) {
      String value = text.value();
      int[] codePoints = new int[text.length()];
      for (int index = 0, at = 0; index < codePoints.length; index++) {
        codePoints[index] = value.codePointAt(at);
        at += Character.charCount(codePoints[index]);
      }
      return codePoints;
    }
    return ((Sequence.Tokens) sequence)
        .values().stream()
            .mapToInt(token -> tokenIds.computeIfAbsent(token, unseen -> tokenIds.size()))
            .toArray();
  }
}

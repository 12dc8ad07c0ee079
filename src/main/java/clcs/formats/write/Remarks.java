package clcs.formats.write;

import clcs.v1.Ambiguity;
import clcs.v1.ConstraintKind;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.ScatteredSubstring;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What helps a person to judge a result, in words that name no option. */
public final class Remarks {
  /** A few symbols between a pattern's own are the ordinary gaps of an alignment. */
  private static final int LEAST_SCATTER = 10;

  /** Among fewer symbols, chance can do anything. */
  private static final int LEAST_JUDGED = 20;

  private static final int SAMPLE = 4000;

  private Remarks() {}

  /** Says why a required substring that the answer spells could not be an anchor. */
  public static String absent(ScatteredSubstring sites) {
    if (sites.getUnbrokenInX() == sites.getUnbrokenInY()) {
      return sites.getUnbrokenInX()
          ? "unbroken only on opposite strands of X and Y"
          : "no unbroken site in X or Y";
    }
    return "no unbroken site in " + (sites.getUnbrokenInX() ? "Y" : "X");
  }

  /** Says so if a required substring is spelled across a much longer stretch of an input. */
  public static Optional<String> scattered(Problem problem, Placement at) {
    int own = at.getZEnd() - at.getZStart();
    int inX = at.getXEnd() - at.getXStart();
    int inY = at.getYEnd() - at.getYStart();
    ConstraintKind kind = problem.getConstraints(at.getConstraintIndex()).getKind();
    if (kind != ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING
        || Math.max(inX, inY) < own + Math.max(own, LEAST_SCATTER)) {
      return Optional.empty();
    }
    String stretch = Symbols.count(Math.max(inX, inY), problem.getX());
    return Optional.of("scattered over " + stretch + " of " + (inX >= inY ? "X" : "Y"));
  }

  /** Says so if random sequences of these lengths and this make-up would have as long an LCS. */
  public static Optional<String> chance(Problem problem, Result result) {
    int xLength = Messages.length(problem.getX());
    int yLength = Messages.length(problem.getY());
    double shorter = Math.min(xLength, yLength);
    double longer = Math.max(xLength, yLength);
    if (!result.getFeasible() || problem.hasScoring() || shorter < LEAST_JUDGED) {
      return Optional.empty();
    }
    // The LCS if each cell of the grid matched with probability p, independently of all others.
    // That of random sequences is about 2% less, and less again when they are short: a margin for
    // luck.
    double p = matchProbability(problem);
    double expected =
        shorter <= p * longer
            ? shorter
            : (2 * Math.sqrt(p * shorter * longer) - p * (shorter + longer)) / (1 - p);
    if (expected < 1 || Math.max(result.getLength(), result.getUnconstrainedLength()) > expected) {
      return Optional.empty();
    }
    return Optional.of(
        "This is no better than chance: unrelated inputs of these lengths and this make-up match up to %s%% of %s."
            .formatted(Math.round(100 * expected / shorter), xLength <= yLength ? "X" : "Y"));
  }

  private static double matchProbability(Problem problem) {
    Map<String, Double> x = frequencies(problem.getX());
    Map<String, Double> y = frequencies(problem.getY());
    String any = problem.getAmbiguity() == Ambiguity.AMBIGUITY_NUCLEOTIDES ? "N" : "X";
    double p = 0;
    if (problem.getAmbiguity() != Ambiguity.AMBIGUITY_UNSPECIFIED) {
      p = 1 - (1 - x.getOrDefault(any, 0.0)) * (1 - y.getOrDefault(any, 0.0));
      x.remove(any);
    }
    for (Map.Entry<String, Double> symbol : x.entrySet()) {
      p += symbol.getValue() * y.getOrDefault(symbol.getKey(), 0.0);
    }
    return p;
  }

  private static Map<String, Double> frequencies(Sequence sequence) {
    List<String> symbols = Symbols.split(sequence);
    // A stride that 2 or 3 divided would see one place of each codon, or of a simple repeat.
    int stride = 1 + 6 * (symbols.size() / (3 * SAMPLE));
    Map<String, int[]> counts = new HashMap<>();
    int taken = 0;
    for (int at = 0; at < symbols.size(); at += stride, taken++) {
      String symbol = symbols.get(at);
      int[] count = counts.get(symbol);
      if (count == null) {
        counts.put(symbol, new int[] {1});
      } else {
        count[0]++;
      }
    }
    Map<String, Double> frequencies = new HashMap<>();
    for (Map.Entry<String, int[]> count : counts.entrySet()) {
      frequencies.put(count.getKey(), (double) count.getValue()[0] / taken);
    }
    return frequencies;
  }

  /** Says that an unproven answer is one, and how far it may be from the best. */
  public static String unproven(Result result) {
    int reached = result.hasScore() ? result.getScore() : result.getLength();
    return String.format(
        Locale.ROOT,
        "This answer is unproven: valid, but not proven best. No answer %s than %s, which is %s more.",
        result.hasScore() ? "scores more" : "is longer",
        result.getUpperBound(),
        result.getUpperBound() - reached);
  }
}

package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Result.Placement;
import clcs.solver.Result.Run;
import clcs.solver.Scoring.FreeEnds;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The {@link WitnessChecker} on scored answers, whose scores are worked out by hand here. */
class AlignmentCheckerTest {
  /** GATTACA over GC--ACA: four matches, a mismatch, and a gap of two. */
  private static final Problem PROBLEM =
      new Problem("GATTACA", "GCACA", List.of()).withScoring(Scoring.dna());

  private static final List<Run> WITNESS = List.of(new Run(0, 0, 1), new Run(4, 2, 3));
  private static final List<Run> PAIRS = List.of(new Run(0, 0, 2), new Run(4, 2, 3));

  private static String fault(
      Problem problem, String z, List<Run> witness, List<Run> pairs, int score, Placement... at) {
    var answer =
        new Result.Found(
            new Sequence.Text(z),
            witness,
            List.of(at),
            z.length(),
            new Result.Statistics("", Duration.ZERO, 0, 0, false, false),
            score,
            OptionalInt.empty(),
            List.of(),
            Optional.of(new Result.Alignment(pairs, score, OptionalInt.empty())),
            List.of(),
            List.of());
    return WitnessChecker.fault(problem, answer).orElse("valid");
  }

  @Test
  void scoresAnAlignmentAgain() {
    assertThat(fault(PROBLEM, "GACA", WITNESS, PAIRS, 8 - 4 - 8)).isEqualTo("valid");
    assertThat(fault(PROBLEM, "GACA", WITNESS, PAIRS, -3)).contains("scores -4");
    assertThat(fault(PROBLEM, "GACA", WITNESS, WITNESS, 8 - 10 - 6)).isEqualTo("valid");
    assertThat(fault(PROBLEM.withScoring(Scoring.blosum62()), "GACA", WITNESS, PAIRS, 23 - 13))
        .isEqualTo("valid");
  }

  @Test
  void theAnswerMustBeAllOfTheMatchingPairs() {
    assertThat(fault(PROBLEM, "ACA", WITNESS.subList(1, 2), PAIRS, -4)).contains("matching pairs");
    assertThat(fault(PROBLEM, "GACA", WITNESS, PAIRS.subList(0, 1), -4)).contains("lacks");
  }

  @Test
  void namesMalformedPairs() {
    List<Run> split = List.of(new Run(0, 0, 1), new Run(1, 1, 1), new Run(4, 2, 3));

    assertThat(fault(PROBLEM, "GACA", WITNESS, split, -4)).contains("two pieces");
    assertThat(fault(PROBLEM, "GACA", WITNESS, List.of(PAIRS.get(0), PAIRS.get(0)), -4))
        .contains("out of order");
    assertThat(fault(PROBLEM, "GACA", WITNESS, List.of(new Run(0, 0, Integer.MAX_VALUE)), -4))
        .contains("past the end");
  }

  @Test
  void anLcsIsNoAnswerToAScoredProblemNorTheOtherWayRound() {
    Problem plain = new Problem(PROBLEM.x(), PROBLEM.y(), List.of());

    assertThat(WitnessChecker.fault(PROBLEM, (Result.Found) new Solver().solve(plain)))
        .hasValue("The problem has scores, and the answer has no alignment.");
    assertThat(fault(plain, "GACA", WITNESS, PAIRS, -4)).contains("has no scores");
  }

  @Test
  void onlyTheChosenInputHasFreeEnds() {
    List<Run> runs = List.of(new Run(2, 0, 2));
    var scores =
        Map.of(FreeEnds.NONE, 4 - 8 - 6, FreeEnds.X, 4 - 6, FreeEnds.Y, 4 - 8, FreeEnds.BOTH, 4);
    for (FreeEnds ends : FreeEnds.values()) {
      Problem problem =
          new Problem("TTAC", "ACG", List.of()).withScoring(Scoring.dna().withFreeEnds(ends));

      assertThat(fault(problem, "AC", runs, runs, scores.get(ends))).isEqualTo("valid");
    }
  }

  @Test
  void aGapThroughACornerIsOneGapButCornersCanForceMore() {
    assertThat(anchoredWithoutPairs("AA", "C", 1, 2, 0, 1, -(8 + 6))).isEqualTo("valid");
    assertThat(anchoredWithoutPairs("AAA", "CCC", 1, 2, 1, 2, -(4 * 4 + 6 * 2))).isEqualTo("valid");
  }

  private static String anchoredWithoutPairs(
      String x, String y, int xStart, int xEnd, int yStart, int yEnd, int score) {
    Constraint anchor = Constraint.anchorAt(new Constraint.Intervals(xStart, xEnd, yStart, yEnd));
    Problem problem = new Problem(x, y, List.of(anchor)).withScoring(Scoring.dna());
    var at = new Placement(0, 0, 0, xStart, xEnd, yStart, yEnd);
    return fault(problem, "", List.of(), List.of(), score, at);
  }

  @Test
  void aCornerMustLieOnThePathAndNotOnlyBetweenTheMatches() {
    Constraint anchor = Constraint.anchorAt(new Constraint.Intervals(0, 2, 0, 1));
    Problem problem = new Problem("AAA", "CCC", List.of(anchor)).withScoring(Scoring.dna());
    var at = new Placement(0, 0, 0, 0, 2, 0, 1);

    assertThat(fault(problem, "", List.of(), List.of(new Run(0, 0, 3)), -12, at))
        .contains("corner");
  }
}

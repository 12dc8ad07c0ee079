package clcs.wire;

import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.exclude;
import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.testing.Requests;
import clcs.v1.Algorithm;
import clcs.v1.Ambiguity;
import clcs.v1.Constraint;
import clcs.v1.Matrix;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.Sequence;
import clcs.v1.Tokens;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Limits LIMITS = new Limits(4, 2, 3);

  @Test
  void acceptsAProblemAtEveryLimitCountingCodePoints() {
    assertThatNoException()
        .isThrownBy(() -> LIMITS.check(problem("🧬🧬🧬🧬", "", include("ABC"), include("🧬"))));
  }

  @Test
  void namesTheFieldTheValueAndTheLimit() {
    assertThat(refusal(problem("A", "ABCDE")))
        .hasMessage("problem.y has 5 symbols, and the limit is 4.");
    assertThat(refusal(problem("A", "A", include("A"), include("A"), include("A"))))
        .hasMessage("problem.constraints has 3 constraints, and the limit is 2.");
    assertThat(refusal(problem("A", "A", include("A"), include("ABCD"))).field())
        .hasValue("problem.constraints[1].pattern");
  }

  @Test
  void refusesMalformedProblems() {
    assertThat(refusal(problem("A", "A").toBuilder().clearY().build()))
        .hasMessage("problem.y is missing.");
    assertThat(refusal(problem("A", "A", include("")))).hasMessageContaining("pattern is empty");
    assertThat(
            refusal(problem("A", "A", include("A").toBuilder().setKindValue(99).build())).field())
        .hasValue("problem.constraints[0].kind");
    assertThat(refusal(problem("A" + (char) 0xD83E, "A")))
        .hasMessageContaining("not valid Unicode");
    assertThat(refusal(problem("A", "A").toBuilder().setY(token("A")).build()))
        .hasMessageContaining("all text or all tokens");
  }

  @Test
  void refusesATokenThatNoResultPageCouldHold() {
    Problem problem = Problem.newBuilder().setX(token("é".repeat(2 << 20))).setY(token("")).build();
    assertThat(refusal(problem).field()).hasValue("problem.x.tokens.values[0]");
  }

  @Test
  void refusesAConstraintThatTheSolverWouldNotTakeByItsField() {
    assertThat(refusal(include("A(").toBuilder().setSyntax(PatternSyntax.PATTERN_SYNTAX_PROSITE)))
        .hasMessageStartingWith("problem.constraints[0].pattern")
        .hasMessageContaining("position 3");
    assertThat(refusal(exclude("A").toBuilder().setWeight(0)))
        .hasMessageStartingWith("problem.constraints[0].weight");
    assertThat(refusal(anchor("A").toBuilder().setWeight(-1)))
        .hasMessageStartingWith("problem.constraints[0].weight");
    assertThat(refusal(include("A").toBuilder().setSyntaxValue(99)))
        .hasMessageStartingWith("problem.constraints[0].syntax");
    assertThat(refusal(anchorAt(0, 1, 0, 1).toBuilder().setPattern(include("A").getPattern())))
        .hasMessageStartingWith("problem.constraints[0].pattern");
  }

  @Test
  void intervalsLieInTheInputsAndBelongToOneKind() {
    Constraint.Builder placed = anchorAt(0, 1, 0, 1).toBuilder();
    assertThat(
            Stream.of(
                anchorAt(0, 2, 0, 1).toBuilder(),
                anchorAt(0, 1, 1, 1).toBuilder(),
                anchor("A").toBuilder().setIntervals(placed.getIntervals()),
                placed.clearIntervals()))
        .allSatisfy(
            c -> assertThat(refusal(c).field()).hasValue("problem.constraints[0].intervals"));
  }

  @Test
  void tokensTakeAnchorsButNoAmbiguity() {
    Problem.Builder problem =
        Problem.newBuilder().setX(token("a")).setY(token("a")).addConstraints(anchorAt(0, 1, 0, 1));
    assertThatNoException().isThrownBy(() -> LIMITS.check(problem.build()));
    assertThat(refusal(problem.setAmbiguity(Ambiguity.AMBIGUITY_NUCLEOTIDES).build()).field())
        .hasValue("problem.ambiguity");
  }

  @Test
  void refusesBadScoringAndMismatchesByTheirField() {
    Matrix.Builder matrix = Matrix.newBuilder().setSymbols("C").addScores(1);
    Map<String, Scoring.Builder> bad =
        Map.of(
            "problem.scoring.gap_open", Scoring.newBuilder().setGapOpen(101),
            "problem.scoring.mismatch", Scoring.newBuilder().setMismatch(-4),
            "problem.scoring.match", Scoring.newBuilder().setMatrix(matrix).setMatch(0),
            "problem.scoring.preset", Scoring.newBuilder().setMatrix(matrix).setPresetValue(1),
            "problem.scoring.free_ends", Scoring.newBuilder().setFreeEndsValue(9),
            "problem.scoring.matrix", Scoring.newBuilder().setMatrix(matrix.clone().addScores(1)),
            "problem.scoring", Scoring.newBuilder().setMatrix(matrix));
    bad.forEach(
        (field, scoring) ->
            assertThat(refusal(problem("A", "C").toBuilder().setScoring(scoring).build()).field())
                .hasValue(field));
    assertThat(Stream.of(anchor("A"), include("AC")))
        .allSatisfy(
            c ->
                assertThat(refusal(c.toBuilder().setMismatches(1)).field())
                    .hasValue("problem.constraints[0].mismatches"));
  }

  @Test
  void thePapersAlgorithmIsRefusedWhatItCannotSolve() {
    assertThatThrownBy(
            () -> LIMITS.check(problem("A", "A", anchor("A")), Algorithm.ALGORITHM_PAPER))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("algorithm");
  }

  private static Refusal refusal(Constraint.Builder constraint) {
    return refusal(problem("A", "A", constraint.build()));
  }

  private static Sequence.Builder token(String value) {
    return Sequence.newBuilder().setTokens(Tokens.newBuilder().addValues(value));
  }

  private static Problem problem(String x, String y, Constraint... constraints) {
    return Requests.of(x, y, constraints).getProblem();
  }

  private static Refusal refusal(Problem problem) {
    return catchThrowableOfType(Refusal.class, () -> LIMITS.check(problem));
  }
}

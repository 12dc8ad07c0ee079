package clcs.wire;

import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.AnchorReport;
import clcs.solver.Constraint;
import clcs.solver.Matrix;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Scoring;
import clcs.solver.Sequence;
import clcs.testing.Requests;
import clcs.v1.Ambiguity;
import clcs.v1.Answer;
import clcs.v1.FreeEnds;
import clcs.v1.PatternSyntax;
import clcs.v1.ScoringPreset;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
  private static final Result.Statistics STATISTICS =
      new Result.Statistics("prices", Duration.ofMillis(5), 1, 100, true, false);
  private static final clcs.v1.Problem PLAIN = Requests.of("AC", "AC").getProblem();
  private static final clcs.v1.Problem WEIGHTED =
      Requests.of("AC", "AC", anchor("GT").toBuilder().setBothStrands(true).setWeight(5).build())
          .getProblem();

  @Test
  void everyOptionOfAProblemReachesTheSolver() {
    clcs.v1.Problem message =
        Requests.of(
                "ACGT",
                "ACGN",
                anchor("RC").toBuilder().setSyntax(PatternSyntax.PATTERN_SYNTAX_IUPAC).build(),
                anchorAt(0, 1, 2, 4).toBuilder().setWeight(0).build(),
                include("CG").toBuilder().setBothStrands(true).build())
            .getProblemBuilder()
            .setOrdered(true)
            .setAmbiguity(Ambiguity.AMBIGUITY_NUCLEOTIDES)
            .build();

    assertThat(Messages.toSolver(message))
        .isEqualTo(
            new Problem(
                new Sequence.Text("ACGT"),
                new Sequence.Text("ACGN"),
                List.of(
                    Constraint.anchor("RC").withSyntax(Constraint.Syntax.IUPAC),
                    Constraint.anchorAt(new Constraint.Intervals(0, 1, 2, 4)).withWeight(0),
                    new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "CG").onBothStrands()),
                true,
                Problem.Ambiguity.NUCLEOTIDES));
  }

  @Test
  void anUnprovenAnswerComesBackWholeAndInBrief() {
    Result.Found found =
        new Result.Found(
            new Sequence.Text("AC"),
            List.of(new Result.Run(0, 0, 2)),
            List.of(new Result.Placement(0, 0, 2, 0, 2, 0, 2, true)),
            2,
            STATISTICS,
            7,
            OptionalInt.of(8),
            List.of(OptionalInt.of(0), OptionalInt.empty()));

    clcs.v1.Result message = Messages.toMessage(WEIGHTED, found);

    assertThat(message.getUnproven()).isTrue();
    assertThat(message.getCosts(1).getConstraintIndex()).isEqualTo(1);
    assertThat(Messages.toSolver(message)).isEqualTo(found);
    assertThat(Messages.brief(message))
        .isEqualTo(
            Answer.newBuilder()
                .setFeasible(true)
                .setLength(2)
                .setScore(7)
                .setUpperBound(8)
                .build());
  }

  @Test
  void aScoreIsPresentExactlyIfTheProblemHasWeights() {
    Result found = new Result.Found(new Sequence.Text(""), List.of(), List.of(), 0, STATISTICS);

    assertThat(Messages.toMessage(WEIGHTED, found).hasScore()).isTrue();
    assertThat(Messages.toMessage(PLAIN, found).hasScore()).isFalse();
  }

  @Test
  void aScoringTakesWhatItLacksFromItsPreset() {
    clcs.v1.Scoring.Builder message = clcs.v1.Scoring.newBuilder();
    assertThat(Messages.toSolver(message.build())).isEqualTo(Scoring.dna());

    message.setGapOpen(0).setFreeEnds(FreeEnds.FREE_ENDS_Y);
    assertThat(Messages.toSolver(message.setPreset(ScoringPreset.SCORING_PRESET_BLOSUM62).build()))
        .isEqualTo(Scoring.blosum62().withGapOpen(0).withFreeEnds(Scoring.FreeEnds.Y));

    message.clear().getMatrixBuilder().setName("one").setSymbols("A").addScores(-3);
    assertThat(Messages.toSolver(message.build()))
        .isEqualTo(Scoring.of(new Matrix("one", "A", List.of(-3))));
  }

  @ParameterizedTest
  @EnumSource(AnchorReport.Status.class)
  void aScoredAnswerComesBackWithItsReports(AnchorReport.Status status) {
    clcs.v1.Problem.Builder problem =
        Requests.of("AC", "AG", anchor("AC"), include("A")).getProblemBuilder();
    problem.getScoringBuilder();
    problem.getConstraintsBuilder(0).getPatternBuilder().setName("left");
    var site = new AnchorReport.Site(0, 2, List.of(new AnchorReport.Mismatch(1, 7, "C", "G", 0)));
    Result.Found found =
        new Result.Found(
            new Sequence.Text("A"),
            List.of(new Result.Run(0, 0, 1)),
            List.of(),
            Integer.MAX_VALUE,
            STATISTICS,
            -2,
            OptionalInt.empty(),
            List.of(),
            Optional.of(
                new Result.Alignment(List.of(new Result.Run(0, 0, 2)), -2, OptionalInt.of(0))),
            List.of(new AnchorReport(0, status, true, Optional.empty(), Optional.of(site))),
            List.of(new Result.Scattered(1, true, false)));

    clcs.v1.Result message = Messages.toMessage(problem.build(), found);

    assertThat(Messages.toSolver(message)).isEqualTo(found);
    assertThat(message.hasUnconstrainedLength()).isFalse();
    assertThat(message.getAnchors(0).getName()).isEqualTo("left");
    assertThat(message.getAnchors(0).getReason()).isEqualTo(status.words());
    assertThat(Messages.brief(message).getScore()).isEqualTo(-2);
  }

  @Test
  void aConflictSaysIfItMayNotBeMinimal() {
    OptionalInt none = OptionalInt.empty();
    clcs.v1.Result message =
        Messages.toMessage(
            PLAIN,
            new Result.Infeasible("no", none, none, STATISTICS, List.of(1, 3), false, List.of()));

    assertThat(message.getConflictingConstraintsList()).containsExactly(1, 3);
    assertThat(message.getConflictMayNotBeMinimal()).isTrue();
  }
}

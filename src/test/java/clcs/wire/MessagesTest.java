package clcs.wire;

import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Sequence;
import clcs.testing.Requests;
import clcs.v1.Ambiguity;
import clcs.v1.Answer;
import clcs.v1.PatternSyntax;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final Result.Statistics STATISTICS =
      new Result.Statistics("prices", Duration.ofMillis(5), 1, 100, true, false);
  private static final Problem PLAIN = new Problem("AC", "AC", List.of());
  private static final Problem WEIGHTED =
      new Problem("AC", "AC", List.of(Constraint.anchor("GT").onBothStrands().withWeight(5)));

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

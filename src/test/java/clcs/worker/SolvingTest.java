package clcs.worker;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Sequence;
import clcs.store.Claim;
import clcs.store.JobQueue.Need;
import clcs.testing.Requests;
import clcs.v1.Algorithm;
import clcs.v1.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SolvingTest {
  @Test
  void anAnswerThatFailsTheCheckIsNeverStored() {
    Result wrong =
        new Result.Found(
            new Sequence.Text("AB"),
            List.of(new Result.Run(0, 0, 2)),
            List.of(),
            2,
            new Result.Statistics("test", Duration.ZERO, 1, 0, false, false));
    assertThat(
            Solving.checked(new Posed(Requests.of("AB", "AC").getProblem()), wrong, Duration.ZERO))
        .isInstanceOfSatisfying(
            Ending.Failed.class,
            failed -> assertThat(failed.reason()).isEqualTo("INVALID_WITNESS"));
  }

  @Test
  void anUnprovenAnswerIsNeverStoredAsAResult() {
    Result unproven =
        new Result.Found(
            new Sequence.Text("A"),
            List.of(new Result.Run(0, 0, 1)),
            List.of(),
            2,
            new Result.Statistics("test", Duration.ZERO, 1, 0, false, false),
            1,
            OptionalInt.of(2),
            List.of());
    assertThat(
            Solving.checked(
                new Posed(Requests.of("AB", "AB").getProblem()), unproven, Duration.ZERO))
        .isInstanceOf(Ending.Failed.class);
  }

  @Test
  void aFullHeapIsBlamedOnTheConstraintsUnlessTheSequencesAreTooLong() {
    Constraint motif = new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "A");
    Problem constrained = new Problem("AB", "AC", List.of(motif, motif));
    assertThat(Solving.heapFull(constrained, 1 << 30)).contains("2 constraints");
    assertThat(Solving.heapFull(constrained, 1)).contains("sequences are too long");
  }

  @Test
  void aJobFailsForMemoryOnlyAfterItHadTheLargestWorkersWholeBudget() {
    assertThat(outOfMemory(new Lane(true, 2, 100, () -> 0), 10, 1000))
        .isEqualTo(new Ending.HandedBack(Need.ORDINARY_SHARE));
    assertThat(outOfMemory(new Lane(false, 2, 1000, () -> 0), 10, 1000))
        .isEqualTo(new Ending.HandedBack(Need.ALL_MEMORY));
    assertThat(outOfMemory(new Lane(false, 2, 1000, () -> 0), 1000, 4000))
        .isEqualTo(new Ending.HandedBack(Need.ALL_MEMORY));
    assertThat(outOfMemory(new Lane(false, 2, 1000, () -> 0), 1000, 1000))
        .isInstanceOf(Ending.Failed.class);
  }

  private static Ending outOfMemory(Lane lane, long needed, long largestBudget) {
    Claim claim =
        new Claim(
            UUID.randomUUID(),
            "",
            1,
            1,
            new Claim.Options(Algorithm.ALGORITHM_AUTO, false, Optional.empty()),
            new Claim.History(
                Duration.ZERO, Progress.getDefaultInstance(), Optional.empty(), Duration.ZERO),
            needed,
            largestBudget,
            Optional.empty());
    return Solving.outOfMemory(new Attempt(claim, lane), "");
  }
}

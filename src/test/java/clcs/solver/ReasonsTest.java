package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Why an answer is what it is: what each constraint costs, and which ones clash. */
class ReasonsTest {
  private static Problem with(Problem problem, List<Constraint> constraints) {
    return new Problem(
        problem.x(), problem.y(), constraints, problem.ordered(), problem.ambiguity());
  }

  private static Problem withOnly(Problem problem, List<Integer> indexes) {
    return with(problem, indexes.stream().map(problem.constraints()::get).toList());
  }

  @Test
  void eachCostIsThatOfItsConstraintAlone() {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = new Inputs(seed).mix(8, 4);
      int plain = BruteForce.score(with(problem, List.of()));
      List<OptionalInt> expected = new ArrayList<>();
      for (Constraint c : problem.constraints()) {
        var alone =
            new Constraint(
                c.kind(),
                c.pattern(),
                c.syntax(),
                c.bothStrands(),
                OptionalInt.empty(),
                c.anchored(),
                c.intervals());
        Integer length = BruteForce.score(with(problem, List.of(alone)));
        expected.add(length == null ? OptionalInt.empty() : OptionalInt.of(plain - length));
      }

      assertThat(new Solver().explain(true).solve(problem).costs())
          .as("%s", problem)
          .isEqualTo(expected);
      assertThat(new Solver().solve(problem).costs()).isEmpty();
    }
  }

  @Test
  void aConflictHasNoAnswerAndLosesThatWithAnyOneDropped() {
    int searched = 0;
    for (int seed = 0; seed < 600; seed++) {
      Problem problem = new Inputs(seed).mix(8, 5);
      if (new Solver().solve(problem) instanceof Result.Infeasible none) {
        List<Integer> conflict = none.conflictingConstraints();
        searched += conflict.size() > 1 ? 1 : 0;

        assertThat(conflict).isSorted().doesNotHaveDuplicates();
        assertThat(BruteForce.score(withOnly(problem, conflict))).as("%s", problem).isNull();
        for (int dropped : none.conflictMinimal() ? conflict : List.<Integer>of()) {
          var rest = conflict.stream().filter(index -> index != dropped).toList();
          assertThat(BruteForce.score(withOnly(problem, rest))).as("%s", problem).isNotNull();
        }
      }
    }
    assertThat(searched).isGreaterThan(20);
  }

  @Test
  void theReasonNamesThePatternsThatClash() {
    var constraints =
        List.of(
            new Constraint(EXCLUDE_SUBSTRING, "GG"),
            new Constraint(INCLUDE_SUBSTRING, "KL"),
            new Constraint(INCLUDE_SUBSTRING, "A"),
            Constraint.anchor("MN"));

    var none =
        (Result.Infeasible) new Solver().solve(new Problem("AKLCCMN", "AMNCCKL", constraints));

    assertThat(none.conflictingConstraints()).containsExactly(1, 3);
    assertThat(none.reason())
        .contains(
            "the required pattern \"KL\" (constraint 2) and the anchor \"MN\" (constraint 4)");
  }

  @Test
  void anAnchorWhoseSitesAllCrossAnotherIsRefutedWithoutASearch() {
    var anchors = List.of(Constraint.anchor("A"), Constraint.anchor("K"));

    Result result = new Solver().solve(new Problem("ACAK", "KACA", anchors));

    assertThat(((Result.Infeasible) result).conflictingConstraints()).containsExactly(0, 1);
    assertThat(result.statistics().method()).isEqualTo("precheck");
  }

  @Test
  void aConflictThatCouldNotBeNarrowedSaysSo() {
    Problem problem = new Inputs(1).problem(10, 0, 1, INCLUDE_SUBSTRING);
    Problem three =
        with(
            problem,
            List.of(Constraint.anchor("A"), Constraint.anchor("C"), Constraint.anchor("G")));

    Conflict conflict = Conflict.of(three, fewer -> Optional.empty());

    assertThat(conflict).isEqualTo(new Conflict(List.of(0, 1, 2), false));
    assertThat(new Explanations(three, Algorithm.AUTO).conflict(conflict))
        .contains("Fewer of them may clash");
  }

  @Test
  void aMissingAnchorIsNamedWithItsInputOrItsStrand() {
    Constraint anchor = Constraint.anchor("AAC").onBothStrands();

    assertThat(reason("TAACT", "TTT", anchor))
        .isEqualTo("The anchor \"AAC\" (constraint 1) does not occur in Y.");
    assertThat(reason("T", "TAACT", anchor)).endsWith("does not occur in X.");
    assertThat(reason("TAACT", "AGTTA", anchor)).endsWith("but not on the same strand.");
  }

  private static String reason(String x, String y, Constraint constraint) {
    return ((Result.Infeasible) new Solver().solve(new Problem(x, y, List.of(constraint))))
        .reason();
  }
}

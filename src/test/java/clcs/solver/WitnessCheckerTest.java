package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Result.Placement;
import clcs.solver.Result.Run;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WitnessCheckerTest {
  private static final List<Run> RUNS = List.of(new Run(0, 1, 2), new Run(3, 3, 1));

  private static String fault(
      String z, List<Run> runs, List<Placement> placements, Constraint... constraints) {
    var statistics = new Result.Statistics("", Duration.ZERO, 0, 0, false, false);
    var answer = new Result.Found(new Sequence.Text(z), runs, placements, 3, statistics);
    return WitnessChecker.fault(new Problem("abxc", "yabc", List.of(constraints)), answer)
        .orElse("valid");
  }

  @Test
  void acceptsAValidAnswer() {
    assertThat(
            fault(
                "abc",
                RUNS,
                List.of(new Placement(0, 1, 3, 1, 4, 2, 4), new Placement(2, 0, 3, 0, 4, 1, 4)),
                new Constraint(INCLUDE_SUBSTRING, "bc"),
                new Constraint(EXCLUDE_SUBSTRING, "ac"),
                new Constraint(INCLUDE_SUBSEQUENCE, "ac")))
        .isEqualTo("valid");
  }

  @Test
  void namesEachKindOfBrokenWitness() {
    assertThat(fault("abd", RUNS, List.of())).contains("Symbol 3");
    assertThat(fault("ab", RUNS, List.of())).contains("longer than the answer");
    assertThat(fault("abcc", RUNS, List.of())).contains("shorter than the answer");
    assertThat(fault("aa", List.of(new Run(0, 1, 1), new Run(0, 1, 1)), List.of()))
        .contains("out of order");
    assertThat(fault("a", List.of(new Run(-1, 1, 1)), List.of())).contains("out of order");
    assertThat(fault("c", List.of(new Run(3, 3, Integer.MAX_VALUE)), List.of()))
        .contains("past the end");
  }

  @Test
  void namesAnAnchorThatIsMissingMisplacedOrNotAligned() {
    Constraint at = Constraint.anchorAt(new Constraint.Intervals(1, 3, 2, 3));
    Constraint crossing = Constraint.anchorAt(new Constraint.Intervals(0, 1, 0, 3));
    Placement right = new Placement(0, 1, 2, 1, 3, 2, 3);

    assertThat(fault("abc", RUNS, List.of(right), at)).isEqualTo("valid");
    assertThat(fault("abc", RUNS, List.of(), at)).contains("lacks the anchor");
    assertThat(fault("abc", RUNS, List.of(right), Constraint.anchor("bx"))).contains("do not have");
    assertThat(fault("abc", RUNS, List.of(new Placement(0, 0, 1, 0, 1, 0, 3)), crossing))
        .contains("does not align");
    assertThat(fault("abc", RUNS, List.of(right), at.withWeight(2))).contains("score");
  }

  @Test
  void countsAnAnchorsMismatchesInEachInput() {
    // The sites are "abx" and "abc".
    List<Placement> at = List.of(new Placement(0, 0, 2, 0, 3, 1, 4));
    List<Run> runs = RUNS.subList(0, 1);
    Constraint prosite = Constraint.anchor("q-[ab]-{x}").withSyntax(Constraint.Syntax.PROSITE);

    assertThat(fault("ab", runs, at, Constraint.anchor("abq").withMismatches(1)))
        .isEqualTo("valid");
    assertThat(fault("ab", runs, at, Constraint.anchor("qbx").withMismatches(1)))
        .contains("do not");
    assertThat(fault("ab", runs, at, Constraint.anchor("ab").withMismatches(1))).contains("do not");
    assertThat(fault("ab", runs, at, prosite.withMismatches(2))).isEqualTo("valid");
    assertThat(fault("ab", runs, at, prosite.withMismatches(1))).contains("do not");
  }

  @Test
  void namesAnchorsThatCrossBetweenTwoMatches() {
    Constraint first = Constraint.anchorAt(new Constraint.Intervals(0, 1, 2, 3));
    Constraint second = Constraint.anchorAt(new Constraint.Intervals(2, 3, 0, 1));
    var placements =
        List.of(new Placement(0, 0, 0, 0, 1, 2, 3), new Placement(1, 0, 0, 2, 3, 0, 1));

    assertThat(fault("", List.of(), placements, first, second)).contains("cross");
  }

  @Test
  void readsPatternsInTheirSyntax() {
    var forbidden =
        new Constraint(EXCLUDE_SUBSTRING, "<a-x(0,2)-[cd]>").withSyntax(Constraint.Syntax.PROSITE);

    assertThat(fault("abc", RUNS, List.of(), forbidden)).contains("forbidden");
    assertThat(fault("ab", RUNS.subList(0, 1), List.of(), forbidden)).isEqualTo("valid");
  }

  @Test
  void namesABrokenConstraintOrPlacement() {
    assertThat(fault("abc", RUNS, List.of(), new Constraint(INCLUDE_SUBSTRING, "ac")))
        .contains("lacks");
    assertThat(fault("abc", RUNS, List.of(), new Constraint(INCLUDE_SUBSEQUENCE, "ca")))
        .contains("lacks");
    assertThat(fault("abc", RUNS, List.of(), new Constraint(EXCLUDE_SUBSTRING, "bc")))
        .contains("forbidden");
    assertThat(fault("abc", RUNS, List.of(), new Constraint(EXCLUDE_SUBSEQUENCE, "ac")))
        .contains("forbidden");
    assertThat(fault("abc", RUNS, List.of(), new Constraint(INCLUDE_SUBSTRING, "bc")))
        .contains("placements");
  }
}

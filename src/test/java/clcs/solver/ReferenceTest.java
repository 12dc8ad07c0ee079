package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.reference.LateProblems;
import clcs.solver.reference.Optimum;
import clcs.solver.reference.Reference;
import clcs.testing.Case;
import clcs.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference that the solver is compared with is itself right. */
class ReferenceTest {
  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 1000; seed++) {
      Problem problem = new Inputs(seed).mix(8, 4);
      assertThat(Reference.score(problem)).as("%s", problem).isEqualTo(BruteForce.score(problem));
    }
  }

  @Test
  void agreesWithTheCasesThatOtherProgramsSolved() {
    Stream.of(Case.edgeCases(), Case.patternCases(), Case.lateCases(), Case.scoredCases())
        .flatMap(List::stream)
        .forEach(c -> assertThat(Reference.score(c.problem())).as(c.name()).isEqualTo(c.length()));
  }

  @Test
  void itsPathEarnsItsScoreAndPassesTheAnchorsCorners() {
    for (int seed = 0; seed < 150; seed++) {
      LateProblems.Solved solved = LateProblems.of(seed, seed % 2 == 0);
      solved.optimum().ifPresent(optimum -> isAnAnswer(solved.problem(), optimum));
    }
  }

  @Test
  void aGeneratedCaseIsReadBackFromItsLine(@TempDir Path folder) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      LateProblems.Solved solved = LateProblems.of(seed, seed % 2 == 0);
      cases.add(new Case("seed-" + seed, solved.problem(), solved.score()));
    }

    Path file = Files.write(folder.resolve("a.jsonl"), cases.stream().map(Case::toJson).toList());

    assertThat(Case.read(file)).isEqualTo(cases);
  }

  private static void isAnAnswer(Problem problem, Optimum optimum) {
    List<Constraint> constraints = problem.constraints();
    int weights =
        optimum.kept().stream().mapToInt(k -> constraints.get(k).weight().orElse(0)).sum();
    assertThat(earned(problem, optimum.path()) + weights).isEqualTo(optimum.score());
    List<List<Integer>> cells =
        optimum.path().stream().map(cell -> List.of(cell.row(), cell.column())).toList();
    assertThat(cells)
        .startsWith(List.of(0, 0))
        .endsWith(List.of(problem.x().length(), problem.y().length()));
    for (int index = 0; index < constraints.size(); index++) {
      Constraint c = constraints.get(index);
      boolean kept = optimum.kept().contains(index);
      assertThat(kept).isIn(c.kind().required(), c.kind().required() && c.weight().isEmpty());
      assertThat(optimum.sites().containsKey(index)).isEqualTo(kept && c.anchored());
      if (kept && c.anchored()) {
        Constraint.Intervals at = optimum.sites().get(index).intervals();
        assertThat(cells)
            .contains(List.of(at.xStart(), at.yStart()), List.of(at.xEnd(), at.yEnd()));
      } else if (c.pattern() instanceof Sequence.Text pattern
          && !c.anchored()
          && c.equals(new Constraint(c.kind(), pattern))
          && c.kind().contiguous()) {
        assertThat(optimum.spelled().contains(pattern.value())).isEqualTo(kept);
      }
    }
  }

  private static int earned(Problem problem, List<Optimum.Cell> path) {
    Scoring scoring =
        problem.scoring().orElse(Scoring.dna().withMatch(1).withGapOpen(0).withGapExtend(0));
    String x = ((Sequence.Text) problem.x()).value();
    String y = ((Sequence.Text) problem.y()).value();
    int earned = 0;
    String last = "";
    for (int at = 1; at < path.size(); at++) {
      Optimum.Cell cell = path.get(at);
      Optimum.Cell before = path.get(at - 1);
      String step =
          "X".repeat(cell.row() - before.row()) + "Y".repeat(cell.column() - before.column());
      assertThat(step).isIn("X", "Y", "XY");
      boolean atAnEnd =
          step.equals("X")
              ? cell.column() == 0 || cell.column() == y.length()
              : cell.row() == 0 || cell.row() == x.length();
      if (step.equals("XY")) {
        earned +=
            scoring
                .matrix()
                .map(matrix -> matrix.score(x.charAt(before.row()), y.charAt(before.column())))
                .orElse(cell.symbol().isPresent() ? scoring.match() : -scoring.mismatch());
      } else if (!atAnEnd || !List.of(step, "BOTH").contains(scoring.freeEnds().name())) {
        earned -= scoring.gapExtend() + (step.equals(last) ? 0 : scoring.gapOpen());
      }
      last = step;
    }
    return earned;
  }
}

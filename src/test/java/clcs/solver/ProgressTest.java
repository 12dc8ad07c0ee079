package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.solver.kernel.ScalarKernel;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgressTest {
  private record Report(
      Progress.Phase phase, long row, long rows, double fraction, int lower, int upper) {}

  private static List<Problem> problems() {
    Inputs inputs = new Inputs(5);
    String x = inputs.text(300, DNA);
    String y = inputs.text(280, DNA);
    return List.of(
        new Problem(x, y, inputs.motifs(x, 3, 8)),
        new Problem(x, y, List.of(new Constraint(EXCLUDE_SUBSTRING, "CG"))));
  }

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "AUTO", "NARROW_PRICES", "AUTOMATON"})
  void reportsEveryRowWithTrueBoundsAndARisingFraction(Setup setup) {
    for (Problem problem : problems()) {
      List<Report> reports = new ArrayList<>();
      Solver solver =
          new Solver()
              .listener(
                  p ->
                      reports.add(
                          new Report(
                              p.phase(),
                              p.rowsDone(),
                              p.rowsTotal(),
                              p.fraction(),
                              p.lowerBound(),
                              p.upperBound())));

      int length = Setup.length(setup.solve(problem, solver, ScalarKernel.INSTANCE));

      assertThat(reports).extracting(Report::fraction).isSorted().endsWith(1.0);
      assertThat(reports).extracting(Report::lower).isSorted().endsWith(length);
      assertThat(reports).extracting(report -> -report.upper()).isSorted().endsWith(-length);
      assertThat(reports).allMatch(report -> report.row() <= report.rows());
      assertThat(
              reports.stream()
                  .filter(report -> report.phase() == Progress.Phase.SOLVING)
                  .map(Report::row)
                  .collect(Collectors.toSet()))
          .containsAll(LongStream.rangeClosed(1, 300).boxed().toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aListenerCancelsInEveryPhaseAndIsNotCalledAgain(Setup setup) {
    for (Problem problem : problems()) {
      for (Progress.Phase phase : Progress.Phase.values()) {
        List<Progress.Phase> seen = new ArrayList<>();
        Solver solver = new Solver().listener(p -> seen.add(p.phase()) && p.phase() != phase);

        SolverException stop =
            catchThrowableOfType(
                SolverException.class, () -> setup.solve(problem, solver, ScalarKernel.INSTANCE));

        assertThat(stop.reason()).isEqualTo(SolverException.Reason.CANCELLED);
        assertThat(seen).containsOnlyOnce(phase).endsWith(phase);
      }
    }
  }
}

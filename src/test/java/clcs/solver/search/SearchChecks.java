package clcs.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Observer;
import clcs.solver.engine.Incumbent;
import clcs.solver.presolve.Fences;
import clcs.solver.reference.DebugSolution;

/** Neither the fences nor any bound on the score excludes a known optimum. */
public final class SearchChecks implements Observer {
  private final DebugSolution solution;

  public SearchChecks(DebugSolution solution) {
    this.solution = solution;
  }

  @Override
  public void see(Object step) {
    if (step instanceof Incumbent.Bound bound) {
      assertThat(bound.score()).as("a bound on the score").isGreaterThanOrEqualTo(solution.score());
    } else if (step instanceof Fences fences) {
      assertThat(fences.possible()).as("whether a path can pass the fences").isTrue();
      assertThat(fences.boxes())
          .as("the fences' corners are on the optimal path")
          .allMatch(
              box ->
                  solution.path().stream()
                      .anyMatch(cell -> cell.row() == box.top() && cell.column() == box.left()));
    }
  }
}

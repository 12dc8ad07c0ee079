package clcs.solver.scored;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Observer;
import clcs.solver.reference.DebugSolution;
import java.util.HashMap;
import java.util.Map;

/** No row of a band or of a sweep of states leaves out a known optimum that reaches its score. */
public final class WindowChecks implements Observer {
  private final int score;
  private final Map<Integer, Integer> firstColumns = new HashMap<>();
  private final Map<Integer, Integer> lastColumns = new HashMap<>();

  public WindowChecks(DebugSolution solution) {
    score = solution.score();
    for (DebugSolution.Cell cell : solution.path()) {
      firstColumns.putIfAbsent(cell.row(), cell.column());
      lastColumns.put(cell.row(), cell.column());
    }
  }

  @Override
  public void see(Object step) {
    if (step instanceof Window window && window.score() <= score) {
      assertThat(
              window.first() <= firstColumns.get(window.row())
                  && lastColumns.get(window.row()) <= window.last())
          .as("whether %s holds the optimal path", window)
          .isTrue();
    }
  }
}

package clcs.solver.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Observer;
import clcs.solver.pattern.Product;
import clcs.solver.reference.DebugSolution;
import java.util.List;
import java.util.stream.IntStream;

/** No row of an exact pass drops a known optimum that reaches the pass's threshold. */
public final class PassChecks implements Observer {
  private final List<DebugSolution.Cell> matches;
  private final int rows;

  public PassChecks(DebugSolution optimum) {
    matches = optimum.matches();
    rows = optimum.path().get(optimum.path().size() - 1).row();
  }

  @Override
  public void see(Object step) {
    if (step instanceof Pass pass && pass.shortest <= matches.size() && pass.grid.rows() == rows) {
      Frontier frontier = pass.frontier();
      int state = Product.START;
      int length = 0;
      int column = 0;
      for (; length < matches.size() && matches.get(length).row() <= frontier.row; length++) {
        state = pass.product().next(state, matches.get(length).symbol());
        column = matches.get(length).column();
      }
      assertThat(holds(frontier, state, length, column))
          .as("row %s of the automaton keeps the optimum", frontier.row)
          .isTrue();
    }
  }

  /** Whether that state has that length or more by that column. */
  private static boolean holds(Frontier frontier, int state, int length, int column) {
    return IntStream.range(0, frontier.size)
        .filter(entry -> frontier.states[entry] == state)
        .anyMatch(
            entry ->
                IntStream.range(length, frontier.to[entry])
                    .anyMatch(longer -> frontier.column(entry, longer) <= column));
  }
}

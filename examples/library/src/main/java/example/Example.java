package example;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Sequence;
import clcs.solver.Solver;
import java.util.List;

/** Solves one problem with the solver library alone. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Constraint motif = new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "TAC");
    Result result = new Solver().solve(new Problem("GATTACA", "TAGCATA", List.of(motif)));
    if (result instanceof Result.Found found && found.lcs() instanceof Sequence.Text lcs) {
      System.out.println(lcs.value());
    } else if (result instanceof Result.Infeasible none) {
      System.out.println(none.reason());
    }
  }
}

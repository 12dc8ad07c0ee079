package clcs.formats.write;

import clcs.solver.Solver;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Real results, printed. */
final class Results {
  private Results() {}

  static Result solve(Problem problem) {
    return solve(problem, new Solver());
  }

  static Result solve(Problem problem, Solver solver) {
    var posed = Messages.toSolver(problem);
    return Messages.toMessage(problem, solver.solve(posed));
  }

  static String print(OutputFormat format, Problem problem) {
    return print(format, problem, solve(problem), Pairing.GAPS);
  }

  static String print(OutputFormat format, Problem problem, Result result, Pairing pairing) {
    StringBuilder out = new StringBuilder();
    try {
      format.print(problem, result, pairing, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}

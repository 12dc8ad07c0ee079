package clcs.cli;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Sequence;
import clcs.solver.Solver;
import clcs.solver.WitnessChecker;
import java.util.List;
import java.util.Random;
import java.util.logging.LogManager;

/**
 * Two short, related sequences and a motif of each, which take the usual way through the solver.
 */
record Sample(String x, String y, String xMotif, String yMotif) {
  private static final int BASES = 3000;
  private static final int HALF_MOTIF = 7;

  static Sample generate() {
    Random random = new Random(1);
    char[] x = new char[BASES];
    char[] y = new char[BASES];
    for (int at = 0; at < BASES; at++) {
      x[at] = "ACGT".charAt(random.nextInt(4));
      y[at] = random.nextInt(8) > 0 ? x[at] : "ACGT".charAt(random.nextInt(4));
    }
    return new Sample(new String(x), new String(y), motif(x, BASES / 4), motif(y, BASES / 2));
  }

  /** A stretch without its middle base, so that the plain LCS lacks it. */
  private static String motif(char[] bases, int start) {
    return new String(bases, start, HALF_MOTIF)
        + new String(bases, start + HALF_MOTIF + 1, HALF_MOTIF);
  }

  /** Has an idle core load and compile the solver, while this one reads the command line. */
  static void warmUpSolver() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(() -> generate().solve(), "clcs-sample");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void solve() {
    // The first protobuf message would wait for this.
    LogManager.getLogManager().getLogger("");
    Problem problem =
        new Problem(
            new Sequence.Text(x), new Sequence.Text(y), List.of(include(xMotif), include(yMotif)));
    if (new Solver().threads(1).solve(problem) instanceof Result.Found found) {
      WitnessChecker.fault(problem, found).ifPresent(Terminal::error);
    }
  }

  private static Constraint include(String motif) {
    return new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, new Sequence.Text(motif));
  }
}

package clcs.solver;

import java.util.OptionalInt;

/** The length of a plain LCS, where that needs none of a solve's machinery. */
final class Lengths {
  private Lengths() {}

  /** Absent if the problem takes a whole solve. */
  static OptionalInt of(Problem problem) {
    return problem.constraints().isEmpty()
            && problem.scoring().isEmpty()
            && (problem.x().length() == 0 || problem.y().length() == 0)
        ? OptionalInt.of(0)
        : OptionalInt.empty();
  }
}

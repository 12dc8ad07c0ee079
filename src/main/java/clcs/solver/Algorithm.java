package clcs.solver;

/** How to solve a problem. Every algorithm is exact. */
public enum Algorithm {
  /** The fastest method for the problem. */
  AUTO,
  /** The automaton DP of Zhu, Wang, Wu and Wang over the whole grid: a slow reference. */
  PAPER;

  /**
   * False if it cannot solve the problem: the paper knows only the LCS, and literal patterns of
   * four kinds.
   */
  public boolean accepts(Problem problem) {
    return this == AUTO
        || (!problem.ordered()
            && problem.scoring().isEmpty()
            && problem.ambiguity() == Problem.Ambiguity.NONE
            && problem.constraints().stream().allMatch(Algorithm::isPlain));
  }

  private static boolean isPlain(Constraint constraint) {
    return constraint.syntax() == Constraint.Syntax.LITERAL
        && !constraint.bothStrands()
        && !constraint.anchored()
        && constraint.weight().isEmpty();
  }
}

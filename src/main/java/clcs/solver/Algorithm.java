package clcs.solver;

/** How to solve a problem. Every algorithm is exact. */
public enum Algorithm {
  /** The fastest method for the problem. */
  AUTO,
  /** The automaton DP of Zhu, Wang, Wu and Wang over the whole grid: a slow reference. */
  PAPER
}

package clcs.solver.control;

/**
 * Sees each corridor, bound and prune as it is made. The tests' observers know an optimal answer
 * and fail if a step excludes it, as HiGHS does with its debug solution. A real solve has none.
 */
public interface Observer {
  /** {@code step} is the object that holds the bound, and is valid only during the call. */
  void see(Object step);
}

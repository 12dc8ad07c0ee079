package clcs.solver.control;

import clcs.solver.kernel.ScalarKernel;

/** For tests of the solver's parts. */
public final class Controls {
  private Controls() {}

  /** A control with two threads that never stops its solve. */
  public static Control unlimited(Tuning tuning) {
    var limits = new Control.Limits(2, Long.MAX_VALUE, Long.MAX_VALUE, (first, last) -> true);
    return new Control(limits, new Meter(), tuning, () -> ScalarKernel.INSTANCE);
  }
}

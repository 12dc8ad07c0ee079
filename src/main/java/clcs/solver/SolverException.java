package clcs.solver;

/** A solve stopped before it had a proof. The message says why, and what to try. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stopped the solve. */
  public enum Reason {
    /** The listener returned false, or the thread was interrupted. */
    CANCELLED,
    /** The timeout passed. */
    TIMEOUT,
    /** The solve needs more than its memory budget. */
    MEMORY_BUDGET_EXCEEDED
  }

  private final Reason reason;

  SolverException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** What stopped the solve. */
  public Reason reason() {
    return reason;
  }
}

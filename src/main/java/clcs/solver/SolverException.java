package clcs.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
  private final transient Result.@Nullable Found best;

  SolverException(Reason reason, String message, Result.@Nullable Found best) {
    super(message);
    this.reason = reason;
    this.best = best;
  }

  /** The best valid answer that the solve had found, marked unproven. */
  public Optional<Result.Found> best() {
    return Optional.ofNullable(best);
  }

  /** What stopped the solve. */
  public Reason reason() {
    return reason;
  }
}

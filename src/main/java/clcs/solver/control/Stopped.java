package clcs.solver.control;

/** Unwinds a solve that may not go on. For memory and size, the message says what needed it. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The limit that was met. */
  public enum Limit {
    CANCELLATION,
    TIME,
    MEMORY,
    /** One of the solver's tables is as large as it can be, whatever the memory budget. */
    SIZE
  }

  private final Limit limit;

  Stopped(Limit limit, String detail) {
    super(detail, null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}

package clcs.solver.control;

/** A solve's memory budget. Engines declare each large allocation before they make it. */
public final class Memory {
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 64;

  private final long budget;
  private long held;
  private long peak;

  public Memory(long budget) {
    this.budget = budget;
  }

  /** An empty share of the budget. {@code purpose} completes "it needs more memory for ...". */
  public Lease lease(String purpose) {
    return new Lease(purpose);
  }

  public long peak() {
    return peak;
  }

  public long held() {
    return held;
  }

  long free() {
    return budget - held;
  }

  /** A share of the budget, given back on closing. */
  public final class Lease implements AutoCloseable {
    private final String purpose;
    private long bytes;

    private Lease(String purpose) {
      this.purpose = purpose;
    }

    /** Sets the size of this share, or stops the solve if the budget cannot hold it. */
    public void hold(long newBytes) {
      if (newBytes - bytes > free()) {
        throw new Stopped(Stopped.Limit.MEMORY, purpose);
      }
      held += newBytes - bytes;
      bytes = newBytes;
      peak = Math.max(peak, held);
    }

    public void add(long moreBytes) {
      hold(bytes + moreBytes);
    }

    /** Returns {@code length} as an array length, or stops the solve if no array is that long. */
    public int arrayLength(long length) {
      if (length > LARGEST_ARRAY) {
        throw new Stopped(Stopped.Limit.MEMORY, purpose);
      }
      return (int) length;
    }

    @Override
    public void close() {
      hold(0);
    }
  }
}

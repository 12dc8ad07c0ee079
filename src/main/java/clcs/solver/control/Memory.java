package clcs.solver.control;

import java.util.ArrayList;
import java.util.List;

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
    private final List<Lease> shares = new ArrayList<>();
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
      return atMost(length, LARGEST_ARRAY);
    }

    /** Returns {@code count}, or stops the solve if it is over a limit that no budget raises. */
    public int atMost(long count, long limit) {
      if (count > limit) {
        throw new Stopped(Stopped.Limit.SIZE, purpose);
      }
      return (int) count;
    }

    /** Another share for the same purpose, which closes with this one. */
    public Lease share() {
      Lease share = new Lease(purpose);
      shares.add(share);
      return share;
    }

    @Override
    public void close() {
      shares.forEach(Lease::close);
      hold(0);
    }
  }
}

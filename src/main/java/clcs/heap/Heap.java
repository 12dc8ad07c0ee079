package clcs.heap;

import clcs.wire.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.LongSupplier;

/**
 * Admits requests by the memory that they will take. They share the heap that the worker's budget
 * leaves, and may borrow the part of that budget which no running job holds.
 */
@Singleton
public final class Heap {
  /** What the idle service takes. The collector gets a tenth of the heap besides. */
  private static final long SERVICE_BYTES = 64 << 20;

  /** Requests have this much whatever the worker's budget. */
  private static final long LEAST_BYTES = 8 << 20;

  /** A request this small is always admitted, so that one upload cannot hold up a cancel. */
  private static final long TRIFLE_BYTES = 128 << 10;

  private final long capacity;
  private volatile long jobsBudget;
  private volatile LongSupplier jobsHold = () -> 0;
  private volatile long held;

  @Inject
  Heap(MeterRegistry metrics) {
    this(Math.max(LEAST_BYTES, Runtime.getRuntime().maxMemory() / 10 * 9 - SERVICE_BYTES));
    metrics.gauge("clcs.request.memory.bytes", this, heap -> heap.held);
  }

  Heap(long capacity) {
    this.capacity = capacity;
  }

  /** Says how much this process's jobs may hold, and how to ask what they hold now. */
  public void shareWithJobs(long budget, LongSupplier granted) {
    jobsBudget = budget;
    jobsHold = granted;
  }

  /** The part of the jobs' budget that requests have borrowed, which the worker may not grant. */
  public long borrowed() {
    return Math.max(0, held - leftBy(jobsBudget));
  }

  /** An empty lease, for one request. */
  public Lease lease() {
    return new Lease();
  }

  private long leftBy(long jobs) {
    return Math.max(LEAST_BYTES, capacity - jobs);
  }

  /** The memory of one request. It is free again once all who hold the lease have closed it. */
  public final class Lease implements AutoCloseable {
    private long bytes;
    private int holders = 1;

    private Lease() {}

    /**
     * Adds memory that is about to be allocated.
     *
     * @throws Refusal that is worth a retry only if the request would fit an idle server. The
     *     request must then end, and its lease is empty.
     */
    public void reserve(long more) {
      long room = leftBy(jobsHold.getAsLong());
      synchronized (Heap.this) {
        long whole = bytes + more;
        if (holders == 0 || whole > capacity || (whole > TRIFLE_BYTES && held + more > room)) {
          // In the same step, so that requests which compete cannot all refuse each other.
          shrinkTo(0);
          throw whole > capacity ? neverFits(whole) : busy();
        }
        bytes += more;
        held += more;
      }
    }

    /** Gives back all but this much. */
    public void shrinkTo(long most) {
      synchronized (Heap.this) {
        long freed = Math.max(0, bytes - most);
        bytes -= freed;
        held -= freed;
      }
    }

    /** Adds a holder, for work that can outlast its caller's connection. */
    public Lease share() {
      synchronized (Heap.this) {
        holders++;
      }
      return this;
    }

    @Override
    public void close() {
      synchronized (Heap.this) {
        if (--holders == 0) {
          shrinkTo(0);
        }
      }
    }
  }

  /** The refusal of a request that must wait for memory. */
  public static Refusal busy() {
    return new Refusal(
        Refusal.Reason.SERVER_BUSY,
        "The server's memory is taken by other requests or jobs. Try again shortly.");
  }

  private Refusal neverFits(long bytes) {
    return new Refusal(
        Refusal.Reason.LIMIT_EXCEEDED,
        ("This request needs more memory than the %s MiB that the server has for one: at least %s"
                + " MiB. Make it smaller, or give the server a larger heap.")
            .formatted(capacity >> 20, (bytes >> 20) + 1));
  }
}

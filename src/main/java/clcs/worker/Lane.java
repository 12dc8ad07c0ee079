package clcs.worker;

import clcs.store.Claim;
import clcs.store.JobQueue;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A number of places for jobs, and the memory that they share. */
final class Lane {
  private final boolean express;
  private final int places;
  private final long budget;
  private final LongSupplier lent;
  private int taken;
  private long granted;

  /** {@code lent} tells how much of the budget is in other use for the moment. */
  Lane(boolean express, int places, long budget, LongSupplier lent) {
    this.lent = lent;
    this.express = express;
    this.places = places;
    this.budget = budget;
  }

  boolean express() {
    return express;
  }

  synchronized long granted() {
    return granted;
  }

  /** What a claim for this lane may take, if there is a place. */
  synchronized Optional<JobQueue.Room> room(long workerBudget) {
    long free = budget - granted - lent.getAsLong();
    // A short job that does not fit is passed over: its turn in the main lane will come.
    return taken < places && free > 0
        ? Optional.of(new JobQueue.Room(express, free, express ? free : budget, workerBudget))
        : Optional.empty();
  }

  /** Grants what a job needs, or an even share if that is more, so that few must ask again. */
  synchronized long enter(Claim claim) {
    long share = Math.min(budget / places, budget - granted - lent.getAsLong());
    long grant = Math.min(budget - granted, Math.max(claim.memoryBytes(), share));
    taken++;
    granted += grant;
    return grant;
  }

  synchronized void leave(long grant) {
    taken--;
    granted -= grant;
  }
}

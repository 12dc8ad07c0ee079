package clcs.worker;

import clcs.heap.Heap;
import clcs.store.Claim;
import clcs.store.JobQueue;
import clcs.store.Leases;
import clcs.store.Loop;
import clcs.store.Signals;
import clcs.wire.Refusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Claims jobs while it has room, and keeps their leases alive.
 *
 * <p>The main lane takes any job, in turn. When it has no room, a small express lane with memory of
 * its own takes jobs that look short, so that they need not wait behind long ones. A job that
 * overstays there goes back to the queue with its checkpoint, to wait for a main lane. So does a
 * job in the main lane that has had its turn while another owner waits.
 */
@Singleton
public final class Worker {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final Duration POLL = Duration.ofSeconds(1);

  /** This is also how soon a cancelled job stops, and how often progress is published. */
  private static final Duration HEARTBEAT = Duration.ofMillis(250);

  private static final int BEATS_PER_ANNOUNCEMENT = 4;
  private static final Duration HAND_BACK_TIME = Duration.ofSeconds(15);
  private static final int EXPRESS_PLACES = 2;
  private static final long EXPRESS_BYTES =
      Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 10);

  private final Set<Attempt> attempts = ConcurrentHashMap.newKeySet();
  private final ExecutorService solvers = daemons("clcs-solve");
  private final ExecutorService writers = daemons("clcs-save");
  private final Loop claiming = new Loop("claim", POLL, this::claim);
  private final Loop heartbeat = new Loop("heartbeat", HEARTBEAT, this::beat);
  private final Lane express = new Lane(true, EXPRESS_PLACES, EXPRESS_BYTES, () -> 0);
  private final Lane main;
  private final long budget;
  private final JobQueue queue;
  private final Leases leases;
  private final Execution execution;
  private volatile boolean stopping;
  private long beats;
  private long lastTurnCheck = System.nanoTime();

  Worker(
      WorkerSettings settings,
      JobQueue queue,
      Leases leases,
      Execution execution,
      Signals signals,
      Heap heap,
      MeterRegistry registry) {
    this.queue = queue;
    this.leases = leases;
    this.execution = execution;
    budget = settings.memoryBytes();
    main = new Lane(false, settings.jobs(), budget, heap::borrowed);
    heap.shareWithJobs(budget + EXPRESS_BYTES, () -> main.granted() + express.granted());
    signals.onQueued(claiming::wake);
    Gauge.builder("clcs.worker.jobs", attempts::size).register(registry);
    Gauge.builder("clcs.worker.memory.granted.bytes", main::granted).register(registry);
    Gauge.builder("clcs.worker.memory.budget.bytes", () -> budget).register(registry);
  }

  /** Starts to take jobs. */
  public void start() {
    heartbeat.start();
    claiming.start();
  }

  /** Saves the running jobs and hands them back. The heartbeat stops last. */
  public void stop() {
    stopping = true;
    claiming.stop();
    attempts.forEach(attempt -> attempt.leave(JobQueue.Need.NOTHING));
    solvers.shutdown();
    try {
      if (!solvers.awaitTermination(HAND_BACK_TIME.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.warn("Some jobs could not be handed back. They are taken over when their leases end.");
      }
      heartbeat.stop();
      leases.retire();
    } catch (Refusal outage) {
      LOG.debug("This worker stays listed until its lease ends.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void claim() {
    boolean found = true;
    while (found && !stopping) {
      found = claimFor(main) || claimFor(express);
    }
    if (System.nanoTime() - lastTurnCheck >= POLL.toNanos()) {
      lastTurnCheck = System.nanoTime();
      giveWay();
    }
  }

  private void giveWay() {
    List<Attempt> done =
        attempts.stream()
            .filter(Attempt::hasHadItsTurn)
            .sorted(Comparator.comparingLong(attempt -> attempt.start - lastTurnCheck))
            .toList();
    boolean makingRoom =
        attempts.stream()
            .anyMatch(attempt -> !attempt.lane.express() && attempt.leaving().isPresent());
    if (done.isEmpty() || makingRoom) {
      return;
    }
    Optional<UUID> leaver =
        queue.nextToGiveWay(done.stream().map(attempt -> attempt.claim.job()).toList(), budget);
    done.stream()
        .filter(attempt -> leaver.equals(Optional.of(attempt.claim.job())))
        .forEach(attempt -> attempt.leave(JobQueue.Need.TURN));
  }

  private boolean claimFor(Lane lane) {
    Optional<Claim> claim = lane.room(budget).flatMap(queue::claim);
    claim.ifPresent(claimed -> begin(new Attempt(claimed, lane)));
    return claim.isPresent();
  }

  private void begin(Attempt attempt) {
    try {
      solvers.execute(() -> run(attempt));
    } catch (RuntimeException | Error noThread) {
      // The job is taken over when its lease ends.
      attempt.lane.leave(attempt.memoryBytes);
      throw noThread;
    }
  }

  private void run(Attempt attempt) {
    try {
      attempts.add(attempt);
      if (stopping) {
        attempt.leave(JobQueue.Need.NOTHING);
      }
      execution.run(attempt, writers);
    } finally {
      attempts.remove(attempt);
      attempt.lane.leave(attempt.memoryBytes);
      claiming.wake();
    }
  }

  private void beat() {
    List<Attempt> running = attempts.stream().filter(attempt -> !attempt.lost()).toList();
    running.forEach(Attempt::beat);
    if (!running.isEmpty()) {
      List<Claim> held = leases.renew(running.stream().map(Attempt::report).toList());
      running.stream().filter(attempt -> !held.contains(attempt.claim)).forEach(Attempt::lose);
    }
    if (beats++ % BEATS_PER_ANNOUNCEMENT == 0) {
      leases.announce(budget);
    }
  }

  private static ExecutorService daemons(String name) {
    return Executors.newCachedThreadPool(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}

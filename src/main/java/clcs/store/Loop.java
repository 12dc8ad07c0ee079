package clcs.store;

import clcs.wire.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/**
 * A thread that repeats one step, after a pause or as soon as woken, and outlives any failure. One
 * that cannot get past a failure counts as {@link #broken}, so that the process can be restarted.
 */
public final class Loop {
  private static final Logger LOG = Logger.getLogger(Loop.class);
  private static final long STOP_MILLIS = 2000;
  private static final long RECOVERY_NANOS = 100_000_000;
  private static final Set<Loop> STARTED = ConcurrentHashMap.newKeySet();

  private final Semaphore wakes = new Semaphore(0);
  private final Duration pause;
  private final Runnable step;
  private final Thread thread;
  private volatile boolean stopped;
  private volatile boolean failing;
  private volatile long failingSince;

  /** A loop that has not started. */
  public Loop(String name, Duration pause, Runnable step) {
    this.pause = pause;
    this.step = step;
    thread = new Thread(this::run, "clcs-" + name);
    thread.setDaemon(true);
  }

  /** Starts with a step. */
  public void start() {
    thread.start();
    STARTED.add(this);
  }

  /**
   * The loops whose thread has died, or whose every step has failed for this long. A class that ran
   * out of memory as it was initialised, for one, fails for good. An outage is no failure.
   */
  public static List<String> broken(Duration patience) {
    return STARTED.stream()
        .filter(
            loop ->
                !loop.thread.isAlive()
                    || (loop.failing && System.nanoTime() - loop.failingSince > patience.toNanos()))
        .map(loop -> loop.thread.getName())
        .toList();
  }

  /** Makes sure that a step starts after this call, without the pause. */
  public void wake() {
    wakes.release();
  }

  /** Waits briefly for the current step, and starts no other. */
  public void stop() {
    STARTED.remove(this);
    stopped = true;
    wake();
    try {
      thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    while (!stopped) {
      try {
        try {
          step();
        } finally {
          if (wakes.tryAcquire(pause.toNanos(), TimeUnit.NANOSECONDS)) {
            wakes.drainPermits();
          }
        }
      } catch (InterruptedException | RuntimeException | Error unreportable) {
        // On a full heap, even logging and waiting can fail. Parking allocates nothing.
        LockSupport.parkNanos(RECOVERY_NANOS);
      }
    }
  }

  private void step() {
    try {
      step.run();
      failing = false;
    } catch (Refusal outage) {
      failing = false;
      // The janitor reports an outage once, for every loop.
      LOG.debugf("%s waits for the database.", thread.getName());
    } catch (RuntimeException | Error e) {
      if (!failing) {
        failingSince = System.nanoTime();
        failing = true;
        LOG.errorf(e, "%s failed, and will keep trying.", thread.getName());
      }
    }
  }
}

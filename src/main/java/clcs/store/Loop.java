package clcs.store;

import clcs.wire.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A thread that repeats one step, after a pause or as soon as woken, and outlives any failure. */
public final class Loop {
  private static final Logger LOG = Logger.getLogger(Loop.class);
  private static final long STOP_MILLIS = 2000;

  private final Semaphore wakes = new Semaphore(0);
  private final Duration pause;
  private final Runnable step;
  private final Thread thread;
  private volatile boolean stopped;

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
  }

  /** Makes sure that a step starts after this call, without the pause. */
  public void wake() {
    wakes.release();
  }

  /** Waits briefly for the current step, and starts no other. */
  public void stop() {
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
        step.run();
      } catch (Refusal outage) {
        // The janitor reports an outage once, for every loop.
        LOG.debugf("%s waits for the database.", thread.getName());
      } catch (RuntimeException | OutOfMemoryError e) {
        LOG.errorf(e, "%s failed, and will try again.", thread.getName());
      }
      try {
        if (wakes.tryAcquire(pause.toNanos(), TimeUnit.NANOSECONDS)) {
          wakes.drainPermits();
        }
      } catch (InterruptedException e) {
        return;
      }
    }
  }
}

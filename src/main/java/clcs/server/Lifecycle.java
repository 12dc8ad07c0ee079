package clcs.server;

import clcs.api.Streams;
import clcs.store.DiskGuard;
import clcs.store.Janitor;
import clcs.store.Schema;
import clcs.store.Sentinel;
import clcs.store.Signals;
import clcs.worker.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import org.jboss.logging.Logger;

/** Starts the parts that a role needs, and stops them in the opposite order. */
@Singleton
final class Lifecycle {
  private static final Logger LOG = Logger.getLogger(Lifecycle.class);

  private final Launch launch = Launch.current();
  private final Deque<Runnable> stops = new ArrayDeque<>();
  private final Signals signals;
  private final Janitor janitor;
  private final Streams streams;
  private final Provider<Worker> worker;
  private final Health health;
  private final Schema schema;
  private final Sentinel sentinel;
  private final DiskGuard disk;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private boolean started;

  Lifecycle(
      Signals signals,
      Janitor janitor,
      Streams streams,
      Provider<Worker> worker,
      Health health,
      Schema schema,
      Sentinel sentinel,
      DiskGuard disk) {
    this.signals = signals;
    this.janitor = janitor;
    this.streams = streams;
    this.worker = worker;
    this.health = health;
    this.schema = schema;
    this.sentinel = sentinel;
    this.disk = disk;
  }

  /**
   * Quarkus opens the HTTP port only after this. An upgrade can take long, and the process must
   * pass its liveness check meanwhile, so that is left for {@link #finishStarting}.
   */
  void start(@Observes StartupEvent event) {
    // Quarkus has opened the gRPC port by now, and calls every service on it healthy.
    health.publish();
    launch.awaitDatabase();
    if (!schema.needsUpgrade()) {
      finishStarting();
    }
  }

  /** Says whether the service runs, which it does not if it was stopped while it waited. */
  synchronized boolean finishStarting() {
    if (!started && stopping.getCount() > 0) {
      if (schema.needsUpgrade()) {
        LOG.info("Upgrading the database.");
      }
      // A command that runs the service for itself logs only errors, and would seem to hang.
      Logger.Level level =
          LOG.isEnabled(Logger.Level.WARN) ? Logger.Level.WARN : Logger.Level.ERROR;
      started = schema.migrate(why -> LOG.log(level, why), stopping);
      if (started) {
        startParts();
      }
    }
    return started;
  }

  private void startParts() {
    Role role = launch.plan.role();
    if (role == Role.TOOL) {
      return;
    }
    if (!launch.plan.tuning().pollOnly) {
      begin(signals::start, signals::stop);
    }
    begin(sentinel::start, sentinel::stop);
    begin(disk::start, disk::stop);
    begin(janitor::start, janitor::stop);
    if (role.solves()) {
      launch.awaitWarmUp();
      begin(worker.get()::start, worker.get()::stop);
    }
    if (role.answers()) {
      begin(streams::start, streams::stop);
    }
    begin(health::start, health::stop);
  }

  private void begin(Runnable start, Runnable stop) {
    start.run();
    stops.push(stop);
  }

  void stop(@Observes ShutdownEvent event) {
    stopping.countDown();
    stopParts();
  }

  private synchronized void stopParts() {
    try {
      stops.forEach(Runnable::run);
    } finally {
      launch.drained();
    }
  }
}

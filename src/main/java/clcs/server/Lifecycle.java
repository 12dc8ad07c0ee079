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

/** Starts the parts that a role needs, and stops them in the opposite order. */
@Singleton
final class Lifecycle {
  private final Launch launch = Launch.current();
  private final Deque<Runnable> stops = new ArrayDeque<>();
  private final Signals signals;
  private final Janitor janitor;
  private final Streams streams;
  private final Provider<Worker> worker;
  private final Health health;

  Lifecycle(
      Signals signals, Janitor janitor, Streams streams, Provider<Worker> worker, Health health) {
    this.signals = signals;
    this.janitor = janitor;
    this.streams = streams;
    this.worker = worker;
    this.health = health;
  }

  synchronized void start(
      @Observes StartupEvent event, Schema schema, Sentinel sentinel, DiskGuard disk) {
    // Quarkus has opened the gRPC port by now, and calls every service on it healthy.
    health.publish();
    launch.awaitDatabase();
    schema.migrate();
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

  synchronized void stop(@Observes ShutdownEvent event) {
    try {
      stops.forEach(Runnable::run);
    } finally {
      launch.drained();
    }
  }
}

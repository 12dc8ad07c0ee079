package clcs.server;

import clcs.api.ApiSettings;
import clcs.store.DatabaseAddress;
import clcs.store.Disk;
import clcs.store.QueueSettings;
import clcs.wire.Limits;
import clcs.worker.WorkerSettings;
import io.quarkus.arc.Unremovable;
import io.quarkus.credentials.CredentialsProvider;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Gives each part of the service its settings, and the pool its login. */
@Singleton
@Unremovable
final class Wiring implements CredentialsProvider {
  private final Launch launch = Launch.current();
  private final TuningOptions tuning = launch.plan.tuning();

  @Override
  public Map<String, String> getCredentials(String name) {
    return Map.of(
        USER_PROPERTY_NAME, launch.address.user(),
        PASSWORD_PROPERTY_NAME, launch.address.password());
  }

  @Produces
  @Singleton
  DatabaseAddress address() {
    return launch.address;
  }

  @Produces
  @Singleton
  Limits limits() {
    return launch.limits;
  }

  @Produces
  @Singleton
  ApiSettings api() {
    Plan plan = launch.plan;
    return new ApiSettings(plan.role().answers(), plan.network().auth, plan.ownToken());
  }

  @Produces
  @Singleton
  QueueSettings queue() {
    return new QueueSettings(
        Duration.ofSeconds(tuning.leaseSeconds),
        tuning.maxAttempts,
        tuning.maxQueued,
        (long) tuning.maxStoredMib << 20,
        tuning.retentionDays);
  }

  @Produces
  @Singleton
  Disk disk() {
    DatabaseOptions database = launch.plan.database();
    if (database.url != null) {
      return new Disk(Optional.empty(), 0);
    }
    return tuning.minFreeDiskMib == null
        ? Disk.withUsualReserve(database.folder())
        : new Disk(Optional.of(database.folder()), (long) tuning.minFreeDiskMib << 20);
  }

  @Produces
  @Singleton
  WorkerSettings worker() {
    return new WorkerSettings(
        tuning.jobs, tuning.memoryBudgetMib << 20, Duration.ofSeconds(tuning.checkpointSeconds));
  }
}

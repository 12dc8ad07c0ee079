package clcs.server;

import clcs.store.Loop;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/**
 * Liveness: the background loops work. It does not depend on the database, because a restart would
 * not bring that back, and would cost running jobs their progress.
 */
@Liveness
@Singleton
final class LoopsCheck implements HealthCheck {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  static List<String> broken() {
    return Loop.broken(PATIENCE);
  }

  @Override
  public HealthCheckResponse call() {
    List<String> broken = broken();
    return HealthCheckResponse.named("loops")
        .status(broken.isEmpty())
        .withData("broken", String.join(" ", broken))
        .build();
  }
}

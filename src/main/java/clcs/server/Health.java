package clcs.server;

import clcs.store.Janitor;
import clcs.store.Loop;
import clcs.v1.LcsServiceGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import io.quarkus.grpc.runtime.health.GrpcHealthStorage;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Readiness, over HTTP and gRPC. */
@Readiness
@Default
@Singleton
final class Health implements HealthCheck {
  private final Loop publishing = new Loop("health", Duration.ofMillis(500), this::publish);
  private final Janitor janitor;
  private final GrpcHealthStorage grpc;
  private volatile boolean running;

  Health(Janitor janitor, GrpcHealthStorage grpc) {
    this.janitor = janitor;
    this.grpc = grpc;
  }

  void start() {
    running = true;
    publish();
    publishing.start();
  }

  void stop() {
    running = false;
    publishing.stop();
    publish();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("database").status(ready()).build();
  }

  private boolean ready() {
    return running && janitor.databaseUp() && LoopsCheck.broken().isEmpty();
  }

  synchronized void publish() {
    ServingStatus status = ready() ? ServingStatus.SERVING : ServingStatus.NOT_SERVING;
    for (String service : List.of("", LcsServiceGrpc.SERVICE_NAME)) {
      if (grpc.getStatuses().get(service) != status) {
        grpc.setStatus(service, status);
      }
    }
  }
}

package clcs.server;

import clcs.solver.Solver;
import clcs.store.Tokens;
import io.quarkus.arc.Unremovable;
import io.quarkus.grpc.runtime.GrpcServer;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** The running service, as the command that started it sees it. */
@Singleton
@Unremovable
final class Service {
  private static final Logger LOG = Logger.getLogger(Service.class);

  private final Launch launch = Launch.current();
  private final Plan plan = launch.plan;
  private final GrpcServer grpc;
  private final HttpServer http;
  private final Tokens tokens;
  private final Lifecycle lifecycle;

  Service(GrpcServer grpc, HttpServer http, Tokens tokens, Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
    this.grpc = grpc;
    this.http = http;
    this.tokens = tokens;
  }

  /** The service, once all of it runs. */
  Service started() {
    // Quarkus only logs it when the gRPC server fails to start.
    if (grpcPort() <= 0) {
      throw StartupException.failure("The gRPC server did not start. Is its port in use?");
    }
    if (!lifecycle.finishStarting()) {
      throw StartupException.failure("Stopped before the database could be upgraded.");
    }
    return this;
  }

  int grpcPort() {
    return grpc.getPort();
  }

  Tokens tokens() {
    return tokens;
  }

  /** Says where the service is, and waits for a signal. */
  int serve() {
    NetworkOptions network = plan.network();
    String host = network.host.contains(":") ? "[" + network.host + "]" : network.host;
    String url =
        plan.tls()
            ? "https://" + host + ":" + http.getSecurePort()
            : "http://" + host + ":" + http.getPort();
    if (plan.role().answers()) {
      LOG.infof("Dashboard: %s", url);
      LOG.infof("gRPC:      %s:%d%s", host, grpcPort(), plan.tls() ? " (TLS)" : "");
      describeAccess(network);
    } else {
      LOG.infof("Health:    %s/q/health", url);
    }
    LOG.infof(
        "Data:      %s", plan.database().url == null ? plan.database().folder() : launch.address);
    if (plan.role().solves()) {
      TuningOptions tuning = plan.tuning();
      LOG.infof("Worker:    %d jobs at once in %d MiB", tuning.jobs, tuning.memoryBudgetMib);
      LOG.infof("Kernel:    %s", Solver.kernel());
    }
    LOG.infof("Ready, in the role %s.", plan.role());
    Quarkus.waitForExit();
    return 0;
  }

  private void describeAccess(NetworkOptions network) {
    boolean local = Preflight.resolve(network.host).isLoopbackAddress();
    if (network.auth) {
      LOG.info("Access:    by token");
      if (!local && !plan.tls()) {
        LOG.warn("Tokens cross the network in the clear, unless a proxy adds TLS.");
      }
    } else if (local) {
      LOG.info("Access:    anyone on this machine");
    } else {
      LOG.warn("Access:    anyone on the network (--insecure)");
    }
  }
}

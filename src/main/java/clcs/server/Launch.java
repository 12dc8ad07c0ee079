package clcs.server;

import clcs.embedded.EmbeddedDatabase;
import clcs.solver.Solver;
import clcs.store.DatabaseAddress;
import clcs.wire.Limits;
import clcs.wire.Refusal;
import com.google.common.util.concurrent.Uninterruptibles;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs Quarkus, once in a JVM, with the embedded database around it. */
final class Launch {
  /** These add up to less than the 30 seconds that Kubernetes allows by default. */
  private static final int DRAIN_SECONDS = 22;

  private static final int CLOSE_SECONDS = 3;
  private static final int SIGTERM_STATUS = 128 + 15;

  /** Quarkus makes its beans itself, and they find their settings here. */
  private static volatile @Nullable Launch current;

  final Plan plan;
  final Limits limits;
  final DatabaseAddress address;
  private final Optional<EmbeddedDatabase> embedded;
  private final CountDownLatch drained = new CountDownLatch(1);
  private final Thread warmUp = daemon("clcs-warm-up", Solver::warmUp);
  private Runnable body = () -> {};

  private Launch(Plan plan) {
    this.plan = plan;
    DatabaseOptions database = plan.database();
    try {
      limits = Limits.fromEnvironment();
      if (database.url == null) {
        embedded = Optional.of(EmbeddedDatabase.open(database.folder()));
        address = embedded.get().address();
      } else {
        embedded = Optional.empty();
        String password = Environment.variable("CLCS_DB_PASSWORD").orElse("");
        address = DatabaseAddress.parse(database.url, database.user, password).throughAnyPooler();
      }
    } catch (Refusal | IllegalArgumentException e) {
      throw StartupException.usage(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      String cause =
          e instanceof FileSystemException ? "it is not a writable folder" : e.getMessage();
      throw StartupException.failure(
          "Cannot use the data folder %s: %s.".formatted(database.folder(), cause));
    }
  }

  static Launch current() {
    return Objects.requireNonNull(current, "The service is started by `clcs serve`.");
  }

  /** Starts the service, calls the body on this thread, and stops the service. */
  static <T> T run(Plan plan, Function<Service, T> body) {
    Preflight.check(plan);
    Launch launch = new Launch(plan);
    Runtime.getRuntime().addShutdownHook(new Thread(launch::closeOnSignal, "clcs-shutdown"));
    // One command is better off with the solver's own rule: to warm up once there is enough work.
    if (plan.role().solves() && !plan.brief()) {
      launch.warmUp.start();
    }
    CompletableFuture<T> outcome = new CompletableFuture<>();
    launch.body =
        () -> {
          try {
            outcome.complete(body.apply(service()));
          } catch (RuntimeException e) {
            outcome.completeExceptionally(e);
          }
        };
    current = launch;
    plan.properties(launch.address.url()).forEach(System::setProperty);
    try {
      Quarkus.run(
          Application.class,
          (status, failure) -> {
            if (failure != null) {
              outcome.completeExceptionally(explain(failure));
            }
          });
    } finally {
      launch.drained();
      launch.closeDatabase();
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    }
  }

  private static Service service() {
    try {
      return Arc.container().select(Service.class).get().started();
    } catch (RuntimeException e) {
      throw explain(e);
    }
  }

  private static StartupException explain(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof StartupException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof StartupException known
        ? known
        : StartupException.failure(
            "The service failed: " + Objects.requireNonNullElse(cause.getMessage(), cause));
  }

  /** Waits for the database, which has been starting alongside Quarkus. */
  void awaitDatabase() {
    try {
      embedded.ifPresent(database -> database.started().join());
    } catch (CompletionException e) {
      throw StartupException.failure(
          String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    }
    Preflight.awaitDatabase(address);
  }

  /** Waits for the JIT, so that the first job is as fast as any other. */
  void awaitWarmUp() {
    Uninterruptibles.joinUninterruptibly(warmUp);
  }

  /** Notes that nothing needs the database any more. */
  void drained() {
    drained.countDown();
  }

  /** Runs beside Quarkus's own hook, which stops the service. */
  private void closeOnSignal() {
    if (!Uninterruptibles.awaitUninterruptibly(drained, DRAIN_SECONDS, TimeUnit.SECONDS)) {
      System.err.println(
          "clcs: Stopping took too long. Running jobs resume when their leases end.");
    }
    closeDatabase();
    daemon("clcs-halt", Launch::haltSoon).start();
  }

  /** The gRPC server waits for its streams to close, and a client can keep one open for ever. */
  private static void haltSoon() {
    Uninterruptibles.sleepUninterruptibly(CLOSE_SECONDS, TimeUnit.SECONDS);
    Runtime.getRuntime().halt(SIGTERM_STATUS);
  }

  private static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private void closeDatabase() {
    try {
      if (embedded.isPresent()) {
        embedded.get().close();
      }
    } catch (IOException e) {
      System.err.println("clcs: The embedded database did not stop: " + e.getMessage());
    }
  }

  /** What Quarkus runs once it has started. */
  public static final class Application implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
      current().body.run();
      return 0;
    }
  }
}

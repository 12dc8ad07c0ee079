package clcs.api;

import static clcs.testing.Calls.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.SubmitRequest;
import com.google.common.util.concurrent.Uninterruptibles;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A client retries UNAVAILABLE and gives up on the rest, so an outage may give nothing else. */
@Tag("slow")
class InterruptedSubmitIT {
  private static final int CALLERS = 8;
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
  private final Queue<Status> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger accepted = new AtomicInteger();
  private TestServer server;
  private ManagedChannel channel;

  @BeforeEach
  void keepSubmitting() {
    server = TestServer.start("--role=api");
    channel = ManagedChannelBuilder.forTarget(server.address()).usePlaintext().build();
    for (int caller = 0; caller < CALLERS; caller++) {
      SubmitRequest request = Requests.of("A".repeat(caller % 2 == 0 ? 4 : 4_000_000), "A").build();
      callers.execute(() -> submitWithoutEnd(request));
    }
    awaitMoreJobs();
  }

  @AfterEach
  void everyFailureWasWorthARetry() throws InterruptedException {
    callers.shutdown();
    assertThat(callers.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
    channel.shutdownNow();
    server.close();
    assertThat(failures).isNotEmpty();
    assertThat(
            failures.stream()
                .filter(status -> status.getCode() != Status.Code.UNAVAILABLE)
                .limit(5))
        .as(server.output())
        .isEmpty();
  }

  @Test
  void theServerIsStopped() {
    server.stop();
    eventually().until(() -> !failures.isEmpty());
  }

  @Test
  void theDatabaseRestartsInEveryWay() {
    // A fast shutdown, and an immediate one.
    for (String signal : new String[] {"INT", "QUIT"}) {
      ProcessHandle postmaster = TestDatabase.postmaster(server.dataDir());
      Cli.program("sh", "-c", "kill -" + signal + " " + postmaster.pid()).run().exited(0);
      eventually().until(() -> !postmaster.isAlive());
      awaitMoreJobs();
    }
  }

  private void awaitMoreJobs() {
    int before = accepted.get();
    eventually().until(() -> accepted.get() > before + 5 * CALLERS);
  }

  private void submitWithoutEnd(SubmitRequest request) {
    while (!callers.isShutdown()) {
      try {
        LcsServiceGrpc.newBlockingStub(channel).submit(request);
        accepted.incrementAndGet();
      } catch (StatusRuntimeException e) {
        failures.add(e.getStatus());
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }
}

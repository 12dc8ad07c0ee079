package clcs.faults;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.embedded.EmbeddedDatabase;
import clcs.testing.Calls;
import clcs.testing.Scratch;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.wire.Refusal.Reason;
import com.google.common.collect.Iterators;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An external PostgreSQL that is killed under a running server. */
@Tag("slow")
class DatabaseCrashIT {
  @Test
  void callsAreUnavailableMeanwhileAndEverythingRecoversWithoutARestart() throws Exception {
    Path folder = Scratch.folder();
    EmbeddedDatabase postgres = open(folder);
    TestServer.Builder settings =
        TestServer.with("--lease-seconds=4", "--checkpoint-seconds=1")
            .on(TestDatabase.embeddedIn(folder));
    try (TestServer server = settings.start()) {
      Calls calls = Calls.to(server);
      Ledger ledger = new Ledger(server);
      Job running = ledger.checkpointed();
      Job endless = calls.running(slow(200));
      Iterator<Job> updates = calls.watch(endless);
      assertThat(updates.next().getState()).isEqualTo(JOB_STATE_RUNNING);
      for (int count = 0; count < 20; count++) {
        ledger.submit(tiny().build());
      }

      crash(folder);
      postgres.close();
      assertRefused(Reason.DATABASE_UNAVAILABLE, () -> Iterators.getLast(updates));
      assertRefused(Reason.DATABASE_UNAVAILABLE, () -> calls.submit(tiny()));
      assertRefused(Reason.DATABASE_UNAVAILABLE, () -> calls.get(running));
      eventually().until(() -> server.get("/q/health/ready").statusCode() == 503);
      eventually().until(() -> health(server) == ServingStatus.NOT_SERVING);
      // Stay down for longer than the lease.
      eventually()
          .during(Duration.ofSeconds(5))
          .until(() -> server.get("/q/health/live").statusCode() == 200);

      open(folder);
      eventually().until(() -> server.get("/q/health/ready").statusCode() == 200);
      eventually().until(() -> health(server) == ServingStatus.SERVING);
      ledger.submit(tiny().build());
      ledger.settle();
      assertThat(calls.get(running).getAttempt()).isEqualTo(1);
      assertThat(calls.cancel(endless).getAttempt()).isEqualTo(1);
      assertThat(server.output()).doesNotContain("\tat ");
    }
  }

  private static EmbeddedDatabase open(Path folder) throws IOException {
    EmbeddedDatabase postgres = EmbeddedDatabase.open(folder);
    Scratch.closeAtExit(postgres);
    postgres.started().join();
    return postgres;
  }

  static void crash(Path dataDir) {
    ProcessHandle postmaster = TestDatabase.postmaster(dataDir);
    List<ProcessHandle> backends = postmaster.descendants().toList();
    postmaster.destroyForcibly();
    backends.forEach(ProcessHandle::destroyForcibly);
  }

  private static ServingStatus health(TestServer server) {
    return HealthGrpc.newBlockingStub(server.channel())
        .check(HealthCheckRequest.getDefaultInstance())
        .getStatus();
  }
}

package clcs.faults;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static clcs.v1.JobState.JOB_STATE_SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One process with its embedded database, as a newcomer runs it. */
@Tag("slow")
class SingleServerFaultsIT {
  private static TestServer server;
  private static Calls calls;
  private static Ledger ledger;

  @BeforeAll
  static void start() {
    server = TestServer.start("--lease-seconds=4", "--checkpoint-seconds=1");
    calls = Calls.to(server);
    ledger = new Ledger(server);
  }

  @AfterEach
  void everyJobEndsOnceAndRight() {
    ledger.settle();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aNewStartAfterKillKeepsResultsAndResumesJobs() {
    calls.end(ledger.submit(tiny().build()));
    Job running = ledger.checkpointed();
    ledger.submit(tiny().build());
    server.kill();
    server.restart();

    assertThat(calls.end(running).getAttempt()).isEqualTo(2);
    assertThat(calls.result(running).getStatistics().getResumed()).isTrue();
  }

  @Test
  void theEmbeddedDatabaseIsRestartedWhenItDies() {
    Job job = ledger.submit(tiny().build());
    DatabaseCrashIT.crash(server.dataDir());
    eventually().ignoreExceptions().until(() -> calls.get(job).hasEndTime());
  }

  @Test
  void readersThatNeverReadHoldUpNeitherOthersNorShutdown() {
    // Large updates soon fill the streams' flow-control windows.
    SubmitRequest.Builder request = Ledger.LONG.toBuilder();
    IntStream.range(0, 32).forEach(label -> request.putLabels("key" + label, "€".repeat(256)));
    ManagedChannel channel =
        NettyChannelBuilder.forTarget(server.address())
            .flowControlWindow(1024)
            .usePlaintext()
            .build();
    try {
      Job job = ledger.submit(request.build());
      Calls deaf = new Calls(() -> LcsServiceGrpc.newBlockingStub(channel));
      List<Iterator<Job>> unread = Stream.generate(() -> deaf.watch(job)).limit(50).toList();

      int updates = Iterators.size(calls.watch(job));
      List<Job> late = ImmutableList.copyOf(unread.get(0));
      assertThat(late.size()).isLessThanOrEqualTo(5).isLessThan(updates);
      assertThat(late.get(late.size() - 1).getState()).isEqualTo(JOB_STATE_SUCCEEDED);
      server.restart();
    } finally {
      channel.shutdownNow();
    }
  }

  @Test
  void shutdownEndsOpenStreamsWithAdviceToReconnectAndKeepsTheJob() {
    Job job = ledger.checkpointed();
    Iterator<Job> updates = calls.watch(job);
    assertThat(updates.next().getState()).isEqualTo(JOB_STATE_RUNNING);
    server.signal("TERM");
    assertRefused(Reason.SHUTTING_DOWN, () -> Iterators.getLast(updates));
    server.awaitExit();
    assertThat(server.output()).doesNotContain("\tat ");
    assertThat(server.dataDir().resolve("postgres/data/postmaster.pid")).doesNotExist();
    server.restart();
    assertThat(calls.end(job).getAttempt()).isEqualTo(1);
  }
}

package clcs.compat;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The middle of a rolling upgrade: the release still runs, on a database that has been migrated.
 */
@Tag("slow")
class MixedVersionsIT {
  private static TestServer old;
  private static TestServer api;

  private final String mark = UUID.randomUUID().toString();

  @BeforeAll
  static void start() {
    TestServer.Builder release = Release.server();
    TestDatabase database = TestDatabase.create();
    old = release.on(database).start();
    api = TestServer.with("--role=api").on(database).start();
  }

  @AfterAll
  static void stop() {
    Stream.of(api, old).filter(Objects::nonNull).forEach(TestServer::close);
  }

  @Test
  void anOldWorkerSolvesWhatItKnowsAndLeavesTheRestToANewOne() {
    Calls calls = Calls.to(api);
    Job newer = calls.submit(ordered().setPriority(9));
    Job explained = calls.submit(tiny().setExplain(true).setPriority(9));

    for (TestServer server : new TestServer[] {api, old}) {
      assertThat(Calls.to(server).solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    }
    assertThat(Stream.of(newer, explained).map(calls::get))
        .allMatch(job -> job.getState() == JobState.JOB_STATE_QUEUED && job.getAttempt() == 0);

    try (TestServer worker = TestServer.with("--role=worker").on(api.database()).start()) {
      assertThat(calls.result(calls.end(newer)).getFeasible()).isFalse();
      assertThat(calls.result(calls.end(explained)).getCostsCount()).isEqualTo(1);

      Job stopped = calls.cancel(calls.answering(Requests.hard().setExplain(true)));
      worker.awaitOutput(stopped.getId());
      assertThat(calls.best(stopped).getUnproven()).isTrue();
      assertRefused(Reason.NO_RESULT, () -> Calls.to(old).result(stopped));
    }
  }

  @Test
  void aNewClientNoticesAnOldServerAndLeavesNoWrongAnswerBehind() {
    try (Client client = Calls.client(old)) {
      assertTooOld(() -> client.submit(ordered().setRequestId(mark).build()));
      assertTooOld(() -> client.list(ListJobsRequest.newBuilder().setNameContains("a").build(), 5));
      assertTooOld(() -> client.cancelAll(Map.of("mark", mark)));

      assertThat(
              client
                  .list(ListJobsRequest.newBuilder().putLabels("mark", mark).build(), 5)
                  .getJobsList())
          .isEmpty();
      assertThat(client.submit(tiny().setRequestId(mark).build()).getId()).isNotEmpty();
    }
  }

  @Test
  void soItDoesWhenAnOldReplicaTookTheFirstTry() {
    SubmitRequest.Builder request = ordered().setRequestId(mark);
    Calls.to(old).submit(request);

    try (Client client = Calls.client(api)) {
      assertTooOld(() -> client.submit(request.build()));
    }
  }

  /** It has an answer only for a process that ignores the order. */
  private SubmitRequest.Builder ordered() {
    SubmitRequest.Builder request = Requests.of("AB", "AB", include("B"), include("A"));
    request.getProblemBuilder().setOrdered(true);
    return request.putLabels("mark", mark);
  }

  private static void assertTooOld(ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(CallException.class).hasMessageContaining("is too old");
  }
}

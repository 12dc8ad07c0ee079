package clcs.compat;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.scored;
import static clcs.testing.Requests.tiny;
import static clcs.v1.JobState.JOB_STATE_QUEUED;
import static clcs.v1.JobState.JOB_STATE_RUNNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import io.grpc.StatusRuntimeException;
import java.util.List;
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
 * The middle of two rolling upgrades: both releases still answer calls and solve jobs, on a
 * database that this build has migrated under them. This build has no worker unless a test starts
 * one.
 */
@Tag("slow")
class MixedVersionsIT {
  private static TestServer oldest;
  private static TestServer older;
  private static TestServer api;

  private static Job solvedWithoutItsOrder;
  private static Job solvedAtRisk;
  private static Job runningAtRisk;
  private static Job queuedAtRisk;

  private final String mark = UUID.randomUUID().toString();

  @BeforeAll
  static void start() {
    TestServer.Builder first = Release.REVISION_0.server();
    TestDatabase database = TestDatabase.create();
    oldest = first.on(database).start();
    solvedWithoutItsOrder = Calls.to(oldest).end(Calls.to(oldest).submit(ordered()));
    assertThat(Calls.to(oldest).result(solvedWithoutItsOrder).getFeasible()).isTrue();

    older = Release.REVISION_1.server("--jobs=1").on(database).start();
    Calls calls = Calls.to(older);
    solvedAtRisk = calls.end(calls.submit(atRisk(tiny())));
    runningAtRisk = calls.until(calls.submit(atRisk(Requests.hard())), JOB_STATE_RUNNING);
    // Too large to look short, it waits for the worker's one place.
    queuedAtRisk =
        calls.submit(atRisk(Requests.of("A".repeat(300_000), "A".repeat(300_000), include("A"))));

    api = TestServer.with("--role=api").on(database).start();
  }

  @AfterAll
  static void stop() {
    Stream.of(api, older, oldest).filter(Objects::nonNull).forEach(TestServer::close);
  }

  @Test
  void oldWorkersSolveWhatTheyKnowAndLeaveTheRestToANewOne() throws Exception {
    Calls calls = Calls.to(api);
    Job acceptedAtRisk = Calls.to(older).submit(atRisk(tiny()).setPriority(9));
    Job scoredHere = calls.submit(scored(tiny()).setPriority(9));
    Job scoredUnknowingly = Calls.to(oldest).submit(scored(tiny()).setPriority(9));
    List<Job> waiting =
        List.of(runningAtRisk, queuedAtRisk, acceptedAtRisk, scoredHere, scoredUnknowingly);

    for (TestServer server : List.of(api, older, oldest)) {
      assertThat(Calls.to(server).solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    }
    assertThat(calls.solve(tiny().setExplain(true)).getCostsCount()).isOne();
    older.awaitOutput(runningAtRisk.getId() + " was cancelled or taken over");
    assertThat(waiting.stream().map(calls::get))
        .allMatch(job -> job.getState() == JOB_STATE_QUEUED && job.getAttempt() == 0)
        .allMatch(job -> job.getRevision() == 2 && !job.hasBestAnswer());
    calls.cancel(runningAtRisk);
    calls.cancel(queuedAtRisk);

    try (TestServer worker = TestServer.with("--role=worker").on(api.database()).start()) {
      assertThat(Calls.to(older).result(calls.end(acceptedAtRisk)).getAnchorsCount()).isOne();
      worker.awaitOutput(acceptedAtRisk.getId());
      for (Job job : List.of(scoredHere, scoredUnknowingly)) {
        assertThat(calls.end(job).getScored()).isTrue();
        assertThat(calls.result(job).hasAlignment()).isTrue();
        assertNoOldProcessShows(job);
      }
    }
  }

  private static void assertNoOldProcessShows(Job scored) throws Exception {
    for (TestServer server : List.of(older, oldest)) {
      assertThatThrownBy(() -> Calls.to(server).result(scored))
          .isInstanceOf(StatusRuntimeException.class);
      assertThat(server.get("/v1/jobs/" + scored.getId() + "/download").statusCode())
          .isEqualTo(400);
    }
  }

  @Test
  void noOldCommandLinePrintsAScoredResultAsAnLcs() {
    Calls calls = Calls.to(TestServer.shared());
    Job job = calls.end(calls.submit(scored(tiny())));
    for (Release release : Release.values()) {
      release
          .clcs("result", job.getId(), "--server", TestServer.shared().address())
          .run()
          .refused("scored alignment", "0.2.0");
    }
  }

  @Test
  void whatAWorkerSolvedWithoutUnderstandingIsSolvedAgain() {
    Calls calls = Calls.to(api);
    assertThat(calls.result(calls.end(solvedWithoutItsOrder)).getFeasible()).isFalse();
    assertThat(calls.solve(ordered()).getFeasible()).isFalse();
    assertThat(Calls.to(oldest).solve(ordered()).getFeasible()).isFalse();
  }

  @Test
  void aStoredResultThatMayBeWrongIsFoundByALabel() {
    Calls calls = Calls.to(api);
    assertThat(
            calls.list(ListJobsRequest.newBuilder().putLabels("recheck", "anchors")).getJobsList())
        .map(Job::getId)
        .containsExactly(solvedAtRisk.getId());
    assertThat(calls.result(solvedAtRisk).getLength()).isEqualTo(TINY_LENGTH);
  }

  @Test
  void theOldestApiNeverServesAnUnprovenAnswer() {
    Calls calls = Calls.to(api);
    Job stopped = calls.cancel(calls.answering(Requests.hard().setExplain(true)));
    assertThat(calls.best(stopped).getUnproven()).isTrue();
    assertRefused(Reason.NO_RESULT, () -> Calls.to(oldest).result(stopped));
  }

  @Test
  void aNewClientNoticesAnOldServerAndRemovesTheJobThatItMade() {
    String own = Client.ownRequestId() + mark;
    try (Client client = Calls.client(oldest)) {
      assertTooOld(() -> client.submit(marked(ordered()).setRequestId(own).build()));
      assertTooOld(() -> client.list(ListJobsRequest.newBuilder().setNameContains("a").build(), 5));
      assertTooOld(() -> client.cancelAll(Map.of("mark", mark)));
    }
    try (Client client = Calls.client(older)) {
      assertTooOld(() -> client.submit(marked(scored(tiny())).setRequestId(own).build()));
    }
    assertThat(
            Calls.to(api).list(ListJobsRequest.newBuilder().putLabels("mark", mark)).getJobsList())
        .isEmpty();
  }

  @Test
  void aCommandThatIsRepeatedOnAnOldReplicaLeavesItsGoodJob() {
    Object[] command = {
      "--literal", "ABCD", "ABCD", "--include=B", "--weight=1", "--request-id", mark, "--detach"
    };
    String id = submit(api, command).exited(0).out().strip();
    Job good = Calls.to(api).end(Job.newBuilder().setId(id).build());

    assertThat(submit(oldest, command).exited(3).err()).contains("too old", id, "left as it is");
    assertThat(Calls.to(api).result(good).getScore()).isEqualTo(5);
  }

  private static Cli.Outcome submit(TestServer server, Object... arguments) {
    return Cli.clcs("submit", "--server", server.address()).with(arguments).run();
  }

  /** It has an answer only for a process that ignores the order. */
  private static SubmitRequest.Builder ordered() {
    SubmitRequest.Builder request = Requests.of("AB", "AB", include("B"), include("A"));
    request.getProblemBuilder().setOrdered(true);
    return request;
  }

  /** With an anchor beside its required substring, which revision 1 can get wrong. */
  private static SubmitRequest.Builder atRisk(SubmitRequest.Builder request) {
    request.getProblemBuilder().addConstraints(anchor("A").toBuilder().setWeight(0));
    return request;
  }

  private SubmitRequest.Builder marked(SubmitRequest.Builder request) {
    return request.putLabels("mark", mark);
  }

  private static void assertTooOld(ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(CallException.class).hasMessageContaining("is too old");
  }
}

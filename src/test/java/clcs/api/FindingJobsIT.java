package clcs.api;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.byShortId;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.Answer;
import clcs.v1.Batch;
import clcs.v1.CancelJobsRequest;
import clcs.v1.DeleteJobsRequest;
import clcs.v1.DeleteJobsResponse;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.SubmitRequest;
import clcs.wire.Limits;
import clcs.wire.Refusal.Reason;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Names, short ids, searches, labels and batches. */
class FindingJobsIT {
  private final TestServer server = TestServer.shared();
  private final Calls calls = Calls.to(server);
  private final String mark = UUID.randomUUID().toString();

  @Test
  void anUnnamedJobIsNamedAfterItsInputs() {
    assertThat(calls.submit(withInputs("human", "mouse")).getName()).isEqualTo("human vs mouse");
    assertThat(calls.submit(withInputs("", "mouse")).getName()).isEqualTo("X vs mouse");
    assertThat(calls.submit(withInputs("human", "mouse").setName("own")).getName())
        .isEqualTo("own");
    assertThat(calls.submit(withInputs("", "")).getName()).isEmpty();
    assertThat(calls.submit(withInputs("🧬".repeat(500), "b".repeat(1000))).getName())
        .contains("🧬 vs b")
        .hasSizeLessThanOrEqualTo(Limits.NAME_LENGTH);
  }

  @Test
  void aListSaysWhatEachJobFound() {
    finish(tiny());
    finish(Requests.of("AB", "BA", include("AB")));

    assertThat(calls.list(marked()).getJobsList())
        .allMatch(Job::hasAnswer)
        .map(Job::getAnswer)
        .containsExactly(
            Answer.getDefaultInstance(),
            Answer.newBuilder().setFeasible(true).setLength(3).build());
  }

  @Test
  void aShortIdWorksInEveryCall() {
    Job job = finish(tiny());
    Job brief = byShortId(job);

    assertThat(List.of(calls.get(brief), calls.end(brief), calls.cancel(brief))).containsOnly(job);
    assertThat(calls.result(brief)).isEqualTo(calls.result(job));
    calls.delete(brief);
    assertRefused(Reason.JOB_NOT_FOUND, () -> calls.get(brief)).contains(brief.getId());
  }

  @Test
  void aShortIdThatFitsTwoJobsIsRefused() {
    Job job = finish(tiny());
    String twin = mark.substring(0, 28) + byShortId(job).getId();
    server
        .database()
        .sql(
            """
            insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
                constraint_count, memory_bytes, express, state, end_time)
            values (?::uuid, '', '', '{}', 0, 0, 0, 0, 0, 0, false, 'CANCELLED', now())
            """,
            twin);

    assertRefused(Reason.INVALID_FIELD, () -> calls.delete(byShortId(job)))
        .contains(job.getId(), twin);
    assertThat(calls.get(job)).isEqualTo(job);
  }

  @Test
  void aSearchTakesItsTextAsItIsInAnyCase() {
    Job spike = finish(tiny().setName("The Spike protein"));
    Job percent = finish(tiny().setName("100% a_b\\"));

    assertThat(calls.list(marked().setNameContains("spike")).getJobsList()).containsExactly(spike);
    for (String text : List.of("%", "_", "\\")) {
      assertThat(calls.list(marked().setNameContains(text)).getJobsList()).containsExactly(percent);
    }
    assertThat(calls.list(marked().setNameContains("\0'")).getJobsList()).isEmpty();
  }

  @Test
  void aBatchIsOneRowOnOnePage() {
    finish(tiny().putLabels("batch", mark));
    Job alone = finish(tiny());
    finish(tiny().putLabels("batch", mark));
    Job newest =
        calls.cancel(calls.submit(slow(60).putLabels("batch", mark).putLabels("mark", mark)));

    ListJobsRequest.Builder request = marked().setGroupBatches(true).setPageSize(1);
    ListJobsResponse first = calls.list(request);
    ListJobsResponse second = calls.list(request.setPageToken(first.getNextPageToken()));

    assertThat(first.getJobs(0).getId()).isEqualTo(newest.getId());
    assertThat(first.getJobs(0).getBatch())
        .isEqualTo(Batch.newBuilder().setSize(3).setSucceeded(2).setCancelled(1).build());
    assertThat(second.getJobsList()).containsExactly(alone);
    assertThat(second.getNextPageToken()).isEmpty();
    assertRefused(Reason.INVALID_FIELD, () -> calls.list(request.setGroupBatches(false)));
  }

  @Test
  void jobsAreCancelledAndDeletedByLabel() {
    Job other = calls.end(calls.submit(tiny().putLabels("mark", mark + "2")));
    finish(tiny());
    Job unfinished = calls.submit(slow(60).putLabels("mark", mark));

    assertThat(calls.deleteAll("mark", mark))
        .isEqualTo(
            DeleteJobsResponse.newBuilder().setDeletedCount(1).setUnfinishedCount(1).build());
    assertThat(calls.cancelAll("mark", mark)).isEqualTo(1);
    assertThat(calls.end(unfinished).getState()).isEqualTo(JobState.JOB_STATE_CANCELLED);
    assertThat(calls.deleteAll("mark", mark).getDeletedCount()).isEqualTo(1);
    assertThat(calls.get(other)).isEqualTo(other);
  }

  @Test
  void noLabelNeverMeansEveryJob() {
    assertRefused(
        Reason.INVALID_FIELD,
        () -> server.stub().cancelJobs(CancelJobsRequest.getDefaultInstance()));
    assertRefused(
        Reason.INVALID_FIELD,
        () -> server.stub().deleteJobs(DeleteJobsRequest.getDefaultInstance()));
  }

  private static SubmitRequest.Builder withInputs(String x, String y) {
    SubmitRequest.Builder request = tiny();
    request.getProblemBuilder().getXBuilder().setName(x);
    request.getProblemBuilder().getYBuilder().setName(y);
    return request;
  }

  private Job finish(SubmitRequest.Builder request) {
    return calls.end(calls.submit(request.putLabels("mark", mark)));
  }

  private ListJobsRequest.Builder marked() {
    return ListJobsRequest.newBuilder().putLabels("mark", mark);
  }
}

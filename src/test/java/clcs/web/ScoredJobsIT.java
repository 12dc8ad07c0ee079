package clcs.web;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.scored;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.WitnessChecker;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.AnchorReport;
import clcs.v1.AnchorStatus;
import clcs.v1.Constraint;
import clcs.v1.Job;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.ListJobsRequest;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import clcs.wire.Refusal.Reason;
import com.google.gson.JsonObject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Scores and anchors with mismatches, over gRPC and HTTP. */
class ScoredJobsIT {
  private final TestServer server = TestServer.shared();
  private final Calls calls = Calls.to(server);
  private final Http http = Http.to(server);

  @Test
  void aNegativeScoreIsInTheResultTheListAndTheLastProgress() {
    String mark = UUID.randomUUID().toString();
    // One match and three mismatches.
    Job job = calls.end(calls.submit(scored(Requests.of("ACCC", "AGGG")).putLabels("mark", mark)));

    Result result = calls.result(job);
    assertThat(result.getScore()).isEqualTo(2 - 3 * 4);
    assertThat(result.getAlignment().getPairs(0).getLength()).isEqualTo(4);
    assertThat(result.hasUnconstrainedLength()).isFalse();
    Job listed = calls.list(ListJobsRequest.newBuilder().putLabels("mark", mark)).getJobs(0);
    assertThat(listed.getScored()).isTrue();
    assertThat(listed.getAnswer().getScore()).isEqualTo(-10);
    assertThat(listed.getProgress().getAnswered()).isTrue();
    assertThat(listed.getProgress().getLowerBound()).isEqualTo(-10);
  }

  @Test
  void aGrpcClientThatNamesNoRevisionGetsNoAlignment() {
    Calls released = new Calls(() -> LcsServiceGrpc.newBlockingStub(server.channel()));
    Job job = released.end(released.submit(scored(Requests.tiny())));

    assertRefused(Reason.CLIENT_TOO_OLD, () -> released.result(job)).contains("clcs-revision: 2");
    assertThat(released.solve(Requests.tiny()).getFeasible()).isTrue();
  }

  @Test
  void aStoppedJobKeepsABestAnswerWhoseScoreIsNegative() {
    SubmitRequest.Builder request = scored(Requests.hard());
    Job running = calls.answering(request);
    Job job = calls.cancel(calls.until(running, now -> now.getProgress().getHistoryCount() > 0));

    Result best = calls.best(job);
    assertThat(best.getScore()).isNegative().isLessThanOrEqualTo(best.getUpperBound());
    assertThat(Messages.brief(best)).isEqualTo(job.getBestAnswer());
    assertThat(job.getProgress().getLowerBound()).isNegative();
    assertThat(
            WitnessChecker.fault(Messages.toSolver(request.getProblem()), Messages.toSolver(best)))
        .isEmpty();
    assertRefused(Reason.NO_RESULT, () -> calls.result(job)).contains("score " + best.getScore());
  }

  @Test
  void anAnchorIsKeptWithinItsMismatchesAndReportedByNameEitherWay() {
    Constraint.Builder primer = anchor("ACGTTGCA").toBuilder().setWeight(5);
    primer.getPatternBuilder().setName("left");
    for (int allowed : new int[] {0, 1}) {
      Constraint constraint = primer.setMismatches(allowed).build();
      AnchorReport report =
          calls.solve(Requests.of("TTACGTTGCATT", "TTACGTTGGATT", constraint)).getAnchors(0);

      assertThat(report.getName()).isEqualTo("left");
      assertThat(report.getStatus())
          .isEqualTo(
              allowed == 1
                  ? AnchorStatus.ANCHOR_STATUS_KEPT
                  : AnchorStatus.ANCHOR_STATUS_TOO_MANY_MISMATCHES);
      assertThat(report.getY().getMismatches(0).getFromThreePrimeEnd()).isOne();
    }
  }

  @Test
  void overHttpAPresetIsEnoughAndTheVariantsCanBeDownloaded() {
    String body =
        """
        {"problem": {"x": {"text": "MKTYIAK"}, "y": {"text": "MKTNIAK"},
                     "scoring": {"preset": "SCORING_PRESET_BLOSUM62"}}}
        """;
    JsonObject outcome = http.call("POST", "/v1/solve", body).json();
    String download = "/v1/jobs/%s/download?format=";
    String protein = download.formatted(outcome.getAsJsonObject("job").get("id").getAsString());
    String dna = download.formatted(http.finish(scored(Requests.of("ACGTACGT", "ACGAACGT"))));
    String plain = download.formatted(http.finish(Requests.of("ACGTACGT", "ACGAACGT")));

    assertThat(outcome.getAsJsonObject("result").get("score").getAsInt())
        .isEqualTo(5 + 5 + 5 - 2 + 4 + 4 + 5);
    assertThat(http.get(protein + "changes").body()).contains("N4Y");
    assertThat(http.get(dna + "vcf").body()).contains("\t4\t.\tA\tT\t");
    assertThat(http.get(protein + "vcf").refusal()).isEqualTo("400 INVALID_FIELD");
    assertThat(http.get(plain + "vcf").refusal()).isEqualTo("400 INVALID_FIELD");
  }
}

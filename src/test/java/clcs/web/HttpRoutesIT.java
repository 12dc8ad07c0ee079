package clcs.web;

import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.write.OutputFormat;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.ListJobsResponse;
import clcs.v1.StreamProgressResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class HttpRoutesIT {
  private final TestServer server = TestServer.shared();
  private final Http http = Http.to(server);

  @Test
  void aJobAndItsResultAreTheMessagesThatGrpcReturns() {
    String id = http.finish(Requests.tiny().setName("näme 🧬"));

    String job = http.get("/v1/jobs/" + id + "?includeProblem=true").body();
    String result = http.get("/v1/jobs/" + id + "/result").body();

    assertThat(ProtoJson.merge("", job, GetJobResponse.newBuilder()).build())
        .isEqualTo(server.stub().getJob(withProblem(id)));
    assertThat(ProtoJson.merge("", result, GetResultResponse.newBuilder()).build())
        .isEqualTo(result(id));
    assertThat(job).contains("näme 🧬");
    assertThat(result).contains("\"text\":\"XYZ\"", "\"yStart\":0", "\"unconstrainedLength\":4");
  }

  @Test
  void aListIsFilteredAndPagedByItsQuery() {
    String batch = UUID.randomUUID().toString();
    String older = http.finish(Requests.tiny().putLabels("batch", batch));
    String newer = http.finish(Requests.tiny().putLabels("batch", batch));
    String query = "/v1/jobs?labels=batch%3D" + batch + "&pageSize=1";

    ListJobsResponse first = list(query);
    ListJobsResponse second = list(query + "&page_token=" + first.getNextPageToken());

    assertThat(first.getJobsList()).map(Job::getId).containsExactly(newer);
    assertThat(second.getJobsList()).map(Job::getId).containsExactly(older);
    assertThat(list(query + "&states=JOB_STATE_QUEUED&states=JOB_STATE_SUCCEEDED").getJobsList())
        .hasSize(1);
    assertThat(list(query + "&states=JOB_STATE_FAILED").getJobsList()).isEmpty();
  }

  @Test
  void theProgressStreamShowsRowsAndEndsWithTheFinalState() {
    String id = http.submit(Requests.slow(120));
    try (Stream<String> lines = http.stream("/v1/jobs/" + id + "/progress")) {
      Iterator<Job> jobs = lines.filter(line -> line.startsWith("data:")).map(this::job).iterator();
      skipTo(jobs, job -> job.getProgress().getRowsDone() > 0);
      assertThat(http.get("/v1/jobs/" + id + "/result").refusal()).isEqualTo("400 NO_RESULT");

      http.cancel(id);

      skipTo(jobs, job -> job.getState() == JobState.JOB_STATE_CANCELLED);
      assertThat(jobs).isExhausted();
    }
  }

  @Test
  void theEventStreamShowsAJobArriveFinishAndGo() {
    String batch = UUID.randomUUID().toString();
    try (Stream<String> lines = http.stream("/v1/events?labels=batch%3D" + batch)) {
      Iterator<String> events = lines.iterator();
      assertThat(events.next()).startsWith("data:{\"page\":{\"jobs\":[]").contains("\"workers\":");

      String id = http.submit(Requests.tiny().putLabels("batch", batch));
      skipTo(events, event -> event.contains(id) && event.contains("JOB_STATE_SUCCEEDED"));
      assertThat(http.call("DELETE", "/v1/jobs/" + id, "").body()).isEqualTo("{}");

      skipTo(events, event -> event.contains("\"jobs\":[]"));
    }
  }

  @Test
  @Tag("slow")
  void aQuietStreamIsKeptAlive() {
    try (Stream<String> lines = http.stream("/v1/events?labels=batch%3Dnone")) {
      skipTo(lines.iterator(), event -> event.equals(":keep-alive"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "DIFF", mode = EnumSource.Mode.EXCLUDE)
  void aDownloadIsWhatTheCommandLinePrints(OutputFormat format) throws IOException {
    var request = Requests.of("ACGT", "AGT").setName("a\"b\r\nX-Name: c");
    boolean needsScores = format == OutputFormat.VCF || format == OutputFormat.CHANGES;
    String id = http.finish(needsScores ? Requests.scored(request) : request);
    StringBuilder printed = new StringBuilder();
    format.print(
        server.stub().getJob(withProblem(id)).getProblem(), result(id).getResult(), printed);

    Http.Answer download = http.get("/v1/jobs/" + id + "/download?format=" + format);

    assertThat(download.body()).isNotEmpty().isEqualTo(printed.toString());
    assertThat(download.headers().firstValue("Content-Disposition").orElseThrow())
        .matches("attachment; filename=\"clcs-" + id + "\\.[a-z.]+\"");
  }

  @Test
  void aFormatThatCannotShowTheResultIsRefused() {
    String solved = http.finish(Requests.tiny());
    String infeasible = http.finish(Requests.of("AC", "AC", include("T")));

    assertThat(http.get("/v1/jobs/" + solved + "/download?format=diff").body()).contains("by line");
    assertThat(http.get("/v1/jobs/" + infeasible + "/download?format=fasta").refusal())
        .isEqualTo("400 INVALID_FIELD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POST | /v1/jobs                     | ''            | 400 INVALID_FIELD | body is not valid
          POST | /v1/jobs                     | {"problem":   | 400 INVALID_FIELD | body is not valid
          POST | /v1/jobs                     | {"nmae":"a"}  | 400 INVALID_FIELD | nmae
          POST | /v1/jobs                     | {}            | 400 INVALID_FIELD | is missing
          POST | /v1/jobs                     | {} {}         | 400 INVALID_FIELD | text after
          POST | /v1/jobs                     | {} // more    | 400 INVALID_FIELD | text after
          POST | /dashboard/preview           | {}]           | 400 INVALID_FIELD | text after
          POST | /v1/solve?wait=soon          | {}            | 400 INVALID_FIELD | such as 30s
          POST | /v1/solve?wait=9999s         | {}            | 400 LIMIT_EXCEEDED | 1200
          POST | /v1/jobs/cancel              | ''            | 400 INVALID_FIELD | labels is missing
          DELETE | /v1/jobs?labels=a=1&labels=a=2 | ''        | 400 INVALID_FIELD | two values
          GET  | /v1/jobs?pageSize=1&pageSize=2 | ''          | 400 INVALID_FIELD | twice
          POST | /dashboard/jobs              | []            | 400 INVALID_FIELD | body is not
          POST | /dashboard/preview           | ''            | 400 INVALID_FIELD | body is missing
          GET  | /v1/jobs?pageSize=many       | ''            | 400 INVALID_FIELD | pageSize
          GET  | /v1/jobs?state=1             | ''            | 400 INVALID_FIELD | not a parameter
          GET  | /v1/jobs?states=DONE         | ''            | 400 INVALID_FIELD | DONE
          GET  | /v1/events?labels=a          | ''            | 400 INVALID_FIELD | key=value
          GET  | /v1/events?pageToken=a       | ''            | 400 INVALID_FIELD | page_token
          GET  | /v1/jobs/a/download?format=b | ''            | 400 INVALID_FIELD | fasta
          GET  | /v1/jobs/a/progress          | ''            | 404 JOB_NOT_FOUND | job
          GET  | /v1/nothing                  | ''            | 404 NO_SUCH_ROUTE | route
          PUT  | /v1/jobs                     | {}            | 405 NO_SUCH_ROUTE | method
          """)
  void aBadRequestIsAnsweredWithItsCause(
      String method, String path, String body, String refusal, String cause) {
    Http.Answer answer = http.call(method, path, body);

    assertThat(answer.refusal()).isEqualTo(refusal);
    assertThat(answer.json().get("message").getAsString())
        .contains(cause)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'problem':{'x':{'text':'A'},'y':{'text':'A'},'y':{'text':'C'}}}",
        "{'problem':{'constraints':[{'bothStrands':false,'both_strands':true}]}}",
        "{'labels':{'run':'1','r\\u0075n':'2'}}"
      })
  void aRepeatedKeyIsRefusedAtAnyDepth(String body) {
    Http.Answer answer = http.call("POST", "/v1/jobs", body.replace('\'', '"'));

    assertThat(answer.refusal()).isEqualTo("400 INVALID_FIELD");
    assertThat(answer.body()).contains("repeated key, at $.");
  }

  @Test
  void labelsMayDifferInCaseAloneAndABodyMayComeInChunks() {
    String body =
        ProtoJson.print(Requests.tiny().putLabels("a_b", "1").putLabels("aB", "2").build());

    assertThat(http.postInChunks("/v1/jobs", body + "\n").body()).contains("\"a_b\"", "\"aB\"");
  }

  @Test
  void aBodyNestedWithoutEndIsRefused() {
    assertThat(http.call("POST", "/v1/jobs", "[".repeat(100_000)).refusal())
        .isEqualTo("400 INVALID_FIELD");
  }

  @Test
  void oneCallSubmitsWaitsAndReturnsTheResult() {
    Http.Answer answer = http.call("POST", "/v1/solve", ProtoJson.print(Requests.tiny().build()));

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.body()).contains("JOB_STATE_SUCCEEDED", "\"text\":\"XYZ\"");
  }

  @Test
  void aWaitThatRunsOutLeavesTheJobAndCanBeTakenUpAgain() {
    String mark = UUID.randomUUID().toString();
    String body =
        ProtoJson.print(Requests.slow(120).setRequestId(mark).putLabels("mark", mark).build());

    Http.Answer first = http.call("POST", "/v1/solve?wait=0.05s", body);
    String id = first.json().getAsJsonObject("job").get("id").getAsString();
    assertThat(first.status()).isEqualTo(202);
    assertThat(http.get("/v1/jobs/" + id + "/result?wait=0.05s").refusal())
        .isEqualTo("400 NO_RESULT");
    assertThat(http.call("POST", "/v1/jobs/cancel?labels=mark=" + mark, "").body())
        .isEqualTo("{\"cancelledCount\":1}");
    Http.Answer second = http.call("POST", "/v1/solve", body);

    assertThat(second.status()).isEqualTo(200);
    assertThat(second.body()).contains(id, "JOB_STATE_CANCELLED").doesNotContain("\"result\"");
    assertThat(http.call("DELETE", "/v1/jobs?labels=mark=" + mark, "").body())
        .isEqualTo("{\"deletedCount\":1,\"unfinishedCount\":0}");
  }

  @Test
  void theNewerOptionsAndTheirAnswersHaveJsonNames() {
    String body =
        """
        {"explain": true, "problem": {"x": {"text": "CCGATTT"}, "y": {"text": "TTTGATN"},
          "ordered": true, "ambiguity": "AMBIGUITY_NUCLEOTIDES", "constraints": [
            {"kind": "CONSTRAINT_KIND_ANCHOR", "pattern": {"text": "ATS"},
             "syntax": "PATTERN_SYNTAX_IUPAC", "bothStrands": true, "weight": 10}]}}
        """;

    assertThat(http.call("POST", "/v1/solve", body).body())
        .contains("\"score\":14", "\"reverseStrand\":true", "{\"constraintIndex\":0,\"cost\":0}");
  }

  @Test
  void aBestAnswerComesOnlyWithBestEffort() {
    var request = Requests.hard().setRequestId(UUID.randomUUID().toString());
    Calls calls = Calls.to(server);
    String id = calls.cancel(calls.answering(request)).getId();
    String body = ProtoJson.print(request.build());

    assertThat(http.call("POST", "/v1/solve", body).json().keySet()).containsExactly("job");
    assertThat(http.call("POST", "/v1/solve?bestEffort=true", body).body())
        .contains("\"unproven\":true");
    for (String path : List.of("/result?wait=0s", "/download?format=json")) {
      assertThat(http.get("/v1/jobs/" + id + path).refusal()).isEqualTo("400 NO_RESULT");
      assertThat(http.get("/v1/jobs/" + id + path + "&bestEffort=true").json().toString())
          .contains("\"unproven\":true");
    }
  }

  @Test
  void aResultCanBeWaitedFor() {
    String id = http.submit(Requests.slow(0.3));

    assertThat(http.get("/v1/jobs/" + id + "/result?wait=170s").body())
        .contains("\"feasible\":true");
  }

  @Test
  void aBodyMustBeDeclaredAsJson() {
    assertThat(http.with("Content-Type", "text/plain").call("POST", "/v1/jobs", "{}").refusal())
        .isEqualTo("415 INVALID_FIELD");
  }

  @Test
  void everyRouteOfTheApiIsInTheManual() throws IOException {
    List<String> routes = Route.all().stream().map(route -> "`" + route + "`").toList();

    assertThat(Files.readString(Path.of("docs/http.md")))
        .contains(routes.stream().filter(route -> route.contains("/v1/")).toList());
  }

  private static GetJobRequest withProblem(String id) {
    return GetJobRequest.newBuilder().setJobId(id).setIncludeProblem(true).build();
  }

  private GetResultResponse result(String id) {
    return server.stub().getResult(GetResultRequest.newBuilder().setJobId(id).build());
  }

  private ListJobsResponse list(String path) {
    return ProtoJson.merge("", http.get(path).body(), ListJobsResponse.newBuilder()).build();
  }

  private Job job(String event) {
    String json = event.substring("data:".length());
    return ProtoJson.merge("", json, StreamProgressResponse.newBuilder()).getJob();
  }

  /** Reads up to an item, and fails if the stream ends first. */
  private static <T> void skipTo(Iterator<T> items, Predicate<T> wanted) {
    do {
      assertThat(items).hasNext();
    } while (!wanted.test(items.next()));
  }
}

package clcs.web;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.tiny;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Constraint;
import clcs.v1.GetJobRequest;
import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import io.grpc.StatusRuntimeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Requests that are within every limit, over gRPC and HTTP, to a heap of 512 MiB. */
@Timeout(300)
@Tag("slow")
class AdmissionIT {
  private static final String HELD = "clcs_request_memory_bytes";
  private static final String NEVER_FITS = "400 LIMIT_EXCEEDED";

  private static TestServer server;
  private static Calls calls;
  private static Http http;

  @BeforeAll
  static void start() {
    server = TestServer.with().jvm("-Xmx512m").on(TestDatabase.create()).start();
    calls = Calls.to(server);
    http = Http.to(server);
  }

  @AfterEach
  void theServerIsUnharmedAndHasItsMemoryBack() {
    eventually().until(() -> server.metric(HELD) == 0);
    calls.cancelAll("size", "large");
    assertThat(calls.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    // A cancelled job holds its memory until its worker notices.
    eventually().until(() -> server.metric("clcs_worker_jobs") == 0 && server.metric(HELD) == 0);
    assertThat(server.output()).doesNotContain("OutOfMemoryError", "\tat ");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void millionsOfTinyValuesAreRefusedAtOnce() {
    SubmitRequest.Builder constraints = tiny();
    constraints
        .getProblemBuilder()
        .addAllConstraints(Collections.nCopies(10_000_000, Constraint.getDefaultInstance()));
    Calls gzip = new Calls(() -> server.stub().withCompression("gzip"));

    for (SubmitRequest.Builder request : List.of(Requests.tokens(10_000_000), constraints)) {
      assertRefused(Reason.LIMIT_EXCEEDED, () -> calls.submit(request)).contains("larger heap");
    }
    assertRefused(Reason.LIMIT_EXCEEDED, () -> gzip.submit(Requests.of("A".repeat(120 << 20), "")))
        .contains("larger heap");
  }

  @Test
  void soAreTheyInJson() {
    String tokens =
        "{\"problem\":{\"x\":{\"tokens\":{\"values\":[%s\"a\"]}},\"y\":{}}}"
            .formatted("\"a\",".repeat(7_000_000));

    assertThat(http.call("POST", "/v1/jobs", tokens).refusal()).isEqualTo(NEVER_FITS);
    assertThat(http.call("POST", "/dashboard/preview", tokens).refusal()).isEqualTo(NEVER_FITS);
    assertThat(http.postInChunks("/v1/jobs", "{}" + " ".repeat(100 << 20)).refusal())
        .isEqualTo(NEVER_FITS);
  }

  @Test
  void aSmallGzipOfMillionsOfLinesOrRecordsIsRefused() throws IOException {
    for (String form :
        List.of(form("LINE", "a\n", 30_000_000), form("CHAR", ">\nA\n", 15_000_000))) {
      assertThat(http.call("POST", "/dashboard/preview", form).refusal()).isEqualTo(NEVER_FITS);
      assertThat(http.call("POST", "/dashboard/jobs", form).refusal()).isEqualTo(NEVER_FITS);
    }
  }

  @Test
  void aRequestThatMustWaitIsToldToTryAgainUntilTheOtherHasGone() throws IOException {
    String padded = ProtoJson.print(tiny().build()) + " ".repeat(10 << 20);
    try (Socket slow = new Socket(InetAddress.getLoopbackAddress(), server.httpPort())) {
      slow.getOutputStream()
          .write((head("/v1/jobs", 120_000_000) + " ".repeat(100_000)).getBytes(UTF_8));
      eventually().until(() -> server.metric(HELD) > 120_000_000);

      Http.Answer answer = http.call("POST", "/v1/jobs", padded);
      assertThat(answer.refusal()).isEqualTo("503 SERVER_BUSY");
      assertThat(answer.headers().firstValue("Retry-After")).isPresent();
      assertRefused(Reason.SERVER_BUSY, () -> calls.submit(large()));
      assertThat(calls.submit(tiny()).getId()).isNotEmpty();
    }
    eventually().until(() -> http.call("POST", "/v1/jobs", padded).status() == 200);
  }

  @Test
  void aCallerThatStopsWaitingLeavesNoMemoryReserved() throws IOException {
    String body = ProtoJson.print(Requests.slow(120).putLabels("size", "large").build());
    try (Socket waiting = new Socket(InetAddress.getLoopbackAddress(), server.httpPort())) {
      waiting.getOutputStream().write((head("/v1/solve", body.length()) + body).getBytes(UTF_8));
      eventually().until(() -> server.metric(HELD) == body.length());
    }
    eventually().until(() -> server.metric(HELD) == 0);
  }

  @Test
  void ofSixLargeRequestsAtOnceSomeAreServedAndTheRestMayRetry() {
    SubmitRequest request = large().build();
    assertThat(sixAtOnce(() -> server.stub().submit(request)))
        .contains("OK")
        .isSubsetOf("OK", "UNAVAILABLE");
    calls.cancelAll("size", "large");

    Job job =
        eventually().ignoreExceptions().until(() -> calls.submit(large()), Job::hasCreateTime);
    calls.cancel(job);
    GetJobRequest read =
        GetJobRequest.newBuilder().setJobId(job.getId()).setIncludeProblem(true).build();
    assertThat(sixAtOnce(() -> server.stub().withMaxInboundMessageSize(100 << 20).getJob(read)))
        .isSubsetOf("OK", "UNAVAILABLE");
  }

  @Test
  void soAreSixOverHttp() {
    String body = ProtoJson.print(large().build());

    assertThat(sixAtOnce(() -> http.call("POST", "/v1/jobs", body).status()))
        .contains("200")
        .isSubsetOf("200", "503");
  }

  private static String head(String path, int length) {
    return """
        POST %s HTTP/1.1\r
        Host: localhost\r
        Content-Type: application/json\r
        Content-Length: %s\r
        \r
        """
        .formatted(path, length);
  }

  /** 60 MiB, in lines that a result's page can hold. */
  private static SubmitRequest.Builder large() {
    SubmitRequest.Builder request = Requests.tokens(0).putLabels("size", "large");
    request
        .getProblemBuilder()
        .getXBuilder()
        .getTokensBuilder()
        .addAllValues(Collections.nCopies(60, "A".repeat(1 << 20)));
    return request;
  }

  /** How each call ended: its HTTP status, or its gRPC code. */
  private static List<String> sixAtOnce(Supplier<Object> call) {
    Supplier<String> outcome =
        () -> {
          try {
            return call.get() instanceof Integer status ? status.toString() : "OK";
          } catch (StatusRuntimeException e) {
            return e.getStatus().getCode().name();
          }
        };
    return Stream.generate(
            () -> CompletableFuture.supplyAsync(outcome, task -> new Thread(task).start()))
        .limit(6)
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  private static String form(String unit, String piece, int copies) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(file)) {
      gzip.write(piece.repeat(copies).getBytes(UTF_8));
    }
    String upload =
        "{\"fileName\":\"a.gz\",\"record\":1,\"base64\":\"%s\"}"
            .formatted(Base64.getEncoder().encodeToString(file.toByteArray()));
    return "{\"unit\":\"%s\",\"x\":%s,\"y\":%s,\"request\":{}}".formatted(unit, upload, upload);
  }
}

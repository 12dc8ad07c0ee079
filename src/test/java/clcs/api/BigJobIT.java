package clcs.api;

import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.solver.WitnessChecker;
import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import clcs.v1.Tokens;
import clcs.wire.Messages;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The largest jobs, through a client with gRPC's default limits. */
@Tag("slow")
class BigJobIT {
  private static TestServer server;
  private static Calls calls;

  @BeforeAll
  static void start() {
    server =
        TestServer.with("--max-request-mib=40").jvm("-Xmx3g").on(TestDatabase.create()).start();
    calls = Calls.to(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void twoSequencesOfTenMillionSymbolsGiveAResultInPages() {
    String x = dna(10_000_000, 3);
    StringBuilder y = new StringBuilder(x);
    for (int at = 50_000; at < x.length(); at += 100_000) {
      y.setCharAt(at, 'N');
    }
    SubmitRequest.Builder request = Requests.of(x, y.toString(), include(x.substring(70, 90)));
    Job job = calls.end(calls.submit(request));

    assertThat(calls.pages(job).size()).isGreaterThan(1);
    Result result = calls.result(job);
    assertThat(result.getLength()).isEqualTo(10_000_000 - 100);
    assertThat(
            WitnessChecker.fault(
                Messages.toSolver(request.getProblem()), Messages.toSolver(result)))
        .isEmpty();
  }

  @Test
  void aScoredResultComesInPagesToo() {
    String x = dna(4_000_000, 3);
    SubmitRequest.Builder request = Requests.scored(Requests.of(x, x.substring(3)));
    Job job = calls.end(calls.submit(request));

    assertThat(calls.pages(job)).hasSizeGreaterThan(1).allMatch(Result::hasAlignment);
    Result result = calls.result(job);
    assertThat(result.getScore()).isEqualTo(2 * (x.length() - 3) - (4 + 3 * 2));
    assertThat(
            WitnessChecker.fault(
                Messages.toSolver(request.getProblem()), Messages.toSolver(result)))
        .isEmpty();
  }

  @Test
  void aFewVeryLongTokensComeInPagesToo() {
    List<String> lines = IntStream.range(0, 6).mapToObj(seed -> dna(1_500_000, seed)).toList();
    Sequence file =
        Sequence.newBuilder().setTokens(Tokens.newBuilder().addAllValues(lines)).build();
    Result result =
        calls.solve(
            SubmitRequest.newBuilder().setProblem(Problem.newBuilder().setX(file).setY(file)));
    assertThat(result.getLcs().equals(file)).isTrue();
  }

  @Test
  void aMessageOverTheLimitIsRefusedWithoutAStackTrace() {
    assertThatThrownBy(() -> calls.submit(Requests.of("A".repeat(41 << 20), "A")))
        .hasMessageContainingAll("RESOURCE_EXHAUSTED", "" + (40 << 20));
    assertThat(calls.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    assertThat(server.output()).doesNotContain("\tat ");
  }
}

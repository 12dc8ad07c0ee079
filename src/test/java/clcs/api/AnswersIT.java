package clcs.api;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.exclude;
import static clcs.testing.Requests.hard;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.solver.WitnessChecker;
import clcs.testing.Calls;
import clcs.testing.Case;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.Algorithm;
import clcs.v1.Constraint;
import clcs.v1.Cost;
import clcs.v1.Job;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import clcs.v1.Tokens;
import clcs.wire.Messages;
import clcs.wire.Refusal.Reason;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Anchors, degenerate patterns, order, weights, explanations and best answers, over gRPC. */
class AnswersIT {
  private final TestServer server = TestServer.shared();
  private final Calls calls = Calls.to(server);

  @ParameterizedTest
  @MethodSource("clcs.testing.Case#patternCases")
  void aCaseGivesItsKnownOptimum(Case known) {
    Result result = calls.solve(Requests.of(known.problem()));

    assertThat(result.getFeasible()).isEqualTo(known.length() != null);
    if (result.getFeasible()) {
      assertThat(result.hasScore() ? result.getScore() : result.getLength())
          .isEqualTo(known.length());
      assertThat(WitnessChecker.fault(known.problem(), Messages.toSolver(result))).isEmpty();
    }
  }

  @Test
  void aDiffOfLinesCanBePinned() {
    Problem.Builder problem =
        Problem.newBuilder()
            .setX(lines("a", "b", "c"))
            .setY(lines("c", "a", "b"))
            .addConstraints(anchorAt(2, 3, 0, 1));

    assertThat(calls.solve(SubmitRequest.newBuilder().setProblem(problem)).getLcs())
        .isEqualTo(lines("c"));
  }

  @Test
  void aThousandConstraintsAreTakenAndNoMore() {
    Constraint[] absent =
        IntStream.range(0, 1000).mapToObj(index -> exclude("Q" + index)).toArray(Constraint[]::new);
    SubmitRequest.Builder request = Requests.of("ABC", "ABC", absent);

    assertThat(calls.solve(request).getLength()).isEqualTo(3);
    request.getProblemBuilder().addConstraints(include("A"));
    assertRefused(Reason.LIMIT_EXCEEDED, () -> calls.submit(request)).contains("the limit is 1000");
  }

  @Test
  void aMalformedPatternIsRefusedWithThePlaceOfItsMistake() {
    Constraint pattern =
        anchor("C-x(2,").toBuilder().setSyntax(PatternSyntax.PATTERN_SYNTAX_PROSITE).build();

    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(Requests.of("C", "C", pattern)))
        .contains("problem.constraints[0].pattern", "position 7");
    assertRefused(
            Reason.INVALID_FIELD,
            () ->
                calls.submit(
                    Requests.of("C", "C", anchor("C")).setAlgorithm(Algorithm.ALGORITHM_PAPER)))
        .startsWith("algorithm");
  }

  @Test
  void costsComeOnRequest() {
    SubmitRequest.Builder request =
        Requests.of("ABCDXYZ", "XYZABCD", include("YZ"), exclude("Q"), include("ZZ"));
    String id = UUID.randomUUID().toString();

    assertThat(calls.solve(request.setRequestId(id)).getCostsList()).isEmpty();
    assertRefused(Reason.REQUEST_ID_REUSED, () -> calls.submit(request.setExplain(true)));
    assertThat(calls.solve(request.clearRequestId()).getCostsList())
        .containsExactly(
            Cost.newBuilder().setConstraintIndex(0).setCost(1).build(),
            Cost.newBuilder().setConstraintIndex(1).setCost(0).build(),
            Cost.newBuilder().setConstraintIndex(2).build());
  }

  @Test
  void aResultWithoutAnAnswerNamesTheConstraintsThatClash() {
    Result result =
        calls.solve(
            Requests.of(
                "ABCDXYZ", "XYZABCD", exclude("Q"), include("YZ"), exclude("D"), include("BC")));

    assertThat(result.getConflictingConstraintsList()).containsExactly(1, 3);
    assertThat(result.getConflictMayNotBeMinimal()).isFalse();
    assertThat(result.getInfeasibleReason()).contains("YZ", "BC");
  }

  @Test
  void aCancelledJobGivesItsBestAnswerOnlyToThoseWhoAsk() {
    SubmitRequest.Builder request = hard();
    Job running = calls.answering(request);
    assertRefused(Reason.NO_RESULT, () -> calls.best(running))
        .contains("RUNNING", "after a cancel");

    Job job = calls.cancel(running);

    try (Client client = Calls.client(server)) {
      Result best = client.result(job.getId(), true);
      assertThat(best.getUnproven()).isTrue();
      assertThat(best.getUpperBound()).isGreaterThanOrEqualTo(best.getLength());
      assertThat(Messages.brief(best)).isEqualTo(job.getBestAnswer());
      assertThat(
              WitnessChecker.fault(
                  Messages.toSolver(request.getProblem()), Messages.toSolver(best)))
          .isEmpty();
      assertThatThrownBy(() -> client.result(job.getId()))
          .isInstanceOf(CallException.class)
          .hasMessageContaining("unproven answer of length " + best.getLength());
    }
  }

  @Test
  void bestEffortChangesNothingForAJobThatSucceeded() {
    Job job = calls.end(calls.submit(tiny()));

    assertThat(calls.best(job)).isEqualTo(calls.result(job));
    assertThat(calls.best(job).getUnproven()).isFalse();
    assertThat(job.hasBestAnswer()).isFalse();
  }

  private static Sequence lines(String... values) {
    return Sequence.newBuilder()
        .setTokens(Tokens.newBuilder().addAllValues(List.of(values)))
        .build();
  }
}

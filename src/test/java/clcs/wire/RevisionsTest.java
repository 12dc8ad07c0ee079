package clcs.wire;

import static clcs.testing.Requests.anchor;
import static clcs.testing.Requests.anchorAt;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Requests;
import clcs.v1.Ambiguity;
import clcs.v1.Constraint;
import clcs.v1.ListJobsRequest;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.SubmitRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionsTest {
  @Test
  void whatEveryReleaseUnderstandsNeedsNoRevision() {
    assertThat(
            Stream.of(
                tiny(),
                with(include("A").toBuilder().setSyntax(PatternSyntax.PATTERN_SYNTAX_LITERAL))))
        .allMatch(request -> Revisions.needed(request.build()) == 0);
  }

  @Test
  void eachNewerFeatureNeedsOne() {
    Problem problem = tiny().getProblem();
    assertThat(
            Stream.of(
                tiny().setExplain(true),
                tiny().setProblem(problem.toBuilder().setOrdered(true)),
                tiny()
                    .setProblem(problem.toBuilder().setAmbiguity(Ambiguity.AMBIGUITY_AMINO_ACIDS)),
                with(anchor("A").toBuilder()),
                with(anchorAt(0, 1, 0, 1).toBuilder()),
                with(include("A").toBuilder().setSyntax(PatternSyntax.PATTERN_SYNTAX_IUPAC)),
                with(include("A").toBuilder().setBothStrands(true)),
                with(include("A").toBuilder().setWeight(0))))
        .allMatch(request -> Revisions.needed(request.build()) == 1);
  }

  @Test
  void scoringAndMismatchesNeedTwo() {
    assertThat(Stream.of(Requests.scored(tiny()), with(anchor("AC").toBuilder().setMismatches(1))))
        .allMatch(request -> Revisions.needed(request.build()) == 2);
  }

  @Test
  void anAnchorBesideARequiredSubstringNeedsANewerWorkerThanServer() {
    for (Constraint anchor : List.of(anchor("A"), anchorAt(0, 1, 0, 1))) {
      SubmitRequest both = Requests.of("A", "A", include("A"), anchor).build();
      assertThat(Revisions.needed(both)).isOne();
      assertThat(Revisions.neededToSolve(both)).isEqualTo(2);
      assertThat(Revisions.neededToSolve(with(anchor.toBuilder()).build())).isOne();
    }
  }

  /** A reminder: an older process ignores a new field, unless Revisions knows of it. */
  @Test
  void noFieldOfARequestIsNewerThanTheCurrentRevision() {
    assertThat(
            Stream.of(
                SubmitRequest.getDescriptor(),
                Problem.getDescriptor(),
                Constraint.getDescriptor(),
                ListJobsRequest.getDescriptor(),
                Scoring.getDescriptor()))
        .map(message -> message.getFields().size())
        .containsExactly(8, 6, 7, 6, 7);
  }

  private static SubmitRequest.Builder with(Constraint.Builder constraint) {
    return Requests.of("A", "A", constraint.build());
  }
}

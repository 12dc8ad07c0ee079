package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the types for scores and mismatches accept, and how they refuse the rest. */
class ScoringTest {
  private static final Problem DNA = new Problem("GATTACA", "GATCA", List.of());

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
  }

  @Test
  void blosum62HasItsPublishedValuesAndScoresRareResiduesAsX() {
    Matrix matrix = Matrix.blosum62();

    assertThat("ARNDCQEGHILKMFPSTWYV".chars().map(residue -> matrix.score(residue, residue)))
        .containsExactly(4, 5, 6, 6, 9, 5, 5, 6, 8, 4, 4, 5, 5, 6, 7, 4, 5, 11, 7, 4);
    assertThat("WFHD*".chars().map(residue -> matrix.score('Y', residue)))
        .containsExactly(2, 3, 2, -3, -4);
    for (int other : matrix.symbols().chars().toArray()) {
      assertThat("UOJ".chars().map(rare -> matrix.score(other, rare)))
          .containsOnly(matrix.score('X', other));
    }
  }

  @Test
  void aRowOfAMatrixIsASymbolOfX() {
    assertThat(new Matrix("m", "A😀", List.of(1, 2, 3, 4)).score("😀".codePointAt(0), 'A'))
        .isEqualTo(3);
  }

  @Test
  void refusesAMalformedMatrix() {
    assertRefused(() -> new Matrix("m", "AC", List.of(1, 2, 3)), "needs 4 scores");
    assertRefused(() -> new Matrix("m", "AA", List.of(1, 2, 3, 4)), "'A' twice");
    assertRefused(() -> new Matrix("m", "", List.of()), "from 1 to 256");
    assertRefused(() -> new Matrix("m", "AC", List.of(1, -101, 3, 4)), "'A' against 'C' as -101");
  }

  @Test
  void refusesAValueOutOfRangeOrBesideAMatrix() {
    assertRefused(() -> Scoring.dna().withMismatch(-4), "mismatch cost is -4");
    assertRefused(() -> Scoring.dna().withMatch(101), "match score is 101");
    assertRefused(() -> Scoring.dna().withGapOpen(101), "opening a gap");
    assertRefused(() -> Scoring.dna().withGapExtend(-1), "extending a gap");
    assertRefused(() -> Scoring.blosum62().withMatch(2), "A matrix scores every pair");
  }

  @Test
  void refusesInputsThatTheScoringDoesNotSuit() {
    var words = new Sequence.Tokens(List.of("a"));
    String million = "A".repeat(1_250_001);
    Scoring steep = Scoring.dna().withGapOpen(100).withGapExtend(100);

    assertRefused(() -> new Problem(words, words, List.of()).withScoring(Scoring.dna()), "tokens");
    assertRefused(
        () -> new Problem("MKV", "MK-V", List.of()).withScoring(Scoring.blosum62()),
        "Y has '-' at position 3, and the matrix blosum62 lacks");
    assertRefused(
        () -> new Problem("mkv", "MKV", List.of()).withScoring(Scoring.blosum62()), "upper case");
    assertRefused(
        () -> new Problem("\u001b", "M", List.of()).withScoring(Scoring.blosum62()), "U+001B");
    assertRefused(() -> new Problem(million, million, List.of()).withScoring(steep), "2,500,000");
  }

  @Test
  void refusesMismatchesWhereTheyHaveNoMeaning() {
    Constraint prosite = Constraint.anchor("C-x(2)-H").withSyntax(Constraint.Syntax.PROSITE);

    assertThat(prosite.withMismatches(3).withWeight(1).mismatches()).isEqualTo(3);
    assertRefused(() -> prosite.withMismatches(4), "at most 3 mismatches");
    assertRefused(() -> Constraint.anchor("ACG").withMismatches(3), "at most 2 mismatches");
    assertRefused(() -> Constraint.anchor("ACG").withMismatches(-1), "negative");
    assertRefused(
        () ->
            Constraint.anchor("C-x(2,3)-H").withMismatches(1).withSyntax(Constraint.Syntax.PROSITE),
        "variable length");
    assertRefused(
        () -> new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "ACG").withMismatches(1),
        "Only an anchor");
    assertRefused(
        () -> Constraint.anchorAt(new Constraint.Intervals(0, 3, 0, 3)).withMismatches(1),
        "intervals");
  }

  @Test
  void thePaperTakesNoScores() {
    assertRefused(
        () -> new Solver().algorithm(Algorithm.PAPER).solve(DNA.withScoring(Scoring.dna())),
        "scores");
  }

  @Test
  void aCheckpointKnowsItsScoresAndMismatches() {
    Constraint anchor = Constraint.anchor("GAT");

    assertThat(
            Stream.of(
                    DNA,
                    DNA.withScoring(Scoring.dna()),
                    DNA.withScoring(Scoring.dna().withFreeEnds(Scoring.FreeEnds.X)),
                    DNA.withScoring(Scoring.blosum62()),
                    new Problem(DNA.x(), DNA.y(), List.of(anchor)),
                    new Problem(DNA.x(), DNA.y(), List.of(anchor.withMismatches(1))))
                .map(problem -> Arrays.toString(Digest.of(problem, Algorithm.AUTO, false))))
        .doesNotHaveDuplicates();
  }
}

package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Syntax.IUPAC;
import static clcs.solver.Constraint.Syntax.PROSITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import clcs.solver.Result.Placement;
import clcs.testing.Inputs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What enumeration on short DNA does not reach: mistakes, other alphabets, and long patterns. */
class PatternsTest {
  private static Result.Found solve(
      String x, String y, Problem.Ambiguity codes, Constraint... constraints) {
    var problem =
        new Problem(new Sequence.Text(x), new Sequence.Text(y), List.of(constraints), false, codes);
    return (Result.Found) Setup.AUTO.solve(problem);
  }

  private static Result.Found solve(String x, String y, Constraint... constraints) {
    return solve(x, y, Problem.Ambiguity.NONE, constraints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          IUPAC   | GAXTC       | 'X' at position 3
          PROSITE | C-x(4,2)-H  | '2' at position 7, where a number of at least 4
          PROSITE | C-[ST       | ends at position 6
          PROSITE | CH          | 'H' at position 2, where '-'
          PROSITE | C--H        | '-' at position 3
          PROSITE | C>-H        | '-' at position 3, where the end
          PROSITE | C-{}        | '}' at position 4
          PROSITE | x(0,3)      | at least one symbol
          PROSITE | C-x(99999)  | 10,000 symbols at most
          """)
  void aMalformedPatternIsRefusedWithThePlaceOfItsMistake(
      Constraint.Syntax syntax, String pattern, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Constraint(INCLUDE_SUBSTRING, pattern).withSyntax(syntax))
        .withMessageContaining(message);
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() {
    var outside = Constraint.anchorAt(new Constraint.Intervals(0, 2, 1, 4));
    var anchored = new Problem("A", "A", List.of(Constraint.anchor("A")));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Constraint(EXCLUDE_SUBSTRING, "A").withWeight(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Constraint(INCLUDE_SUBSEQUENCE, "A").withSyntax(PROSITE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraint.anchor("PRRAR").onBothStrands())
        .withMessageContaining("'P' at position 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Problem("AC", "ACG", List.of(outside)))
        .withMessageContaining("symbol 4 of Y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Setup.PAPER.solve(anchored))
        .withMessageContaining("auto");
  }

  @Test
  void codesAndComplementsMeanUracilInRna() {
    var site = new Constraint(EXCLUDE_SUBSTRING, "GAN").withSyntax(IUPAC).onBothStrands();

    assertThat(solve("GAU", "GAU", site).lcs().length()).isEqualTo(2);
    assertThat(solve("AUC", "AUC", site).lcs().length()).isEqualTo(2);
    assertThat(solve("ANC", "AUC", Problem.Ambiguity.NUCLEOTIDES).lcs())
        .isEqualTo(new Sequence.Text("AUC"));
  }

  @Test
  void aminoAcidCodesAreSpelledAsTheConstraintsNeed() {
    var motif = new Constraint(INCLUDE_SUBSTRING, "NQLW");

    assertThat(solve("MBZJXN", "MXXXXR", Problem.Ambiguity.AMINO_ACIDS, motif).lcs().length())
        .isEqualTo(5);
  }

  @Test
  void anAnchorOnTokensPinsALineAndGivesItsIntervals() {
    var x = new Sequence.Tokens(List.of("pin", "a", "b", "c"));
    var y = new Sequence.Tokens(List.of("a", "b", "c", "pin", "c"));

    for (Constraint anchor :
        List.of(
            Constraint.anchor(new Sequence.Tokens(List.of("pin"))),
            Constraint.anchorAt(new Constraint.Intervals(0, 1, 3, 4)))) {
      var found = (Result.Found) Setup.AUTO.solve(new Problem(x, y, List.of(anchor)));

      assertThat(found.lcs()).isEqualTo(new Sequence.Tokens(List.of("pin", "c")));
      assertThat(found.placements()).containsExactly(new Placement(0, 0, 1, 0, 1, 3, 4));
    }
  }

  @Test
  void aPlacementSaysWhichStrandItIsOn() {
    assertThat(solve("CGTTC", "AGTTA", Constraint.anchor("AAC").onBothStrands()).placements())
        .containsExactly(new Placement(0, 0, 3, 1, 4, 1, 4, true));
  }

  /** Each stands for more strings than could be listed, and fills more than one machine word. */
  @Test
  void longGapsAreNeverExpanded() {
    String gap = new Inputs(1).text(150, "ADEFGIKLMN");
    String protein = "WC" + gap + "HW";
    var spans = new Constraint(INCLUDE_SUBSTRING, "C-x(60,140)-H").withSyntax(PROSITE);
    var avoids = new Constraint(EXCLUDE_SUBSTRING, "C-x(147,200)-H").withSyntax(PROSITE);
    var anchor = Constraint.anchor("C-x(100,200)-H").withSyntax(PROSITE);

    assertThat(solve(protein, protein, spans).lcs().length()).isEqualTo(144);
    assertThat(solve(protein, protein, avoids).lcs().length()).isEqualTo(153);
    assertThat(solve(protein, "C" + gap.substring(30) + "H", anchor).placements())
        .containsExactly(new Placement(0, 0, 122, 1, 153, 0, 122));
  }
}

package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.v1.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Comparison USUAL = new Comparison(Unit.CHAR, false, false);

  private final List<Note> notes = new ArrayList<>();

  @Test
  void sequencesAndPatternsAreFoldedAndLoseTheirGaps() {
    Problem problem = pose(USUAL, ">x\nac-g.T\n", ">y\nACnt\n", " c-g ");
    assertThat(texts(problem)).containsExactly("ACGT", "ACNT", "CG");
    assertThat(notes)
        .extracting(Note::message)
        .containsExactly(
            "in: record 1 (x): dropped 2 alignment gaps.",
            "The pattern ' c-g ' was read as cg, without its hyphens or alignment gaps. If a part is a"
                + " label, leave it out.");
  }

  @Test
  void plainTextKeepsAllButItsLineEnds() {
    Problem problem = pose(USUAL, "\uFEFFa-B \r\n\r\nc\r\n", "a-B \r\rc", " b-");
    assertThat(texts(problem)).containsExactly("a-B \n\nc", "a-B \n\nc", " b-");
    assertThat(notes).isEmpty();
  }

  @Test
  void loneCarriageReturnsAreSaidToBreakTheDiffsPromise() {
    pose(new Comparison(Unit.LINE, false, false), "a\nb\n", "a\rc\r");
    assertThat(notes).singleElement().asString().contains("carriage return", "byte for byte");
  }

  @Test
  void anEmptyTextIsComparedWithAWarning() {
    assertThat(texts(pose(USUAL, "", "a"))).containsExactly("", "a");
    assertThat(notes).containsExactly(new Note(true, "in is empty.", ""));
  }

  @Test
  void bareResiduesBesideASequenceFileAreASequenceToo() {
    assertThat(texts(pose(USUAL, ">x\nACGT\n", "acg\nt\n"))).containsExactly("ACGT", "ACGT");
    assertThat(texts(pose(USUAL, ">x\nACGT\n", "aac ggt\n"))).containsExactly("ACGT", "AACGGT");
    assertThatThrownBy(() -> pose(USUAL, ">x\nACGT\n", "Dear all\n"))
        .hasMessageContaining("this is plain text");
    assertThatThrownBy(() -> pose(USUAL, ">x\nACGT\n", "")).hasMessageContaining("has no sequence");
  }

  @Test
  void aRecordOfGapsAloneHasNoSequence() {
    assertThatThrownBy(() -> pose(USUAL, ">x\nACGT\n", ">y\n---\n"))
        .hasMessage("in: record 1 (y) has no sequence.");
  }

  @Test
  void anRnaPatternOnDnaGetsAWarningButSelenocysteineDoesNot() {
    pose(USUAL, ">x\nMKWUPLE\n", ">y\nMKWTPLE\n");
    assertThat(notes).isEmpty();
    pose(USUAL, ">x\nACGT\n", ">y\nACGT\n", "CGU");
    assertThat(notes).singleElement().matches(Note::warning);
  }

  @Test
  void patternsAreSplitLikeTheInputs() {
    Problem words = pose(new Comparison(Unit.WORD, false, false), " a\tB\n\nc ", "a", "a  B");
    assertThat(words.getX().getTokens().getValuesList()).containsExactly("a", "B", "c");
    assertThat(words.getConstraints(0).getPattern().getTokens().getValuesList())
        .containsExactly("a", "B");
    Problem lines = pose(new Comparison(Unit.LINE, false, false), "a b \r\n\nc", "a", "a b \n\n");
    assertThat(lines.getX().getTokens().getValuesList()).containsExactly("a b ", "", "c");
    assertThat(lines.getConstraints(0).getPattern().getTokens().getValuesList())
        .containsExactly("a b ", "");
  }

  private Problem pose(Comparison comparison, String x, String y, String... patterns) {
    List<Motif> motifs =
        Stream.of(patterns).map(p -> new Motif(CONSTRAINT_KIND_INCLUDE_SUBSTRING, p, "")).toList();
    return comparison.problem(
        Samples.read(x).pick(""), Samples.read(y).pick(""), motifs, notes::add);
  }

  private static Stream<String> texts(Problem problem) {
    return Stream.concat(
        Stream.of(problem.getX().getText(), problem.getY().getText()),
        problem.getConstraintsList().stream().map(c -> c.getPattern().getText()));
  }
}

package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.v1.Constraint;
import clcs.v1.Intervals;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedPatternTest {
  private static final String DNA = ">x\nACGTGAATTCAGGATCCTTGNNACTC\n";
  private static final String PROTEIN = ">p\nMKVLAAGHWTREPQ\n";
  private static final Constraint EXCLUDE =
      Constraint.newBuilder().setKind(CONSTRAINT_KIND_EXCLUDE_SUBSTRING).build();

  private final List<Note> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5'-GAATTC-3'",
        "5′ GAATTC 3′",
        "5´…G▼AATTC…3´",
        "5'...G^AATT_C...3'",
        "5’–gaattc–3’",
        "5-GAATTC-3",
        "5'GAATTC",
        "3'-CTTAAG-5'",
        "G^AATTC",
        "G/AATTC",
        "GAATTC(1/5)",
        "\"GAATTC\"",
        " GAATTC,\u00A0"
      })
  void aSiteIsReadAsCataloguesWriteIt(String typed) {
    assertThat(patterns(DNA, EXCLUDE, typed)).containsExactly("GAATTC");
    assertThat(patterns("ACGTGAATTC", EXCLUDE, typed.replace("gaattc", "GAATTC")))
        .containsExactly("GAATTC");
    assertThat(notes).noneMatch(Note::warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GAATTC GGATCC",
        "GAATTC,GGATCC",
        "G^AATTC; G^GATCC",
        "GAATTC\r\nGGATCC",
        "5'-GAATTC-3' 5'-GGATCC-3'"
      })
  void severalSitesAreSeveralConstraints(String typed) {
    assertThat(patterns(DNA, EXCLUDE, typed)).containsExactly("GAATTC", "GGATCC");
    assertThat(notes).singleElement().asString().contains("was read as 2 patterns");
  }

  @Test
  void codonsAreJoinedWithAWarningAndAPalindromeMayBeCutInItsMiddle() {
    assertThat(patterns(DNA, EXCLUDE, "GTTT/AAAC")).containsExactly("GTTTAAAC");
    notes.clear();
    assertThat(patterns(DNA, EXCLUDE, "GAA TTC")).containsExactly("GAATTC");
    assertThat(notes).singleElement().asString().contains("read as one pattern");
  }

  @ParameterizedTest
  @CsvSource({
    "GA.TC, '.', --pattern-syntax iupac",
    "GA[AT]TC, '[', --pattern-syntax prosite",
    "GAATTC|GGATCC, '|', literal",
    "GAATTC/GGATCC, '/', a comma between sites",
    "Sau3AI, '3', a name"
  })
  void aRefusalNamesTheFileTheLineAndTheSymbol(String typed, String symbol, String remedy) {
    assertThat(refusal(DNA, EXCLUDE, typed))
        .startsWith("sites.txt, line 4: the pattern '" + typed + "' has '" + symbol + "'")
        .contains(remedy);
  }

  @Test
  void aSymbolThatTheInputsCannotSupplyGetsItsRemedy() {
    assertThat(warning(DNA, "GANTC")).contains("'N'", "--pattern-syntax iupac");
    assertThat(warning("ACGTGACTC", "GANTC")).contains("--pattern-syntax iupac");
    assertThat(warning(DNA, "EcoRI")).contains("'E'", "a name");
    assertThat(warning(DNA, "GAAUUC")).contains("--u-as-t");
    assertThat(warning(PROTEIN, "NxS")).contains("'X'", "--pattern-syntax prosite");
    assertThat(warning("ACGTGAATTC", "gaattc")).contains("other case", "--as-sequences");
    assertThat(warning("Dear all", "name\tall")).contains("--pattern-column");
  }

  @Test
  void whatCanBeMeantAsItStandsGetsNoWarning() {
    patterns(DNA, EXCLUDE, "NN");
    patterns(DNA, EXCLUDE.toBuilder().setSyntax(PATTERN_SYNTAX_IUPAC).build(), "GANTC");
    patterns(PROTEIN, EXCLUDE, "NYC");
    assertThat(patterns("Dear all", EXCLUDE, "5'-a. b^")).containsExactly("5'-a. b^");
    assertThat(notes).isEmpty();
  }

  @Test
  void aMalformedPatternIsRefusedWithThePlace() {
    Constraint prosite = EXCLUDE.toBuilder().setSyntax(PATTERN_SYNTAX_PROSITE).build();
    assertThat(patterns(PROTEIN, prosite, " n-{p}-X(2,4). ")).containsExactly("N-{P}-x(2,4).");
    assertThat(refusal(PROTEIN, prosite, "C-x(4,2)")).contains("line 4", "position 7");
    assertThat(refusal(DNA, EXCLUDE.toBuilder().setSyntax(PATTERN_SYNTAX_IUPAC).build(), "BamHI"))
        .contains("'I' at position 5", "a name");
  }

  @Test
  void intervalsCountFromOneWithBothEndsAndTakeNoSyntax() {
    Constraint at =
        Constraint.newBuilder().setKind(CONSTRAINT_KIND_ANCHOR_AT).setBothStrands(true).build();
    Constraint read = constraints(DNA, at, "2-5:26").get(0);
    assertThat(read.getIntervals())
        .isEqualTo(
            Intervals.newBuilder().setXStart(1).setXEnd(5).setYStart(25).setYEnd(26).build());
    assertThat(read.getBothStrands()).isFalse();
    assertThat(refusal(DNA, at, "2-5")).contains("such as 10-20:12-22");
    for (String outside : List.of("0-5:1-2", "5-4:1-2", "1-2:1-27")) {
      assertThat(refusal(DNA, at, outside)).contains("from 1 to 26");
    }
  }

  private String warning(String input, String typed) {
    notes.clear();
    patterns(input, EXCLUDE, typed);
    assertThat(notes).singleElement().matches(note -> note.warning() && note.motif().isPresent());
    return notes.get(0).message() + " " + notes.get(0).hint();
  }

  private String refusal(String input, Constraint template, String typed) {
    InputException refusal =
        assertThatExceptionOfType(InputException.class)
            .isThrownBy(() -> patterns(input, template, typed))
            .actual();
    assertThat(refusal.motif()).hasValue(0);
    return refusal.getMessage() + " " + refusal.hint();
  }

  private List<String> patterns(String input, Constraint template, String typed) {
    return constraints(input, template, typed).stream().map(c -> c.getPattern().getText()).toList();
  }

  private List<Constraint> constraints(String input, Constraint template, String typed) {
    Entry entry = Samples.read(input).pick("");
    Motif motif = new Motif(Motif.of(template, typed, ""), "sites.txt, line 4");
    return new Comparison(Unit.CHAR, false, false)
        .problem(entry, entry, List.of(motif), notes::add)
        .getConstraintsList();
  }
}

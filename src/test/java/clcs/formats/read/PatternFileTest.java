package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.v1.Constraint;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFileTest {
  private static final Constraint ANCHOR =
      Constraint.newBuilder().setKind(CONSTRAINT_KIND_ANCHOR).build();
  private static final PatternFile DNA = file(ANCHOR, Residue.NUCLEOTIDE);
  private static final PatternFile PROTEIN = file(ANCHOR, Residue.AMINO_ACID);

  private final List<Note> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EcoRI\tGAATTC\nBamHI\tGGATCC\n",
        "GAATTC,EcoRI\rGGATCC,BamHI",
        "EcoRI GAATTC\nBamHI   GGATCC # a remark\n",
        "\uFEFFEnzyme,Site\r\nEcoRI,GAATTC\r\n,\r\n\r\nBamHI,GGATCC,\r\n",
        "sep=;\n\"Name\";\"Tm\";\"Sequence (5'-3')\"\n\"EcoRI\";1,5;\"GAATTC\"\nBamHI ; 2,5 ; GGATCC\n",
        "My sites, a list,,\n,,\nno,enzyme,recognition site\n1,EcoRI,GAATTC\n2,BamHI,GGATCC\n",
        ";Enzyme;Site\n;EcoRI;GAATTC\n;BamHI;GGATCC\n",
        "# from the freezer\n#name\tseq\nEcoRI\tGAATTC\n; soon, too\nBamHI\tGGATCC\n",
        "name,remark,seq\nEcoRI,\"two\nlines, \"\"quoted\"\"\",GAATTC\nBamHI,,GGATCC\n",
        "Enzyme name   Recognition site\n-----   -----\nEcoRI   GAATTC\nBamHI   GGATCC\n",
        "| Enzyme | Site |\n|---|---|\n| EcoRI | GAATTC |\n| BamHI | GGATCC |\n",
        "Sites in this study\n\nEnzyme\tRecognition site\tCut\nEcoRI\tGAATTC\t1/5\nBamHI\tGGATCC\t1/5",
        "#1,EcoRI,GAATTC\n#2,BamHI,GGATCC\n",
        "EcoRI\tA\tGAATTC\nBamHI\tB\tGGATCC\n",
        "name,seq\nEcoRI,GAATTC\nname,seq\nBamHI,GGATCC\n",
        ">EcoRI a site\nGAA\nTTC\n>BamHI\nGGATCC\n"
      })
  void everyLayoutGivesTheSameNamedSitesWithNoWarning(String table) {
    for (byte[] saved :
        List.of(table.getBytes(UTF_8), table.replace("\uFEFF", "").getBytes(UTF_16))) {
      assertThat(brief(read(DNA, saved))).containsExactly("EcoRI=GAATTC", "BamHI=GGATCC");
    }
    assertThat(notes).noneMatch(Note::warning);
  }

  @Test
  void aListMayHaveAHeaderCommentsCodonsAndCuts() {
    assertThat(read(DNA, "Motif\n# sites\n;AAGCTT\nGAA TTC\n \n5'-G^GATCC-3'"))
        .containsExactly("=GAA TTC", "=5'-G^GATCC-3'");
    assertThat(read(DNA, "T7 promoter TAATACG\nTATA box one TATAAA\nSD AGGAGG"))
        .containsExactly("T7 promoter=TAATACG", "TATA box one=TATAAA", "SD=AGGAGG");
    assertThat(notes).singleElement().asString().contains("line 3: ';AAGCTT' is a comment");
  }

  @Test
  void weightsComeFromTheirColumnAndAnEmptyCellKeepsTheUsualOne() {
    PatternFile usual = file(ANCHOR.toBuilder().setWeight(7).build(), Residue.NUCLEOTIDE);
    String table = "Weight;Molecular weight;Pattern\n3;1800;GAATTC\n;1800;GGATCC\n2,0;9;AAGCTT\n";
    assertThat(read(usual, table.getBytes(UTF_8)))
        .extracting(motif -> motif.typed().getWeight())
        .containsExactly(3, 7, 2);
    for (String wrong : List.of("2.5", "1.000", "-1", "1000001", "much")) {
      assertThatThrownBy(() -> read(DNA, "seq;weight\nGAATTC;1\nGGATCC;" + wrong))
          .hasMessageStartingWith("in, line 3: the weight '" + wrong + "' is not");
    }
    read(DNA, "GAATTC\t6\n");
    assertThat(notes).singleElement().asString().contains("column 2 are not used", "'weight'");
  }

  @Test
  void mismatchesComeFromTheirColumnAndAnEmptyCellKeepsTheUsualNumber() {
    PatternFile usual = file(ANCHOR.toBuilder().setMismatches(2).build(), Residue.NUCLEOTIDE);
    String table = "seq,y_mismatches,Mismatches\nGAATTC,5,0\nGGATCC,5,\nAAGCTT,5,1\n";
    assertThat(read(usual, table.getBytes(UTF_8)))
        .extracting(motif -> motif.typed().getMismatches())
        .containsExactly(0, 2, 1);
    assertThatThrownBy(() -> read(usual, "seq,mismatches\nGAATTC,-1"))
        .hasMessageStartingWith("in, line 2: the number of mismatches '-1' is not");
  }

  @Test
  void aColumnInDoubtIsRefusedUntilItIsChosen() {
    String table = "name,near,far\none,GAATTC,AAGCTT\ntwo,GGATCC,CTGCAG\n";
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(DNA, table))
        .withMessageContainingAll("in, line 2", "2  near  GAATTC", "3  far  AAGCTT")
        .satisfies(refusal -> assertThat(refusal.hint()).contains("--pattern-column 2"));
    assertThat(read(file(ANCHOR, Residue.NUCLEOTIDE, "far", "2"), table))
        .containsExactly("one near=GAATTC", "one far=AAGCTT", "two near=GGATCC", "two far=CTGCAG");
    for (String column : List.of("3", "Far")) {
      assertThat(read(file(ANCHOR, Residue.NUCLEOTIDE, column), table))
          .containsExactly("one=AAGCTT", "two=CTGCAG");
    }
    assertThatThrownBy(() -> read(file(ANCHOR, Residue.NUCLEOTIDE, "4"), table))
        .hasMessageContaining("has no column '4'");
  }

  @Test
  void noLineThatCouldHoldASiteIsLeftOutInSilence() {
    assertThat(
            read(
                DNA,
                "Enzym,Stelle\nEcoRI,GAAXTC\nNotI,\nBamHI,GGATCC\nPstI,CTGCAG,AAGCTT\nSmaI,CCCGGG"))
        .containsExactly("EcoRI=GAAXTC", "BamHI=GGATCC", "PstI=CTGCAG", "SmaI=CCCGGG");
    assertThat(notes)
        .allMatch(Note::warning)
        .extracting(Note::message)
        .containsExactly(
            "in, line 1: 'Enzym Stelle' was taken for a title or a header, and is left out.",
            "in, line 3: 'NotI' has no pattern, and is left out.",
            "in: column 3 could hold patterns too, such as 'AAGCTT', but was not read.");
  }

  @Test
  void aRowIsNoHeaderForHavingAHeadersWords() {
    assertThat(read(DNA, "left primer,spike gene,GAATTC\nright primer,spike gene,GGATCC"))
        .containsExactly("left primer=GAATTC", "right primer=GGATCC");
    assertThat(read(DNA, "motif a,GAAXTC\nmotif b,GGATCC"))
        .containsExactly("motif a=GAAXTC", "motif b=GGATCC");
    assertThat(read(DNA, "strand,DNA\n+,GGATCC")).containsExactly("=GGATCC");
  }

  @Test
  void namesThatCouldBePeptidesNeedAHeader() {
    assertThat(read(PROTEIN, "Furin\tRRAR\nIntegrin\tRGD\n"))
        .containsExactly("Furin=RRAR", "Integrin=RGD");
    assertThat(read(PROTEIN, "Motif,Sequence\nNLS,PKKKRKV\n")).containsExactly("NLS=PKKKRKV");
    assertThat(read(PROTEIN, "PEPTIDE\nSITE\n")).containsExactly("=PEPTIDE", "=SITE");
    assertThatThrownBy(() -> read(PROTEIN, "NLS\tPKKKRKV\n")).hasMessageContaining("more than one");
  }

  @Test
  void aPrositePatternKeepsItsCommas() {
    PatternFile prosite =
        file(ANCHOR.toBuilder().setSyntax(PATTERN_SYNTAX_PROSITE).build(), Residue.AMINO_ACID);
    for (String file :
        List.of("zf\tC-x(2,4)-C.", "zf,\"C-x(2,4)-C.\"", "zf C-x(2,4)-C.", ">zf\nC-x(2,4)-\nC.")) {
      assertThat(read(prosite, file)).containsExactly("zf=C-x(2,4)-C.");
    }
    assertThat(read(prosite, "C-x(2,4)-C\n")).containsExactly("=C-x(2,4)-C");
  }

  @Test
  void forPlainTextEachLineIsAPatternUnlessTheFileIsPlainlyATable() {
    PatternFile text = file(ANCHOR, Residue.NONE);
    assertThat(read(text, "# title\n\n a,\tb \n")).containsExactly("=# title", "= a,\tb ");
    assertThat(read(text, "name,pattern\ngreeting,\"Hi, all\"\n"))
        .containsExactly("greeting=Hi, all");
    assertThat(read(file(ANCHOR, Residue.NONE, "2"), "a\tone two\n")).containsExactly("a=one two");
  }

  @Test
  void aFileWithNoPatternsIsRefused() {
    for (String empty : List.of("", "# none\n", "name,sequence\n")) {
      assertThatThrownBy(() -> read(DNA, empty)).hasMessage("in has no patterns in it.");
    }
  }

  private List<String> read(PatternFile file, String text) {
    return brief(read(file, text.getBytes(UTF_8)));
  }

  private List<Motif> read(PatternFile file, byte[] bytes) {
    return file.read(new ByteArrayInputStream(bytes), "in", Samples.OPTIONS, notes::add).motifs();
  }

  private static PatternFile file(Constraint template, Residue residue, String... columns) {
    return new PatternFile(template, List.of(columns), residue, List.of());
  }

  private static List<String> brief(List<Motif> motifs) {
    return motifs.stream().map(m -> m.typed().getPattern().getName() + "=" + m.pattern()).toList();
  }
}

package clcs.formats.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.formats.Bases;
import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Requests;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcfTest {
  private static final int CASES = Integer.getInteger("clcs.cases", 1000);

  /** Few letters make repeats. The rest are codes, small letters and RNA. */
  private static final List<String> ALPHABETS =
      List.of("A", "AC", "AAAC", "ACGT", "ACGT", "AANC", "ACGTRYN", "AaCc", "ACGU");

  private static final List<String> NAMES =
      List.of("y", "sp|P1|a/b.1", "A/PR/8/34(H1N1)", "a,b=<c>", "#1", "*", "two words", "é\t");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ACGT, ACGT, ''",
    "ATTT, ACGT, 2 C T;3 G T",
    "GCACA--T, GCACACAT, 1 GCA G",
    "GAAAAT, GAAA-T, 1 G GA",
    "--GT, ACGT, 1 ACG G",
    "ACGT, --GT, 1 G ACG",
    "AA-T, AAAT, 1 AA A",
    "AC--, ACGT, 2 CGT C",
    "ACGT, AC--, 2 C CGT",
    "AT-T, ACGT, 2 CG T",
    "A-TT, ACGT, 1 AC A;3 G T",
    "-TGT, ACGT, 1 AC T",
    "AC--, --GT, 1 GT AC",
    "acgR, ACGU, 4 T N"
  })
  void eachRecordIsLeftAlignedAndOverlapsNoOther(String x, String y, String expected) {
    assertThat(alleles(Drawn.of(x, y))).isEqualTo(expected);
  }

  @Test
  void freeEndsAreNoVariants() {
    Drawn gene = Drawn.of("--GTCA--", "ACGACATT").freeEnds(FreeEnds.FREE_ENDS_Y);
    assertThat(alleles(gene)).isEqualTo("4 A T");
    assertThat(gene.notes(OutputFormat.VCF)).contains("1-4 of X with 3-6 of Y");
    assertThat(alleles(gene.freeEnds(FreeEnds.FREE_ENDS_X))).isEqualTo("1 ACG G;4 A T;6 ATT A");
    assertThat(alleles(Drawn.of("TTGC--", "--GCAA").freeEnds(FreeEnds.FREE_ENDS_BOTH))).isEmpty();
  }

  @Test
  void aCodeThatMatchesIsNoVariant() {
    Drawn same = Drawn.of("ACGT", "ACGT").with(problem -> problem.getXBuilder().setText("ANRT"));
    assertThat(alleles(same)).isEmpty();
    assertThat(same.notes(OutputFormat.VCF)).contains("written as N");
  }

  @Test
  void aNameThatBcftoolsTakesForARegionGetsAWarning() {
    Drawn region = Drawn.of("AC", "AG").with(problem -> problem.getYBuilder().setName("chr1:5-6"));
    assertThat(region.notes(OutputFormat.VCF)).contains("chr1:5-6", "region");
  }

  @Test
  void itNeedsScoresAndBases() {
    assertThatThrownBy(() -> OutputFormat.VCF.requireFits(Requests.of("A", "C").getProblem()))
        .hasMessageContaining("needs a scored alignment");
    assertThatThrownBy(() -> Drawn.of("MEL", "MEL").print(OutputFormat.VCF))
        .hasMessageContaining("DNA and RNA");
    assertThatThrownBy(() -> Drawn.of("--", "AC").print(OutputFormat.VCF))
        .hasMessageContaining("empty");
  }

  /** The cases share one file, a contig each, so that bcftools runs only once for each check. */
  @Test
  void bcftoolsNormChangesNothingAndConsensusGivesX() throws IOException {
    assumeTrue(Cli.isInstalled("bcftools"), "bcftools is not installed");
    Random random = new Random(20);
    List<String> header = new ArrayList<>();
    List<String> records = new ArrayList<>();
    List<String> wanted = new ArrayList<>();
    StringBuilder references = new StringBuilder();
    for (int index = 0; index < CASES; index++) {
      String name = NAMES.get(index % NAMES.size()) + "_" + index;
      Drawn drawn =
          draw(random, index % 5 == 0).with(problem -> problem.getYBuilder().setName(name));
      String x = drawn.problem().getX().getText();
      if (index % 7 == 0) {
        // Y has more at each end, for free.
        drawn = flanked(drawn);
        x = "AAC" + x + "CAA";
      }
      if (index % 4 == 0) {
        drawn = drawn.reversed();
        x = Bases.reverseComplement(x);
      }
      List<String> lines = drawn.print(OutputFormat.VCF).lines().toList();
      if (index == 0) {
        header.addAll(lines.stream().filter(line -> line.startsWith("#")).toList());
      } else {
        header.add(2, lines.get(2));
      }
      records.addAll(records(lines));
      references.append(drawn.print(OutputFormat.REFERENCE).replaceAll("[RY](?=[A-Za-z]*\n)", "N"));
      wanted.add(x.toUpperCase(Locale.ROOT).replace('U', 'T').replaceAll("[RY]", "N"));
    }
    Files.writeString(folder.resolve("y.fa"), references);
    Files.writeString(
        folder.resolve("x.vcf"),
        String.join("\n", header) + "\n" + String.join("\n", records) + "\n");

    Outcome normal = bcftools("norm", "-f", "y.fa", "x.vcf");
    assertThat(normal.err()).hasLineCount(1).contains(records.size() + "/0/0/0");
    assertThat(records(normal.out().lines().toList())).isEqualTo(records);
    bcftools("view", "-Oz", "-o", "x.vcf.gz", "x.vcf");
    bcftools("index", "x.vcf.gz");
    Outcome consensus = bcftools("consensus", "-f", "y.fa", "x.vcf.gz");
    assertThat(consensus.err()).doesNotContain("overlaps").contains("Applied " + records.size());
    List<String> made =
        List.of(
            consensus
                .out()
                .replaceAll(">.*\n", ">")
                .replace("\n", "")
                .toUpperCase(Locale.ROOT)
                .substring(1)
                .split(">", -1));
    assertThat(made).hasSameSizeAs(wanted);
    for (int index = 0; index < CASES; index++) {
      assertThat(made.get(index)).as("case %s", index).isEqualTo(wanted.get(index));
    }
  }

  /** Any alignment, or else the best one, of two short inputs with many changes. */
  private static Drawn draw(Random random, boolean solved) {
    String alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    StringBuilder x = new StringBuilder();
    StringBuilder y = new StringBuilder();
    int calm = 3 + random.nextInt(12);
    int columns = 1 + random.nextInt(30);
    while (x.length() < columns || !(x + " " + y).matches(".*\\w.* .*\\w.*")) {
      int kind = random.nextInt(calm);
      for (int step = random.nextInt(3); step >= 0; step--) {
        char own = alphabet.charAt(random.nextInt(alphabet.length()));
        x.append(kind == 0 ? '-' : own);
        y.append(
            kind == 1 ? '-' : kind == 2 ? alphabet.charAt(random.nextInt(alphabet.length())) : own);
      }
    }
    Drawn drawn = Drawn.of(x.toString(), y.toString());
    return solved ? new Drawn(drawn.problem(), Results.solve(drawn.problem())) : drawn;
  }

  /** Pairs beside the flanks keep the alignment's own end gaps from becoming free. */
  private static Drawn flanked(Drawn drawn) {
    StringBuilder x = new StringBuilder("--C");
    StringBuilder y = new StringBuilder("AAC");
    Problem problem = drawn.problem();
    for (Edit edit : Edit.script(problem, drawn.result(), Pairing.GAPS)) {
      x.append(problem.getX().getText(), edit.xStart(), edit.xEnd());
      y.append(problem.getY().getText(), edit.yStart(), edit.yEnd());
      x.append("-".repeat(Math.max(0, y.length() - x.length())));
      y.append("-".repeat(x.length() - y.length()));
    }
    return Drawn.of(x + "C--", y + "CAA")
        .freeEnds(FreeEnds.FREE_ENDS_Y)
        .with(changed -> changed.getYBuilder().setName(problem.getY().getName()));
  }

  private Outcome bcftools(Object... arguments) {
    return Cli.program("bcftools", arguments).in(folder).run().exited(0);
  }

  private static List<String> records(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith("#")).toList();
  }

  private static String alleles(Drawn drawn) {
    return records(drawn.print(OutputFormat.VCF).lines().toList()).stream()
        .map(line -> line.split("\t", -1))
        .map(cells -> cells[1] + " " + cells[3] + " " + cells[4])
        .collect(Collectors.joining(";"));
  }
}

package clcs.formats.write;

import static clcs.formats.write.Results.print;
import static clcs.formats.write.Results.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.formats.Turn;
import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Requests;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterchangeTest {
  @Test
  void aSubstitutionIsOneColumnOnlyOnRequest() {
    Problem problem = Requests.of("ABxxC", "AByC").getProblem();
    assertThat(print(OutputFormat.PAF, problem, solve(problem), Pairing.GAPS))
        .endsWith("\t3\t6\t255\tNM:i:3\tcg:Z:2=2I1D1=\ttp:A:P\n");
    assertThat(print(OutputFormat.PAF, problem, solve(problem), Pairing.SUBSTITUTIONS))
        .endsWith("\t3\t5\t255\tNM:i:2\tcg:Z:2=1X1I1=\ttp:A:P\n");
    assertThat(print(OutputFormat.PAF, problem, solve(problem), Pairing.CIGAR_M))
        .contains("cg:Z:3M1I1M\t");
    assertThat(print(OutputFormat.ALIGNMENT, problem, solve(problem), Pairing.SUBSTITUTIONS))
        .endsWith("X 1 ABxxC 5\n    ||  |\nY 1 ABy-C 4\n");
  }

  @Test
  void samClipsTheEndsAndIsForBasesAlone() {
    Problem clipped = Requests.of("TTACGCAAC", "GACGGAA").getProblem();
    assertThat(print(OutputFormat.SAM, clipped))
        .contains("@SQ\tSN:Y\tLN:7\n")
        .endsWith("X\t0\tY\t2\t255\t2S3=1X2=1S\t*\t0\t0\tTTACGCAAC\t*\tNM:i:1\n");
    assertThat(print(OutputFormat.SAM, Requests.of("A", "C").getProblem())).contains("X\t4\t*\t0");
    assertThatThrownBy(() -> OutputFormat.SAM.requireFits(Requests.of("MEL", "A").getProblem()))
        .hasMessageContaining("DNA and RNA");
  }

  @Test
  void aLoneSubstitutionIsNoPairOfGaps() {
    Problem problem = Requests.of("ACGTACGTTAGCTAGGCTA", "ACGTACGTAAGCTAGGCTA").getProblem();
    assertThat(print(OutputFormat.SAM, problem)).contains("\t8=1X10=\t").endsWith("\tNM:i:1\n");
  }

  @Test
  void withoutScoresTheGapsAreSaidNotToBeVariants() {
    Problem problem = Requests.of("ACGT", "AGT").getProblem();
    for (OutputFormat format : List.of(OutputFormat.SAM, OutputFormat.PAF)) {
      assertThat(format.notes(problem, solve(problem)).toString())
          .contains("not variants", "--scoring dna");
    }
  }

  @Test
  void aReversedYIsTheOtherStrandOfTheRealReference(@TempDir Path folder) throws IOException {
    String y = "CGTTAGGCTACGATGACCAGTCTT";
    Problem whole = turned("GACTGGTCATCGTAGCCTAACG", y, new Turn(true, 0));
    assertThat(print(OutputFormat.SAM, whole))
        .contains("@SQ\tSN:y\tLN:24\n")
        .endsWith("X\t16\ty\t1\t255\t22=\t*\t0\t0\tCGTTAGGCTACGATGACCAGTC\t*\tNM:i:0\n");
    assertThat(print(OutputFormat.PAF, whole))
        .startsWith("X\t22\t0\t22\t-\ty\t24\t0\t22\t22\t22\t");
    assertThat(print(OutputFormat.REFERENCE, whole)).isEqualTo(">y\n" + y + "\n");

    Problem clipped = turned("NNGACTGGNTCATCGTAGCCTAN", y, new Turn(true, 0));
    assertThat(print(OutputFormat.PAF, clipped))
        .startsWith("X\t23\t2\t22\t-\ty\t24\t3\t22\t")
        .contains("cg:Z:13=1I6=");
    assertThat(print(OutputFormat.SAM, clipped)).contains("\t16\ty\t4\t255\t1S13=1I6=2S\t");
    assertSamtoolsAgrees(clipped, folder);
  }

  @Test
  void aRotatedYIsAReferenceOfItsOwnThatCanBeWritten(@TempDir Path folder) throws IOException {
    Problem problem = turned("GGATTACACC", "TTACACCGGA", new Turn(false, -3));
    assertThat(OutputFormat.SAM.notes(problem, solve(problem)))
        .anyMatch(note -> note.warning() && note.hint().contains("--format reference"));
    assertThat(print(OutputFormat.REFERENCE, problem)).isEqualTo(">y_rotated-by-7\nGGATTACACC\n");
    assertSamtoolsAgrees(problem, folder);
    assertSamtoolsAgrees(turned("GGATTACACC", "TCCGGTGTAA", new Turn(true, 7)), folder);
  }

  @Test
  void samHasTForU(@TempDir Path folder) throws IOException {
    Problem rna = Requests.of("ACGUACGUAAGCUAGGCUA", "ACGUACGUAAGCUAGGCUA").getProblem();
    assertThat(print(OutputFormat.SAM, rna))
        .endsWith("19=\t*\t0\t0\tACGTACGTAAGCTAGGCTA\t*\tNM:i:0\n");
    assertThat(OutputFormat.SAM.notes(rna, solve(rna)).toString()).contains("written as T");
    assertSamtoolsAgrees(rna, folder);
  }

  private static Problem turned(String x, String y, Turn turn) {
    Problem.Builder problem = Requests.of(x, y).getProblemBuilder();
    return problem.setY(turn.apply(problem.getYBuilder().setName("y").build())).build();
  }

  /** calmd complains of a reference that it cannot find, and of a wrong edit distance. */
  private static void assertSamtoolsAgrees(Problem problem, Path folder) throws IOException {
    assumeTrue(Cli.isInstalled("samtools"), "samtools is not installed");
    Path sam = Files.writeString(folder.resolve("a.sam"), print(OutputFormat.SAM, problem));
    Path reference = Files.createTempFile(folder, "y", ".fa");
    Files.writeString(reference, print(OutputFormat.REFERENCE, problem));
    Outcome checked = Cli.program("samtools", "calmd", sam, reference).run().exited(0);
    assertThat(checked.err()).isEmpty();
    assertThat(checked.out()).contains("MD:Z:");
  }

  @Test
  void samtoolsTakesTheRecordAndFindsTheSameEditDistance(@TempDir Path folder) throws IOException {
    assumeTrue(Cli.isInstalled("samtools"), "samtools is not installed");
    for (int seed = 0; seed < 6; seed++) {
      String shared = Requests.dna(40, seed) + "NNGAATTC";
      String y = Requests.dna(30, 10 + seed) + shared + Requests.dna(20, 20 + seed);
      Problem.Builder problem =
          Requests.of(Requests.dna(25, 30 + seed) + shared + "AC", y, Requests.exclude("GAATTC"))
              .getProblem()
              .toBuilder();
      problem.getXBuilder().setName("@odd name");
      problem.getYBuilder().setName("y(1)");
      Path sam =
          Files.writeString(folder.resolve("a.sam"), print(OutputFormat.SAM, problem.build()));
      Path reference = Files.writeString(folder.resolve(seed + ".fa"), ">y_1_\n" + y + "\n");
      Outcome checked = Cli.program("samtools", "calmd", sam, reference).run().exited(0);
      assertThat(checked.err()).isEmpty();
      assertThat(checked.out()).contains("\n_odd_name\t0\ty_1_\t", "MD:Z:");
    }
  }
}

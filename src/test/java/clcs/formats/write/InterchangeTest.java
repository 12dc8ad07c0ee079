package clcs.formats.write;

import static clcs.formats.write.Results.print;
import static clcs.formats.write.Results.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Requests;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

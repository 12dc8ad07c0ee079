package clcs.formats.write;

import static clcs.formats.write.Results.print;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.Motif;
import clcs.formats.read.Unit;
import clcs.testing.Cli;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFormatTest {
  @Test
  void anAlignmentWrapsNumbersAndMarksOnlyThePatternsOwnSymbols() {
    String shared = "A".repeat(56);
    Problem problem =
        pose(
            Unit.CHAR,
            "x" + shared + "CGTCxW",
            shared + "CGyTCW",
            new Motif(CONSTRAINT_KIND_INCLUDE_SUBSTRING, "GT", ""),
            new Motif(CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE, "TW", ""));
    assertThat(print(OutputFormat.ALIGNMENT, problem))
        .endsWith(
            """

            X  1 xAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACG- 59
                  ||||||||||||||||||||||||||||||||||||||||||||||||||||||||||
            Y  1 -AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACGy 59
                                                                           ^  #1

            X 60 TCxW 63
                 || |
            Y 60 TC-W 62
                 ^  ^ #1 #2
            """);
  }

  @Test
  void wordsAreAlignedSideBySideAndLinesAreListed() {
    assertThat(print(OutputFormat.ALIGNMENT, pose(Unit.WORD, "one two three", "one three")))
        .endsWith(
            """
            X 1 one two three  3
                |||     |||||
            Y 1 one --- three  2
            """);
    Motif kept = new Motif(CONSTRAINT_KIND_INCLUDE_SUBSTRING, "c", "");
    assertThat(print(OutputFormat.ALIGNMENT, pose(Unit.LINE, "a\nb\nc", "a\nc\nd", kept)))
        .endsWith(
            """
            1 1   a
            2   - b
            3 2 ^ c  #1
              3 + d
            """);
  }

  @Test
  void pafRunsFromTheFirstMatchToTheLast() {
    assertThat(print(OutputFormat.PAF, pose(Unit.CHAR, "xxABxCDx", "yAByyCD")))
        .isEqualTo(
            "old_file\t8\t2\t7\t+\tnew\t7\t1\t7\t4\t7\t255\tNM:i:3\tcg:Z:2=1I2D2=\ttp:A:P\n");
    assertThat(print(OutputFormat.PAF, pose(Unit.CHAR, "x", "y"))).isEmpty();
  }

  @Test
  void controlCharactersNeverReachATerminal() {
    String text = "a\033[2J\u009B\u202Eb";
    Problem problem =
        pose(Unit.CHAR, text, text, new Motif(CONSTRAINT_KIND_INCLUDE_SUBSTRING, text, text));
    for (OutputFormat format :
        List.of(OutputFormat.TEXT, OutputFormat.ALIGNMENT, OutputFormat.FASTA)) {
      assertThat(print(format, problem))
          .doesNotContain("\033", "\u009B", "\u202E")
          .contains("a\\u001B");
    }
  }

  @Test
  void patchTurnsXIntoYWhateverTheirLineEnds(@TempDir Path folder) throws IOException {
    assumeTrue(Cli.isInstalled("patch"), "patch is not installed");
    Random random = new Random(3);
    for (int round = 0; round < 120; round++) {
      long seed = random.nextLong();
      String x = file(new Random(seed), random);
      String y = file(new Random(seed), random);
      if ((x + y).contains("\r") && !(x.contains("\n") && y.contains("\n"))) {
        continue;
      }
      Path old = Files.writeString(folder.resolve("old file"), x);
      String diff = print(OutputFormat.DIFF, pose(Unit.LINE, x, y));
      Path patch = Files.writeString(folder.resolve("patch"), diff);
      Cli.program("patch", "--fuzz=0", "--force", "-p0", "-i", patch).in(folder).run().exited(0);
      assertThat(Files.readString(old)).as(diff).isEqualTo(y);
    }
  }

  /** Lines that two files mostly share, saved in one of the ways that editors save them. */
  private static String file(Random shared, Random own) {
    StringBuilder text = new StringBuilder(own.nextInt(8) == 0 ? "\uFEFF" : "");
    int crlfPercent = List.of(0, 0, 0, 10, 100).get(own.nextInt(5));
    for (int line = shared.nextInt(40); line > 0; line--) {
      String content = List.of("", "a", "b", "-- c", "\\ é", "@@", "a\rb").get(shared.nextInt(7));
      if (own.nextInt(15) > 0) {
        text.append(content).append(own.nextInt(100) < crlfPercent ? "\r\n" : "\n");
      }
    }
    return own.nextBoolean() ? text.toString() : text.toString().stripTrailing();
  }

  private static Problem pose(Unit unit, String x, String y, Motif... motifs) {
    return new Comparison(unit, false, false)
        .problem(
            Entry.literal("old file", x), Entry.literal("new", y), List.of(motifs), note -> {});
  }
}

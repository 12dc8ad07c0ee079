package clcs.formats.write;

import static clcs.formats.write.Results.print;
import static clcs.formats.write.Results.solve;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.Motif;
import clcs.formats.read.Unit;
import clcs.testing.Requests;
import clcs.v1.ConstraintKind;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RemarksTest {
  @ParameterizedTest
  @EnumSource(names = "REFERENCE", mode = EnumSource.Mode.EXCLUDE)
  void everyFormatMarksAnUnprovenAnswerAndGivesItsBound(OutputFormat format) {
    boolean lines = format == OutputFormat.DIFF;
    Entry x = Entry.literal("x", lines ? "A\nC\nG" : "ACG");
    Entry y = Entry.literal("y", lines ? "A\nG" : "AG");
    Motif kept = new Motif(ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING, "A", "");
    Problem problem =
        new Comparison(lines ? Unit.LINE : Unit.CHAR, false, false)
            .problem(x, y, List.of(kept), note -> {});
    Drawn proven =
        format == OutputFormat.VCF || format == OutputFormat.CHANGES
            ? Drawn.of("ACG", "A-G")
            : new Drawn(problem, solve(problem));
    Result unproven = proven.result().toBuilder().setUnproven(true).setUpperBound(4711).build();
    assertThat(print(format, proven.problem(), unproven, Pairing.GAPS))
        .contains("unproven", "4711");
    assertThat(proven.print(format).replace("\"unproven\": false", "")).doesNotContain("proven");
  }

  @ParameterizedTest
  @CsvSource({
    "ACGT, 600, 600",
    "ACGT, 5000, 5000",
    "AAACGTTT, 2000, 3000",
    "ACGT, 100, 2000",
    "ACDEFGHIKLMNPQRSTVWY, 400, 500"
  })
  void strangersAreNoBetterThanChanceAndRelativesAre(String alphabet, int xLength, int yLength) {
    Random random = new Random(1);
    int flagged = 0;
    for (int round = 0; round < 20; round++) {
      String x = text(alphabet, xLength, random);
      Problem strangers = Requests.of(x, text(alphabet, yLength, random)).getProblem();
      flagged += Remarks.chance(strangers, solve(strangers)).isPresent() ? 1 : 0;
      String half = x.substring(0, xLength / 2) + text(alphabet, xLength / 2, random);
      Problem relatives = Requests.of(x, half).getProblem();
      assertThat(Remarks.chance(relatives, solve(relatives))).isEmpty();
    }
    assertThat(flagged).isGreaterThanOrEqualTo(18);
  }

  private static String text(String alphabet, int length, Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
    return text.toString();
  }

  @Test
  void aScatteredPatternIsNamedBesideItsRowWithTheRemedy() {
    // Y's own site comes too late to keep the tail that follows it in X.
    String far = "P" + "x".repeat(20) + "RAR" + "tail" + "PRAR";
    assertThat(
            print(
                OutputFormat.TEXT,
                Requests.of("PRARtail", far, Requests.include("PRAR")).getProblem()))
        .containsPattern("PRAR .* 1-24 +scattered over 24 symbols of Y\n")
        .contains("--anchor");
    assertThat(
            print(
                OutputFormat.TEXT,
                Requests.of("PRAR", "PxxRAR", Requests.include("PRAR")).getProblem()))
        .doesNotContain("scattered", "--anchor");
  }
}

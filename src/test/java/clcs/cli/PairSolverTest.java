package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.write.PairFormat;
import clcs.formats.write.PairOutcome;
import clcs.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The short cuts of --all-pairs give what reading and solving each pair on its own gives. */
class PairSolverTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "SECOND, true",
    "--reverse-y --rotate-y -1, true",
    "--case-sensitive --u-as-t, true",
    "--explain --format jsonl, true",
    "--algorithm paper, false",
    "--ambiguous, false",
    "--anchor GATT --both-strands, true",
    "--anchor CAT --weight 1, true",
    "--anchor GATTA --anchor-mismatches 1 --weight 4 --reverse-y SECOND, true",
    "--anchor GATT --format jsonl, false",
    "--anchor-at 1:2, false",
    "SECOND --include GATT --weight 3 --exclude AA, false",
    "--scoring dna --free-ends y, false"
  })
  void everyWayGivesTheSameOutcomes(String options, boolean untraced) throws IOException {
    List<String> words = new ArrayList<>(List.of("solve", "--all-pairs", records("x", 7)));
    words.addAll(List.of(options.replace("SECOND", records("y", 4)).split(" ", -1)));
    words.remove("");
    CommandLine root = Main.commandLine("solve");
    root.parseArgs(words.toArray(String[]::new));
    SolveCommand command = root.getSubcommands().get("solve").getCommand();
    Pairs pairs = command.options.pairs();
    PairSolver solver = new PairSolver(new LocalSolver(command.options, 1, 256 << 20), pairs);

    PairSolver.Blocks blocks = solver.blocks();

    assertThat(blocks instanceof UntracedPairs).isEqualTo(untraced);
    PairFormat format = command.options.output.pairFormat();
    int end = pairs.partners().size();
    for (int x = 0; x < pairs.firsts().size() && pairs.firstPartner(x) < end; x++) {
      int from = pairs.firstPartner(x);
      assertThat(printed(blocks.solve(x, from, end), format))
          .isEqualTo(printed(solver.fromScratch(x, from, end), format));
    }
  }

  private static String printed(List<PairOutcome> outcomes, PairFormat format) throws IOException {
    StringBuilder out = new StringBuilder();
    PairFormat.Printer printer = format.printer(0, note -> {});
    for (PairOutcome outcome : outcomes) {
      printer.add(outcome, out);
    }
    return out.toString();
  }

  /** Of many lengths, with small letters, a U and an N. One holds all of another. */
  private String records(String name, int count) throws IOException {
    StringBuilder text = new StringBuilder(">" + name + "\nGAT\n");
    for (int record = 1; record < count; record++) {
      text.append(
          ">" + name + record + "\nGATacuTN" + Requests.dna(45 * record, count + record) + "\n");
    }
    return Files.writeString(folder.resolve(name), text).toString();
  }
}

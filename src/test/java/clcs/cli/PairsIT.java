package clcs.cli;

import static clcs.testing.Cli.clcs;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Requests;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What clcs solve --all-pairs prints. */
class PairsIT {
  private static final String THREE = ">a:1\nACGT\n>b\nACG\n>c\nGTTTT\n";

  @TempDir Path folder;

  @Test
  void aMatrixIsSquareWithNamesThatATreeCanHold() throws IOException {
    assertThat(pairs(THREE, "--format", "matrix").run().exited(0).out())
        .isEqualTo(
            """
            3
            a_1        0.00000000 0.25000000 0.60000000
            b          0.25000000 0.00000000 0.80000000
            c          0.60000000 0.80000000 0.00000000
            """);
    pairs(THREE, "--format", "matrix", "--include", "T").run().refused("a:1 and b", "infeasible");
  }

  @Test
  void namesThatPhylipCannotReadAreKeptWithAWarning() throws IOException {
    String records = ">NC_000001.1\nACGT\n>ten_letter\nACG\n";
    Cli.Outcome outcome = pairs(records, "--format", "matrix").run().exited(0);
    assertThat(outcome.out()).contains("\nNC_000001.1 0.00000000 0.25000000\n");
    assertThat(outcome.err()).contains("warning: PHYLIP", "1 longer name, such as NC_000001.1");
    assertThat(pairs(THREE, "--format", "matrix").run().err()).isEmpty();
  }

  @Test
  void notesOnManyRecordsAreCounted() throws IOException {
    StringBuilder records = new StringBuilder();
    for (int record = 0; record < 9; record++) {
      records.append(">r" + record + "\nAC-GT\n");
    }
    assertThat(pairs("" + records).run().exited(0).err())
        .hasLineCount(4)
        .contains("6 more like this");
  }

  @Test
  void jsonLinesHaveAnObjectForEachPair() throws IOException {
    List<JsonObject> lines =
        pairs(THREE, "--format", "jsonl", "--include", "T")
            .run()
            .exited(0)
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();
    assertThat(lines)
        .extracting(line -> line.get("y").getAsString() + " " + line.get("status").getAsString())
        .containsExactly("b infeasible", "c solved", "c infeasible");
    assertThat(lines.get(1).toString())
        .contains("\"length\":2", "\"distance\":0.6", "\"placements\"");
  }

  @Test
  void severalThreadsGiveTheTableOfOne() throws IOException {
    StringBuilder records = new StringBuilder();
    for (int record = 0; record < 15; record++) {
      records.append(
          ">r" + record + "\n" + Requests.dna(record % 5 == 0 ? 3000 : 30, record) + "\n");
    }
    assertThat(pairs("" + records, "--threads", 3).run().exited(0).out())
        .hasLineCount(1 + 105)
        .isEqualTo(pairs("" + records, "--threads", 1).run().out());
  }

  private Cli pairs(String records, Object... options) throws IOException {
    return clcs("solve", Files.writeString(folder.resolve("f"), records), "--all-pairs")
        .with(options);
  }
}

package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.write.OutputFormat;
import clcs.testing.SharedData;
import clcs.v1.Problem;
import clcs.v1.Result;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Anchors, syntax, strands, ambiguity, order, weights and scores, from their flags to the summary.
 */
class PatternCasesTest {
  @TempDir Path folder;

  static List<String> cases() throws IOException {
    List<String> cases = new ArrayList<>();
    for (String name : List.of("patterns.jsonl", "scored.jsonl")) {
      cases.addAll(Files.readAllLines(Path.of("src/test/resources", name)));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachCaseHasItsOptimumFromFilesAndFromLiterals(String line) throws IOException {
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    String x = json.get("x").getAsString();
    String y = json.get("y").getAsString();
    Path xFile = Files.writeString(folder.resolve("x.fa"), ">x\n" + x);
    Path yFile = Files.writeString(folder.resolve("y.fa"), ">y\n" + y);
    for (List<Object> inputs :
        List.of(List.<Object>of("--literal", x, y), List.<Object>of(xFile, yFile))) {
      List<Object> arguments = new ArrayList<>(inputs);
      json.getAsJsonArray("options").forEach(option -> arguments.add(option.getAsString()));
      for (JsonElement constraint : json.getAsJsonArray("constraints")) {
        arguments.add("--" + constraint.getAsJsonObject().get("kind").getAsString());
        arguments.add(constraint.getAsJsonObject().get("pattern").getAsString());
      }
      Result result = solve(arguments.toArray()).result();
      JsonElement optimum = json.get(json.has("score") ? "score" : "length");
      assertThat(result.getFeasible()).isEqualTo(!optimum.isJsonNull());
      if (result.getFeasible()) {
        assertThat(json.has("score") ? result.getScore() : result.getLength())
            .isEqualTo(optimum.getAsInt());
      }
    }
  }

  @Test
  void theSummarySaysWhichOptionalPatternsWereKeptAndOnWhichStrand() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t"), "name,seq,weight\nf,GGAT,\nr,CTTG,5\nno,CCCC,");
    assertThat(
            solve(
                    "--literal",
                    "GGATCAAG",
                    "GGATTCAAG",
                    "--anchor-file",
                    table,
                    "--both-strands",
                    "--weight",
                    1)
                .text())
        .contains("Score      14 (kept 2 of 3 optional patterns)")
        .contains(
            """
            #  Constraint  Pattern    Weight  Kept     In answer  In X  In Y  Strand
            1  anchor      GGAT (f)   1       kept     1-4        1-4   1-4   forward
            2  anchor      CTTG (r)   5       kept     5-8        5-8   6-9   reverse
            3  anchor      CCCC (no)  1       dropped\
            """);
  }

  @Test
  void costsAndConflictsAreShown() throws IOException {
    assertThat(
            solve("--literal", "xyABCD", "ABCDxy", "--include=xy", "--exclude=Q", "--explain")
                .text())
        .containsPattern("Cost alone.*\n1  include +xy +2 .*\n2  exclude +Q +0 ");
    assertThat(
            solve("--literal", "xyAB", "ABxy", "--include=xy", "--exclude=Q", "--include=AB")
                .text())
        .containsPattern("Conflict +#1 #3 ");
  }

  @Test
  void aDiffCanBePinnedToALine() throws IOException {
    Solved solved = solve("--literal", "a\nb\nz", "z\na\nb", "--unit=line", "--anchor-at=3:1");
    assertThat(solved.result().getLcs().getTokens().getValuesList()).containsExactly("z");
    assertThat(solved.text()).contains("anchor-at   3-3:1-1");
  }

  @Test
  void ambiguityCodesAreThoseOfWhatTheInputsAre() throws IOException {
    assertThat(solve("--literal", "MEBL", "MENL", "--ambiguous").text())
        .containsPattern("Answer +MENL\n")
        .contains("amino acids", "X 1 MEBL 4", "Y 1 MENL 4");
    assertThat(solve("--literal", "ARNT", "AGCY", "--ambiguous").text())
        .containsPattern("Answer +AGCT\n")
        .contains("nucleotides");
  }

  @Test
  void aRealPrimerTableIsReadAsItIs() throws IOException {
    Solved solved =
        solve(
            SharedData.file("data/seq/sars2.fa"),
            SharedData.file("data/seq/ratg13.fa"),
            "--anchor-file",
            SharedData.file("data/motifs/artic-v3.tsv"),
            "--both-strands",
            "--weight=1");
    assertThat(solved.result().getLength()).isEqualTo(28746);
    assertThat(solved.text()).contains("kept 92 of 218", "(nCoV-2019_1_LEFT)");
  }

  private record Solved(Problem problem, Result result) {
    String text() throws IOException {
      StringBuilder text = new StringBuilder();
      OutputFormat.ALIGNMENT.print(problem, result, text);
      return text.toString();
    }
  }

  private static Solved solve(Object... arguments) {
    List<String> words = new ArrayList<>(List.of("solve"));
    List.of(arguments).forEach(argument -> words.add(argument.toString()));
    CommandLine root = Main.commandLine("solve");
    root.parseArgs(words.toArray(String[]::new));
    SolveCommand command = root.getSubcommands().get("solve").getCommand();
    Problem problem = command.options.problem();
    LocalSolver solver = new LocalSolver(command.options, 2, 256 << 20);
    return new Solved(problem, solver.solve(problem, command.display));
  }
}

package clcs.bench;

import static clcs.bench.Measure.time;

import clcs.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole processes of {@code clcs solve --all-pairs}, against RapidFuzz's {@code cdist}. */
final class PairsTable {
  private static final String SITE = "HRDLKPEN";

  /** Prints the milliseconds of the call alone, or nothing if RapidFuzz is not installed. */
  private static final String CDIST =
      """
      import sys, time
      try:
          import numpy
          from rapidfuzz import distance, process
      except ImportError:
          sys.exit()
      proteins = open(sys.argv[1]).read().split()[1::2]
      start = time.perf_counter()
      process.cdist(proteins, proteins, scorer=distance.LCSseq.similarity, workers=2)
      print(1000 * (time.perf_counter() - start))
      """;

  private PairsTable() {}

  public static void main(String[] args) throws IOException {
    Measure.header("Proteins", "Pairs", "Flags", "Whole command", "RapidFuzz's `cdist`", "Ratio");
    row(600, "--format", "matrix");
    row(3000, "--format", "matrix");
    row(600, "--format", "matrix", "--anchor", SITE);
  }

  private static void row(int count, String... flags) throws IOException {
    Path file = proteins(count);
    List<String> words = new ArrayList<>(List.of("solve", file.toString(), "--all-pairs"));
    words.addAll(List.of(flags));
    double own = ColdTable.millis(words, 3);
    String peer =
        words.contains(SITE) ? "" : Peers.run("python3", "-c", CDIST, file.toString()).strip();
    Measure.row(
        Measure.count(count),
        Measure.count(count * (count - 1) / 2),
        "`" + String.join(" ", flags) + "`",
        time(own),
        peer.isEmpty() ? "-" : time(Double.parseDouble(peer)),
        peer.isEmpty() ? "-" : Measure.number(own / Double.parseDouble(peer)));
  }

  /** A family of about 270 residues, with one site in common. */
  private static Path proteins(int count) throws IOException {
    Inputs inputs = new Inputs(0);
    String before = inputs.text(131, Inputs.PROTEIN);
    String after = inputs.text(131, Inputs.PROTEIN);
    List<String> lines = new ArrayList<>();
    for (int protein = 0; protein < count; protein++) {
      lines.add(">p" + protein);
      lines.add(
          inputs.mutated(before, 0.5, Inputs.PROTEIN)
              + SITE
              + inputs.mutated(after, 0.5, Inputs.PROTEIN));
    }
    return Files.write(Files.createDirectories(Path.of("target/bench")).resolve("p.fa"), lines);
  }
}

package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Scoring;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Two proteins as BAliBASE's authors aligned them. Capitals mark the core columns.
 *
 * @param score the optimum under BLOSUM62, by Biopython
 */
public record ProteinPair(
    String xName, String yName, double identity, String xRow, String yRow, int score) {
  /** Its place in the shared data. */
  public static final String FILE = "data/balifam-pairs.jsonl";

  public static List<ProteinPair> read(Path file) throws IOException {
    Gson gson = new Gson();
    return Files.readAllLines(file).stream()
        .map(line -> gson.fromJson(line, ProteinPair.class))
        .toList();
  }

  public Problem problem() {
    return new Problem(residues(xRow), residues(yRow), List.of()).withScoring(Scoring.blosum62());
  }

  /** The residues that the core columns pair, in order. */
  public List<Constraint.Intervals> corePairs() {
    List<Constraint.Intervals> pairs = new ArrayList<>();
    for (int column = 0, x = 0, y = 0; column < xRow.length(); column++) {
      if (Character.isUpperCase(xRow.charAt(column))
          && Character.isUpperCase(yRow.charAt(column))) {
        pairs.add(new Constraint.Intervals(x, x + 1, y, y + 1));
      }
      x += Character.isLetter(xRow.charAt(column)) ? 1 : 0;
      y += Character.isLetter(yRow.charAt(column)) ? 1 : 0;
    }
    return pairs;
  }

  private static String residues(String row) {
    return row.replaceAll("[^A-Za-z]", "").toUpperCase(Locale.ROOT);
  }
}

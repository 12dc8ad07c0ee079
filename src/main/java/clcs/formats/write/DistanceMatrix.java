package clcs.formats.write;

import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.formats.write.PairOutcome.Status;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Collects each two records of one file, row by row, and prints them after the last. A name is
 * padded to PHYLIP's ten columns, but never cut.
 */
final class DistanceMatrix implements PairFormat.Printer {
  private final String[] names;

  /** Row i has the distances to the records before it. */
  private final double[][] distances;

  private int first;
  private int second = 1;

  DistanceMatrix(int records) {
    names = new String[records];
    distances = new double[records][];
    for (int row = 0; row < records; row++) {
      distances[row] = new double[row];
    }
  }

  @Override
  public void add(PairOutcome outcome, Appendable out) throws IOException {
    names[first] = outcome.inputs().x();
    names[second] = outcome.inputs().y();
    if (outcome.status() != Status.SOLVED) {
      throw new InputException(
          "The matrix has no distance for %s and %s, as that pair's status is '%s'. %s"
              .formatted(names[first], names[second], outcome.status(), outcome.message()),
          "Use --format tsv to see every pair, or make patterns optional with --weight.");
    }
    distances[second][first] = outcome.distance();
    if (++second == names.length) {
      second = ++first + 1;
    }
    if (second == names.length) {
      print(out);
    }
  }

  private void print(Appendable out) throws IOException {
    Set<String> used = new HashSet<>();
    out.append(names.length + "\n");
    for (int row = 0; row < names.length; row++) {
      // These have a meaning in the Newick trees that are made of the matrix, or in a spreadsheet.
      String name = Printable.line(names[row]).replaceAll("[\\s():;,\\[\\]']|^[-=+@\"]", "_");
      while (!used.add(name)) {
        name += "#" + (row + 1);
      }
      out.append(String.format(Locale.ROOT, "%-10s", name));
      for (int column = 0; column < names.length; column++) {
        double distance =
            row == column ? 0 : distances[Math.max(row, column)][Math.min(row, column)];
        out.append(String.format(Locale.ROOT, " %.8f", distance));
      }
      out.append('\n');
    }
  }
}

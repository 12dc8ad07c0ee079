package clcs.formats.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.write.PairOutcome.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects each two records of one file, row by row, and prints them after the last. A name is
 * padded to PHYLIP's ten columns, but never cut.
 */
final class DistanceMatrix implements PairFormat.Printer {
  private static final int PHYLIP_NAME_WIDTH = 10;

  /** A distance has eight decimals. */
  private static final int ONE = 100_000_000;

  private final Consumer<Note> notes;
  private final String[] names;

  /** Row i has the distances to the records before it, in parts of {@link #ONE}. */
  private final int[][] distances;

  private int first;
  private int second = 1;

  DistanceMatrix(int records, Consumer<Note> notes) {
    this.notes = notes;
    names = new String[records];
    distances = new int[records][];
    for (int row = 0; row < records; row++) {
      distances[row] = new int[row];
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
    distances[second][first] = outcome.distance(ONE);
    if (++second == names.length) {
      second = ++first + 1;
    }
    if (second == names.length) {
      print(out);
    }
  }

  private void print(Appendable out) throws IOException {
    Set<String> used = new HashSet<>();
    List<String> tooLong = new ArrayList<>();
    out.append(names.length + "\n");
    for (int row = 0; row < names.length; row++) {
      // These have a meaning in the Newick trees that are made of the matrix, or in a spreadsheet.
      String name = Printable.line(names[row]).replaceAll("[\\s():;,\\[\\]']|^[-=+@\"]", "_");
      while (!used.add(name)) {
        name += "#" + (row + 1);
      }
      if (name.getBytes(UTF_8).length > PHYLIP_NAME_WIDTH) {
        tooLong.add(name);
      }
      StringBuilder line = new StringBuilder(name);
      line.append(" ".repeat(Math.max(0, PHYLIP_NAME_WIDTH - name.getBytes(UTF_8).length)));
      for (int column = 0; column < names.length; column++) {
        int distance = row == column ? 0 : distances[Math.max(row, column)][Math.min(row, column)];
        // The added 1 keeps the fraction's leading zeros, and then makes way for the point.
        line.append(' ').append(distance / ONE).append(ONE + distance % ONE);
        line.setCharAt(line.length() - 9, '.');
      }
      out.append(line.append('\n'));
    }
    if (!tooLong.isEmpty()) {
      notes.accept(
          new Note(
              true,
              ("PHYLIP's own programs need names of at most ten characters, and will misread or"
                      + " refuse this matrix: it has %s, such as %s.")
                  .formatted(Printable.count(tooLong.size(), "longer name"), tooLong.get(0)),
              "Shorten the names for PHYLIP. Programs such as QuickTree take them as they are."));
    }
  }
}

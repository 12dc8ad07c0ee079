package clcs.formats.write;

import clcs.formats.Printable;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in columns that line up. */
public final class Table {
  private final List<String[]> rows = new ArrayList<>();

  /** Adds a row. Control characters in its cells are escaped. */
  public Table row(Object... cells) {
    String[] row = new String[cells.length];
    for (int column = 0; column < cells.length; column++) {
      row[column] = Printable.line(cells[column].toString());
    }
    rows.add(row);
    return this;
  }

  /** The rows, each with its line end. */
  public String render() {
    int[] widths = new int[rows.stream().mapToInt(row -> row.length).max().orElse(0)];
    for (String[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        widths[column] = Math.max(widths[column], width(row[column]));
      }
    }
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        line.append(row[column]).append(" ".repeat(widths[column] - width(row[column]) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}

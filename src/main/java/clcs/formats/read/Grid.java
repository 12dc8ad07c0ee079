package clcs.formats.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text as rows of cells, split in one of the ways that people separate columns. */
record Grid(List<Row> rows) {
  /**
   * The trimmed cells of a row that is not empty.
   *
   * @param comment whether the line starts with "#" or ";". It may still be the header.
   */
  record Row(long line, List<String> cells, boolean comment) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    String text() {
      return String.join(" ", cells).strip();
    }
  }

  private static final String QUOTED = "\"[^\"]*+\"|";

  private static final String CODONS =
      "[A-Zacgtu]{3}(?: [A-Zacgtu]{3}(?!\\H)){3,}+(?: [ACGTUacgtu]{1,2}(?!\\H))?|";

  /** Each line as one cell. */
  static Grid list(String text) {
    return split(text, QUOTED + ".+");
  }

  /** The text as a table of each separator that it has. */
  static List<Grid> separated(String text) {
    List<Grid> grids = new ArrayList<>();
    for (char separator : "\t;,|".toCharArray()) {
      // A semicolon that only ever starts a line starts a comment.
      if (text.lines().anyMatch(line -> line.indexOf(separator, separator == ';' ? 1 : 0) >= 0)) {
        try {
          grids.add(Csv.split(text, separator));
        } catch (IOException | UncheckedIOException e) {
          // Its quotes do not pair up with this separator, so it is not the table's.
        }
      }
    }
    return grids;
  }

  /**
   * The text split at wide spaces, at every space but those between codons, and before each last
   * word.
   */
  static List<Grid> spaced(String text) {
    return List.of(
        split(text, QUOTED + "(?:\\H++| (?=\\H))++"),
        split(text, QUOTED + CODONS + "\\H+"),
        split(text, "\\H.*(?=\\h)|\\H+"));
  }

  /** The same rows, with none of them a comment. */
  List<Row> uncommented() {
    return rows.stream().map(row -> new Row(row.line(), row.cells(), false)).toList();
  }

  int width() {
    return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  /** Splits each line into the matches of a cell's pattern. */
  private static Grid split(String text, String cell) {
    Pattern pattern = Pattern.compile(cell);
    Grid grid = new Grid(new ArrayList<>());
    long number = 0;
    for (String raw : text.lines().toList()) {
      String line = Lines.trim(raw);
      List<String> cells =
          pattern.matcher(line).results().map(MatchResult::group).map(Grid::unquoted).toList();
      grid.add(++number, cells, line.startsWith(";"));
    }
    return grid;
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1) : cell;
  }

  private void add(long line, List<String> raw, boolean semicolon) {
    List<String> cells = raw.stream().map(Lines::trim).toList();
    String first = cells.isEmpty() ? "" : cells.get(0);
    // "#2" numbers a row.
    boolean hash = first.startsWith("#") && !(cells.size() > 1 && first.matches("#\\d+"));
    Row row = new Row(line, cells, semicolon || hash);
    // Excel's own note of its separator, and the rule under a header, are no rows.
    boolean rule = row.text().chars().allMatch(c -> "-=:| ".indexOf(c) >= 0);
    if (!rule && !(line == 1 && row.text().startsWith("sep="))) {
      rows.add(row);
    }
  }

  /** Apart, so that its library loads only when needed. */
  private static final class Csv {
    static Grid split(String text, char separator) throws IOException {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get();
      Grid grid = new Grid(new ArrayList<>());
      try (CSVParser parser = CSVParser.parse(text, format)) {
        long line = 1;
        for (CSVRecord record : parser) {
          boolean comment = separator != ';' && record.get(0).startsWith(";");
          grid.add(line, record.toList(), comment);
          line = parser.getCurrentLineNumber() + 1;
        }
      }
      return grid;
    }
  }
}

package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.read.Grid.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text as a table: split in the way that gives the most cells like patterns, under its header.
 *
 * @param titles how many lines stand above the header, apart from comments
 * @param body the rows below the header, with comments but without repeats of the header
 */
record Table(long titles, @Nullable Row header, List<Row> body, List<Column> columns) {
  private static final int WIDEST = 1000;
  private static final int MOST_TITLE_ROWS = 30;

  /** What a column is called, and what its cells are like. */
  static final class Column {
    final int index;
    final String title;
    final Heading heading;

    /** Its cells in the rows that have a pattern, and how many of those repeat an earlier one. */
    final Set<String> values = new HashSet<>();

    int repeats;
    String sample = "";
    int filled;
    int patterns;
    int possible;
    int numbers;
    long score;
    private long bases;

    private Column(int index, String title) {
      this.index = index;
      this.title = title;
      this.heading = Heading.of(title);
    }

    private void add(String cell, Likeness likeness, boolean besidePattern) {
      sample = filled++ == 0 || (likeness.isPattern() && patterns == 0) ? cell : sample;
      repeats += besidePattern && !values.add(cell) ? 1 : 0;
      patterns += likeness.isPattern() ? 1 : 0;
      possible += likeness == Likeness.POSSIBLE ? 1 : 0;
      numbers += cell.chars().allMatch(c -> "-+.,%#0123456789".indexOf(c) >= 0) ? 1 : 0;
      score += likeness.points;
      bases += likeness.isPattern() ? cell.chars().filter(Bases::isPlain).count() : 0;
    }

    boolean isWorded() {
      return 2 * numbers < filled;
    }

    /** Whether its patterns are longer than sites and names, and shorter than amplicons. */
    boolean hasPrimerLength() {
      return patterns > 0 && bases >= 12L * patterns && bases <= 100L * patterns;
    }
  }

  /**
   * Splits a text.
   *
   * @param chosen the headers or numbers of the patterns' columns, if the user gave them
   * @param residue NONE where any text could be a pattern, so that only a table's shape counts
   */
  static Table of(
      String text, List<String> chosen, Residue residue, Function<String, Likeness> likeness) {
    Reader reader = new Reader(chosen, residue, likeness);
    Table best = new Table(0, null, List.of(), List.of());
    for (Grid grid : Grid.separated(text)) {
      best = reader.better(best, reader.table(grid));
      if (best.isHeaded() && best.columns.stream().anyMatch(column -> column.patterns > 0)) {
        return best;
      }
    }
    best = reader.better(best, reader.table(Grid.list(text)));
    // Names and titles have spaces too, so those separate only where nothing else serves.
    long rows = best.body.stream().filter(row -> !row.comment()).count();
    long margin = best.columns.size() > 1 ? 2 : 1;
    if (residue != Residue.NONE
        && margin * best.score() < Likeness.CLEAR.points * Math.max(1, rows)) {
      for (Grid grid : Grid.spaced(text)) {
        best = reader.better(best, reader.table(grid));
      }
    }
    return best;
  }

  private boolean isHeaded() {
    return header != null && header.filled() > 1;
  }

  private long score() {
    return columns.stream().mapToLong(column -> column.score).max().orElse(-1);
  }

  /** Whether a column has more than half as many patterns as any. */
  boolean abounds(Column column) {
    return column.patterns > 0
        && columns.stream().allMatch(other -> 2 * column.patterns > other.patterns);
  }

  private record Reader(List<String> chosen, Residue residue, Function<String, Likeness> likeness) {
    Table better(Table known, Table next) {
      boolean shapeOnly = residue == Residue.NONE && !known.columns.isEmpty();
      long gain = shapeOnly ? 0 : next.score() - known.score();
      return gain > 0 || (gain == 0 && next.isHeaded() && !known.isHeaded()) ? next : known;
    }

    /** The header is the row with the most known headings above the first pattern. */
    Table table(Grid grid) {
      List<Row> rows = residue == Residue.NONE ? grid.uncommented() : grid.rows();
      int width = Math.min(grid.width(), WIDEST);
      Table headless = new Table(0, null, rows, columns(null, rows, width));
      int found = -1;
      long most = 0;
      for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
        Row row = rows.get(index);
        long known = knownHeadings(row, headless);
        if (row.cells().stream().anyMatch(this::isChosen)) {
          found = index;
          break;
        } else if (known > 0 && WIDEST * known + row.filled() > most) {
          found = index;
          most = residue == Residue.NONE ? Long.MAX_VALUE : WIDEST * known + row.filled();
        } else if (known == 0 && !row.comment() && likest(row, headless) != Likeness.NONE) {
          break;
        }
      }
      if (found < 0) {
        return headless;
      }
      Row header = rows.get(found);
      List<Row> body = new ArrayList<>(rows.subList(found + 1, rows.size()));
      body.removeIf(row -> row.cells().equals(header.cells()));
      long titles = rows.subList(0, found).stream().filter(row -> !row.comment()).count();
      // One cell is a title, unless it stands above the only column of patterns.
      boolean title =
          header.filled() == 1
              && residue != Residue.NONE
              && headless.columns.stream()
                  .filter(headless::abounds)
                  .anyMatch(c -> header.cell(c.index).isEmpty());
      Row headings = title ? new Row(header.line(), List.of(), false) : header;
      return new Table(titles + (title ? 1 : 0), headings, body, columns(headings, body, width));
    }

    private List<Column> columns(@Nullable Row header, List<Row> rows, int width) {
      List<Column> columns =
          IntStream.range(0, width)
              .mapToObj(at -> new Column(at, header == null ? "" : header.cell(at)))
              .toList();
      for (Row row : rows) {
        boolean data =
            row.cells().stream()
                .limit(width)
                .anyMatch(cell -> likeness.apply(cell) != Likeness.NONE);
        for (int at = 0; !row.comment() && at < Math.min(width, row.cells().size()); at++) {
          if (!row.cell(at).isEmpty()) {
            columns.get(at).add(row.cell(at), likeness.apply(row.cell(at)), data);
          }
        }
      }
      return columns;
    }

    private boolean isChosen(String cell) {
      return !cell.isEmpty()
          && chosen.stream().anyMatch(cell::equalsIgnoreCase)
          && !cell.matches("\\d+");
    }

    /** How many known headings a row has, or 0 if it is no header in spite of them. */
    private long knownHeadings(Row row, Table table) {
      List<Heading> headings = row.cells().stream().limit(WIDEST).map(Heading::of).toList();
      long known =
          headings.stream()
              .filter(heading -> heading != Heading.OTHER)
              .filter(
                  heading ->
                      residue != Residue.NONE
                          || (heading != Heading.PRIMER && heading != Heading.ASIDE))
              .count();
      if (residue == Residue.NONE
          && row.line() > table.body.get(0).line()
          && !headings.contains(Heading.PATTERN)) {
        return 0;
      } else if (row.comment() || known == 0) {
        return known >= 2 ? known : 0;
      } else if (row.filled() == 1) {
        // SITE and PEPTIDE are peptides too.
        boolean word = likeness.apply(row.text()) == Likeness.NONE;
        return word || row.text().matches("(?i)patterns?|[dr]na|seq") ? 1 : 0;
      }
      // A row's name can have a heading's words, and a heading such as CHARGE spells a peptide.
      Likeness likest = likest(row, table);
      boolean header = likest == Likeness.NONE || (likest == Likeness.POSSIBLE && known >= 2);
      for (int at = 0; at < headings.size(); at++) {
        header |=
            headings.get(at).compareTo(Heading.PRIMER) <= 0
                && TypedPattern.isLetters(row.cell(at))
                && table.abounds(table.columns.get(at));
      }
      return header ? known : 0;
    }

    /** The likest of a row's cells in the likely columns of patterns, apart from headings. */
    private Likeness likest(Row row, Table table) {
      long best = table.score();
      return table.columns.stream()
          .filter(
              column ->
                  residue != Residue.NONE && (2 * column.score > best || table.abounds(column)))
          .map(column -> row.cell(column.index))
          .filter(
              cell ->
                  row.filled() == 1
                      || !TypedPattern.isLetters(cell)
                      || Heading.of(cell) == Heading.OTHER)
          .map(likeness)
          .max(Comparator.naturalOrder())
          .orElse(Likeness.NONE);
    }
  }
}

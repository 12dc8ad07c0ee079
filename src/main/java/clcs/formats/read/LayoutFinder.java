package clcs.formats.read;

import clcs.formats.read.Grid.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a pattern table's separator and header: those that give the most cells like patterns. */
record LayoutFinder(PatternFile file) {
  private static final int WIDEST = 1000;
  private static final int MOST_TITLE_ROWS = 30;

  /**
   * One way of splitting the text.
   *
   * @param body the rows below the header, apart from comments
   * @param fits for each column, how many cells of the body could be patterns
   */
  record Layout(List<Row> titles, @Nullable Row header, List<Row> body, List<Integer> fits) {
    int mostFits() {
      return fits.stream().max(Integer::compare).orElse(0);
    }

    boolean isHeadedTable() {
      return header != null && header.filled() > 1;
    }

    String heading(int column) {
      return header == null ? "" : header.cell(column);
    }

    List<Integer> headed(Heading heading, List<Integer> among) {
      return among.stream().filter(column -> Heading.of(heading(column)) == heading).toList();
    }

    List<Integer> columns() {
      List<Integer> columns = new ArrayList<>();
      while (columns.size() < fits.size()) {
        columns.add(columns.size());
      }
      return columns;
    }
  }

  Layout best(String text) {
    Residue judged = file.isProsite() ? Residue.AMINO_ACID : file.residue();
    Layout best = layout(Grid.list(text));
    for (Grid grid : Grid.separated(text)) {
      best = better(best, layout(grid), judged);
    }
    // Names and titles have spaces too, so those separate only where nothing else serves.
    if (judged != Residue.NONE && !best.isHeadedTable() && best.mostFits() < best.body().size()) {
      for (Grid grid : Grid.spaced(text)) {
        best = better(best, layout(grid), judged);
      }
    }
    return best;
  }

  /** Any line of plain text could be a pattern, so there only the shape of a table counts. */
  private static Layout better(Layout known, Layout next, Residue residue) {
    int gain = residue == Residue.NONE ? 0 : next.mostFits() - known.mostFits();
    int shape = Boolean.compare(next.isHeadedTable(), known.isHeadedTable());
    boolean firstTable = residue == Residue.NONE && known.fits().size() <= 1;
    return gain > 0 || (gain == 0 && (shape > 0 || firstTable)) ? next : known;
  }

  /** The header is the widest row with a known heading above the first pattern. */
  private Layout layout(Grid grid) {
    List<Row> rows = grid.rows();
    int width = Math.min(grid.width(), WIDEST);
    Layout headless = new Layout(List.of(), null, uncommented(rows), fits(rows, width));
    int header = -1;
    for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      boolean chosen = row.cells().stream().anyMatch(this::isChosenHeading);
      if (!chosen && !row.comment() && holdsPattern(row, headless)) {
        break;
      }
      boolean wider = header < 0 || row.filled() > rows.get(header).filled();
      if (chosen || (isHeader(row) && wider)) {
        header = index;
      }
      if (chosen || (header >= 0 && file.residue() == Residue.NONE)) {
        break;
      }
    }
    if (header < 0) {
      return headless;
    }
    List<Row> below = rows.subList(header + 1, rows.size());
    return new Layout(
        uncommented(rows.subList(0, header)),
        rows.get(header),
        uncommented(below),
        fits(below, width));
  }

  private List<Integer> fits(List<Row> rows, int width) {
    int[] fits = new int[width];
    for (Row row : uncommented(rows)) {
      for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
        fits[column] += file.resembles(row.cell(column)) ? 1 : 0;
      }
    }
    return Arrays.stream(fits).boxed().toList();
  }

  private List<Row> uncommented(List<Row> rows) {
    return rows.stream().filter(row -> !row.comment() || file.residue() == Residue.NONE).toList();
  }

  private boolean isChosenHeading(String cell) {
    return !cell.isEmpty() && cell.equalsIgnoreCase(file.column()) && !cell.matches("\\d+");
  }

  /** Names can have a heading's words, so it is the likeliest columns of patterns that tell. */
  private boolean holdsPattern(Row row, Layout table) {
    if (file.residue() == Residue.NONE && !file.isProsite()) {
      return false;
    }
    return table.columns().stream()
        .filter(column -> table.fits().get(column) == table.mostFits())
        .map(row::cell)
        .anyMatch(
            cell ->
                Heading.of(cell) == Heading.OTHER
                    && (file.resembles(cell) || file.isMisspelt(cell)));
  }

  private boolean isHeader(Row row) {
    long known =
        row.cells().stream()
            .limit(WIDEST)
            .filter(cell -> Heading.of(cell) != Heading.OTHER)
            .count();
    if (row.comment()) {
      return known >= 2;
    }
    // SITE and PEPTIDE are peptides too.
    boolean word = row.filled() == 1 && file.resembles(row.text());
    return known > 0 && (!word || row.text().matches("(?i)patterns?|[dr]na"));
  }
}

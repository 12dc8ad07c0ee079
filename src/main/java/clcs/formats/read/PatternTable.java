package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.read.Grid.Row;
import clcs.solver.Constraint;
import clcs.v1.PatternSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes patterns from a list or a table. The separator and the column are those that give the most
 * cells that could be patterns; a header settles a tie, and else the user must. No line that might
 * hold a pattern is left out without a word.
 */
final class PatternTable {
  private static final int WIDEST = 1000;
  private static final int MOST_TITLE_ROWS = 30;
  private static final String CHOOSE = "Choose the patterns' column with --pattern-column";

  private final PatternFile file;
  private final String source;
  private final Layout layout;

  /**
   * One way of splitting the text.
   *
   * @param body the rows below the header, apart from comments
   * @param fits for each column, how many cells of the body could be patterns
   */
  private record Layout(
      List<Row> titles, @Nullable Row header, List<Row> body, List<Integer> fits) {
    int mostFits() {
      return fits.stream().max(Integer::compare).orElse(0);
    }

    /** Any line of plain text could be a pattern, so there only a header counts. */
    int score(Residue residue) {
      int headed = header != null && header.filled() > 1 ? 1 : 0;
      return headed + (residue == Residue.NONE ? 0 : 2 * mostFits());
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

  PatternTable(PatternFile file, String source, String text) {
    this.file = file;
    this.source = source;
    Residue judged = isProsite() ? Residue.AMINO_ACID : file.residue();
    Layout best = null;
    for (Grid grid : Grid.candidates(text, judged != Residue.NONE)) {
      Layout next = layout(grid);
      best = best == null || next.score(judged) > best.score(judged) ? next : best;
    }
    this.layout = best == null ? layout(new Grid(List.of())) : best;
  }

  private boolean isProsite() {
    return file.template().getSyntax() == PatternSyntax.PATTERN_SYNTAX_PROSITE;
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
    if (file.residue() == Residue.NONE && !isProsite()) {
      return false;
    }
    return table.columns().stream()
        .filter(column -> table.fits().get(column) == table.mostFits())
        .map(row::cell)
        .anyMatch(
            cell ->
                Heading.of(cell) == Heading.OTHER && (file.resembles(cell) || isMisspelt(cell)));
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

  /** Whether the text is plainly a table, with a column of patterns and one of names or weights. */
  boolean hasHeader() {
    List<Heading> headings =
        layout.columns().stream().map(layout::heading).map(Heading::of).toList();
    return layout.titles().isEmpty()
        && headings.contains(Heading.PATTERN)
        && (headings.contains(Heading.NAME) || headings.contains(Heading.WEIGHT));
  }

  List<Motif> motifs(Consumer<Note> notes) {
    List<Motif> motifs = new ArrayList<>();
    if (layout.body().isEmpty()) {
      return motifs;
    }
    int column = file.column().isEmpty() ? found() : chosen();
    int names = nameColumn(column);
    int weights = layout.headed(Heading.WEIGHT, layout.columns()).stream().findFirst().orElse(-1);
    if (weights >= 0 && Constraints.forbids(file.template().getKind())) {
      notes.accept(
          Note.of(source + ": the weights are not used, as forbidden patterns have none."));
    }
    if (!layout.titles().isEmpty()) {
      String count = Printable.count(layout.titles().size(), "line");
      notes.accept(Note.of(source + ": skipped " + count + " above the header."));
    }
    boolean atTop =
        (layout.header() == null || layout.header().filled() == 1) && layout.fits().get(column) > 0;
    for (Row row : layout.body()) {
      String cell = row.cell(column);
      atTop &= !file.resembles(cell) && !isMisspelt(cell);
      if (layout.header() != null && row.cells().equals(layout.header().cells())) {
        continue;
      }
      if (atTop || cell.isEmpty()) {
        String why = atTop ? "was taken for a title or a header" : "has no pattern";
        warn(notes, row, "'" + shown(row.text()) + "' " + why + ", and is left out.");
      } else {
        motifs.add(weighted(file.motif(cell, row.cell(names), origin(row)), row.cell(weights)));
        warnOfUnusedSite(row, column, notes);
      }
    }
    noteUnheadedNumbers(notes);
    return motifs;
  }

  /** A site with a slip in it must be refused, and not pass for a header. */
  private boolean isMisspelt(String cell) {
    return isProsite()
        ? cell.contains("-") && !cell.contains(" ")
        : file.residue() == Residue.NUCLEOTIDE
            && cell.chars().filter(Bases::isUsual).count() >= Math.max(3, 0.7 * cell.length());
  }

  private int chosen() {
    List<Integer> named =
        layout.columns().stream()
            .filter(column -> layout.heading(column).equalsIgnoreCase(file.column()))
            .toList();
    int number = file.column().matches("\\d{1,9}") ? Integer.parseInt(file.column()) : 0;
    if (number >= 1 && number <= layout.fits().size()) {
      return number - 1;
    } else if (named.size() == 1) {
      return named.get(0);
    }
    throw doubt(
        (named.isEmpty() ? "has no column" : "has more than one column")
            + " '"
            + shown(file.column())
            + "'. It has",
        layout.columns());
  }

  private int found() {
    int most = layout.mostFits();
    List<Integer> fitting =
        layout.columns().stream().filter(column -> 2 * layout.fits().get(column) > most).toList();
    List<Integer> left = fitting.isEmpty() ? filledColumns() : fitting;
    // A strand or a pool is a letter or two.
    left = narrowed(left, left.stream().filter(column -> longest(column) > 2).toList());
    List<Integer> patterns = layout.headed(Heading.PATTERN, left);
    left = narrowed(left, patterns.isEmpty() ? layout.headed(Heading.EITHER, left) : patterns);
    List<Integer> named = layout.headed(Heading.NAME, left);
    left = narrowed(left, left.stream().filter(column -> !named.contains(column)).toList());
    if (left.size() == 1 && Heading.of(layout.heading(left.get(0))) != Heading.NAME) {
      return left.get(0);
    }
    // Names can resemble patterns better than patterns that are misspelt.
    List<Integer> headed = layout.headed(Heading.PATTERN, layout.columns());
    if (left.size() == 1) {
      return headed.size() == 1 ? headed.get(0) : left.get(0);
    }
    throw doubt(
        fitting.isEmpty()
            ? "has no column that looks like patterns for these inputs. It has"
            : "has more than one column that could hold the patterns",
        left);
  }

  private List<Integer> filledColumns() {
    return layout.columns().stream().filter(column -> longest(column) > 0).toList();
  }

  private int longest(int column) {
    return layout.body().stream().mapToInt(row -> row.cell(column).length()).max().orElse(0);
  }

  private static List<Integer> narrowed(List<Integer> all, List<Integer> some) {
    return some.isEmpty() ? all : some;
  }

  private InputException doubt(String finding, List<Integer> columns) {
    Row sample = layout.body().get(0);
    String listed =
        columns.stream()
            .limit(20)
            .map(
                column ->
                    "%4s  %s  %s"
                        .formatted(
                            column + 1, shown(layout.heading(column)), shown(sample.cell(column))))
            .collect(Collectors.joining("\n"));
    return new InputException(
        origin(sample) + ": the table " + finding + ":\n" + listed,
        CHOOSE + " " + (columns.get(columns.size() - 1) + 1) + ", or another number or header.");
  }

  /** The column that is headed as names, or else the first one of words. */
  private int nameColumn(int patterns) {
    List<Integer> others = new ArrayList<>(layout.columns());
    others.remove(Integer.valueOf(patterns));
    List<Integer> worded = others.stream().filter(column -> !isNumeric(column)).toList();
    List<Integer> names = new ArrayList<>(layout.headed(Heading.NAME, worded));
    names.addAll(layout.headed(Heading.EITHER, worded));
    names.addAll(worded);
    names.addAll(layout.headed(Heading.NAME, others));
    return names.isEmpty() ? -1 : names.get(0);
  }

  private boolean isNumeric(int column) {
    Row last = layout.body().get(layout.body().size() - 1);
    return longest(column) == 0 || last.cell(column).matches("[-+.,\\d%#]+");
  }

  private Motif weighted(Motif motif, String cell) {
    if (cell.isEmpty() || Constraints.forbids(file.template().getKind())) {
      return motif;
    }
    // Three zeros after a point or a comma could be thousands.
    String digits = cell.replaceFirst("[.,]00?$", "");
    if (!digits.matches("\\d{1,7}") || Integer.parseInt(digits) > Constraint.MAX_WEIGHT) {
      throw new InputException(
          "%s: the weight '%s' is not a whole number from 0 to %s, in digits alone."
              .formatted(motif.origin(), shown(cell), Constraint.MAX_WEIGHT));
    }
    return new Motif(
        motif.typed().toBuilder().setWeight(Integer.parseInt(digits)).build(), motif.origin());
  }

  /** With no header to say what a further cell is, it may be a second site on the line. */
  private void warnOfUnusedSite(Row row, int column, Consumer<Note> notes) {
    if (layout.header() != null || !file.column().isEmpty()) {
      return;
    }
    for (int other = column + 1; other < row.cells().size(); other++) {
      String cell = row.cell(other);
      if (cell.length() > 3 && file.resembles(cell)) {
        warn(notes, row, "'" + shown(cell) + "' is not used. Give each pattern its own line.");
        return;
      }
    }
  }

  private void noteUnheadedNumbers(Consumer<Note> notes) {
    if (layout.header() == null && !Constraints.forbids(file.template().getKind())) {
      filledColumns().stream()
          .filter(this::isNumeric)
          .findFirst()
          .map(
              column ->
                  "%s: the numbers in column %s are not used. If they are weights, head it 'weight'."
                      .formatted(source, column + 1))
          .map(Note::of)
          .ifPresent(notes);
    }
  }

  private void warn(Consumer<Note> notes, Row row, String message) {
    notes.accept(new Note(true, origin(row) + ": " + message, ""));
  }

  private String origin(Row row) {
    return source + ", line " + row.line();
  }

  private static String shown(String cell) {
    return Printable.abbreviated(cell, 40);
  }
}

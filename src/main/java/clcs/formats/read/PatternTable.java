package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.read.Grid.Row;
import clcs.solver.Constraint;
import java.util.ArrayList;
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
    int score() {
      int best = fits.stream().max(Integer::compare).orElse(0);
      return 2 * best + (header != null && header.filled() > 1 ? 1 : 0);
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
    Layout best = null;
    for (Grid grid : Grid.candidates(text, file.residue() != Residue.NONE || isProsite())) {
      Layout next = layout(grid);
      best = best == null || next.score() > best.score() ? next : best;
    }
    this.layout = best == null ? layout(new Grid(List.of())) : best;
  }

  private boolean isProsite() {
    return file.template().getSyntax() == clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;
  }

  private Layout layout(Grid grid) {
    List<Row> rows = grid.rows();
    int header = -1;
    for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      if (isHeader(row) && (header < 0 || row.filled() >= rows.get(header).filled())) {
        header = index;
      } else if (!row.comment() && row.cells().stream().anyMatch(this::isClearPattern)) {
        break;
      }
    }
    List<Row> body = uncommented(rows.subList(header + 1, rows.size()));
    List<Integer> fits = new ArrayList<>();
    for (int column = 0; column < Math.min(grid.width(), WIDEST); column++) {
      int at = column;
      fits.add((int) body.stream().filter(row -> file.resembles(row.cell(at))).count());
    }
    return header < 0
        ? new Layout(List.of(), null, body, fits)
        : new Layout(uncommented(rows.subList(0, header)), rows.get(header), body, fits);
  }

  private List<Row> uncommented(List<Row> rows) {
    return rows.stream().filter(row -> !row.comment() || file.residue() == Residue.NONE).toList();
  }

  /** Short words, such as the "a" of a title, resemble patterns too. */
  private boolean isClearPattern(String cell) {
    return cell.length() > 2 && file.resembles(cell);
  }

  private boolean isHeader(Row row) {
    int known = 0;
    int patterns = 0;
    for (String cell : row.cells().subList(0, Math.min(row.cells().size(), WIDEST))) {
      boolean chosen = !cell.isEmpty() && cell.equalsIgnoreCase(file.column());
      if (chosen && !cell.matches("\\d+")) {
        return true;
      }
      boolean heading = Heading.of(cell) != Heading.OTHER;
      known += heading ? 1 : 0;
      patterns += !heading && isClearPattern(cell) ? 1 : 0;
    }
    if (row.filled() == 1) {
      // SITE and PEPTIDE are peptides too.
      String word = row.text();
      return known == 1
          && !row.comment()
          && (!file.resembles(word) || word.matches("(?i)patterns?"));
    }
    return known >= 2 || (known == 1 && patterns == 0 && !row.comment());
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
    boolean atTop = layout.header() == null && layout.fits().get(column) > 0;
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
    int most = layout.fits().stream().max(Integer::compare).orElse(0);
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

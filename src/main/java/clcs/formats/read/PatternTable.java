package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.read.Grid.Row;
import clcs.formats.read.LayoutFinder.Layout;
import clcs.solver.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes patterns from a list or a table. The column is the one whose cells could be patterns; a
 * header settles a tie, and else the user must. No line that might hold a pattern is left out
 * without a word.
 */
final class PatternTable {
  private static final String CHOOSE = "Choose the patterns' column with --pattern-column";

  private final PatternFile file;
  private final String source;
  private final Layout layout;

  PatternTable(PatternFile file, String source, String text) {
    this.file = file;
    this.source = source;
    this.layout = new LayoutFinder(file).best(text);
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
      atTop &= !file.resembles(cell) && !file.isMisspelt(cell);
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
    for (int other = column + 1; file.column().isEmpty() && other < row.cells().size(); other++) {
      String cell = row.cell(other);
      if (layout.heading(other).isEmpty() && cell.length() > 3 && file.resembles(cell)) {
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

package clcs.formats.read;

import static clcs.formats.read.ColumnChoice.shown;
import static clcs.formats.read.ColumnChoice.where;
import static clcs.solver.Constraint.MAX_WEIGHT;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.read.Grid.Row;
import clcs.formats.read.PatternFile.Patterns;
import clcs.formats.read.Table.Column;
import clcs.v1.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Takes patterns from a table's rows. No row or column of patterns is left out without a word. */
final class PatternTable {
  private final PatternFile file;
  private final String source;
  private final Table table;
  private final Function<String, Likeness> likeness;
  private final Consumer<Note> notes;
  private final ColumnChoice choice;
  private final List<Column> used;
  private final RowNames names;

  PatternTable(
      PatternFile file,
      String source,
      Table table,
      Function<String, Likeness> likeness,
      Consumer<Note> notes) {
    this.file = file;
    this.source = source;
    this.table = table;
    this.likeness = likeness;
    this.notes = notes;
    this.choice = new ColumnChoice(table, source, file.residue() == Residue.NUCLEOTIDE);
    this.used = choice.columns(file.columns());
    this.names = RowNames.of(choice, used, !file.columns().isEmpty());
  }

  Patterns patterns() {
    Subject whole = new Subject(source + ":", notes);
    boolean required = !Constraints.forbids(file.template().getKind());
    boolean anchors = file.template().getKind() == CONSTRAINT_KIND_ANCHOR;
    Optional<Column> weights = setting(Heading.WEIGHT, required, "forbidden patterns have none");
    Optional<Column> mismatches = setting(Heading.MISMATCHES, anchors, "only anchors have any");
    if (table.titles() > 0) {
      whole.note("skipped %s above the table.", Printable.count(table.titles(), "line"));
    }
    List<Motif> motifs = new ArrayList<>();
    // Without a header of several cells, a title cannot be told from a row but by its content.
    boolean atTop =
        (table.header() == null || table.header().filled() <= 1) && used.get(0).score > 0;
    for (Row row : table.body()) {
      Subject subject = new Subject(origin(row) + ":", notes);
      List<Column> filled = where(used, column -> !isBlank(row.cell(column.index), column));
      boolean like =
          filled.stream().anyMatch(c -> likeness.apply(row.cell(c.index)) != Likeness.NONE);
      atTop &= row.comment() || !like;
      if (row.comment()) {
        if (hasPattern(row)) {
          subject.note("'%s' is a comment, and is left out.", shown(row.text()));
        }
      } else if (atTop) {
        subject.warn(
            "", "'%s' was taken for a title or a header, and is left out.", shown(row.text()));
      } else if (filled.isEmpty()) {
        subject.warn("", "'%s' has no pattern, and is left out.", shown(row.text()));
      } else {
        for (Column column :
            where(used, c -> !filled.contains(c) && !row.cell(c.index).isEmpty())) {
          subject.note("'%s' is no pattern, and is left out.", shown(row.cell(column.index)));
        }
        Constraint.Builder template = file.template().toBuilder();
        weights.ifPresent(column -> number(row, column, "weight", template::setWeight));
        mismatches.ifPresent(
            column -> number(row, column, "number of mismatches", template::setMismatches));
        filled.forEach(column -> motifs.add(motif(template.build(), row, column)));
      }
    }
    remarkOnUnused(whole, required);
    String summary =
        (table.header() == null && table.columns().size() == 1 ? "one on each line" : called(used))
            + weights.map(column -> ", with weights").orElse("")
            + mismatches
                .map(column -> weights.isPresent() ? " and mismatches" : ", with mismatches")
                .orElse("");
    return new Patterns(motifs, source, summary, choice.candidates(used));
  }

  private boolean hasPattern(Row row) {
    return used.stream()
        .anyMatch(
            c -> likeness.apply(row.cell(c.index).replaceFirst("^[#;]+ ?", "")) == Likeness.CLEAR);
  }

  /** Whether a cell is empty, a number or a placeholder. NA and TBD spell sites, but no primers. */
  private boolean isBlank(String cell, Column column) {
    if (file.residue() == Residue.NONE) {
      return cell.isEmpty();
    }
    boolean wordless = cell.chars().noneMatch(c -> Character.isLetter(c) || c == '*');
    boolean abbreviation =
        cell.length() <= 3 && column.hasPrimerLength() && file.residue() == Residue.NUCLEOTIDE;
    return wordless
        || (abbreviation && likeness.apply(cell) != Likeness.CLEAR)
        || (cell.length() <= 4 && cell.matches("(?i)n/a|n\\.a\\.|none"));
  }

  private Motif motif(Constraint template, Row row, Column column) {
    String cell = row.cell(column.index);
    boolean backwards = Heading.isBackwards(column.title) && !cell.matches("[35].*");
    String name = names.name(row, column);
    return PatternFile.motif(template, backwards ? "3'-" + cell + "-5'" : cell, name, origin(row));
  }

  private Optional<Column> setting(Heading heading, boolean applies, String otherwise) {
    List<Column> columns = where(table.columns(), column -> column.heading == heading);
    if (columns.size() > 1 && applies) {
      throw new InputException(source + ": " + called(columns) + " say the same thing. Keep one.");
    } else if (!columns.isEmpty() && !applies) {
      notes.accept(
          Note.of(source + ": " + called(columns) + " is not used, as " + otherwise + "."));
    }
    return applies ? columns.stream().findFirst() : Optional.empty();
  }

  private void number(Row row, Column column, String what, IntConsumer setter) {
    String cell = row.cell(column.index);
    // Three zeros after a point or a comma could be thousands.
    String digits = cell.replaceFirst("[.,]00?$", "");
    if (digits.matches("\\d{1,7}") && Integer.parseInt(digits) <= MAX_WEIGHT) {
      setter.accept(Integer.parseInt(digits));
    } else if (!cell.isEmpty()) {
      throw new InputException(
          "%s: the %s '%s' is not a whole number from 0 to %s, in digits alone."
              .formatted(origin(row), what, shown(cell), MAX_WEIGHT));
    }
  }

  private void remarkOnUnused(Subject whole, boolean required) {
    boolean bases = file.residue() == Residue.NUCLEOTIDE;
    List<Column> unused =
        where(
            table.columns(),
            c ->
                !used.contains(c)
                    && !names.column().equals(Optional.of(c))
                    && c.patterns > 0
                    && (choice.holdsPatterns(c)
                        || c.title.isEmpty()
                        || (bases && c.heading != Heading.NAME)));
    if (!unused.isEmpty() && file.residue() != Residue.NONE) {
      // Nearly any word in capitals is a peptide, so there a header is believed.
      boolean doubtful =
          file.columns().isEmpty()
              && (bases || used.get(0).heading != Heading.PATTERN || unused.get(0).title.isEmpty());
      whole.say(
          doubtful,
          "To choose the columns, use --pattern-column once for each.",
          "%s could hold patterns too, such as '%s', but %s not read.",
          called(unused),
          shown(unused.get(0).sample),
          unused.size() == 1 ? "was" : "were");
    }
    List<Column> numbers =
        where(table.columns(), c -> c.filled > 0 && !c.isWorded() && !used.contains(c));
    if (table.header() == null && required && numbers.size() == 1) {
      whole.note(
          "the numbers in %s are not used. If they are weights, head it 'weight'.",
          called(numbers));
    }
  }

  private static String called(List<Column> columns) {
    List<String> titles =
        columns.stream()
            .map(c -> c.title.isEmpty() ? "" + (c.index + 1) : "'" + shown(c.title) + "'")
            .toList();
    int last = titles.size() - 1;
    return last == 0
        ? "column " + titles.get(0)
        : "columns " + String.join(", ", titles.subList(0, last)) + " and " + titles.get(last);
  }

  private String origin(Row row) {
    return source + ", line " + row.line();
  }
}

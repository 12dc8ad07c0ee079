package clcs.formats.read;

import static java.util.Comparator.comparing;

import clcs.formats.read.Grid.Row;
import clcs.formats.read.Table.Column;
import java.util.List;
import java.util.Optional;

/**
 * Names the patterns of a table by their row and, where a row has several, by their column.
 *
 * @param column the column that names the rows
 * @param paired whether each column of patterns has its own column of names just before it
 */
record RowNames(Optional<Column> column, boolean paired, boolean several) {
  /**
   * Finds the column of names.
   *
   * @param chosen whether the user chose the patterns' columns
   */
  static RowNames of(ColumnChoice choice, List<Column> used, boolean chosen) {
    List<Column> columns = choice.table().columns();
    // A name such as ACTB or NLS looks like a pattern, but is none if the patterns are certain.
    boolean certain = chosen || used.get(0).hasPrimerLength();
    Optional<Column> best =
        columns.stream()
            .filter(c -> !used.contains(c) && !(choice.bases() && c.hasPrimerLength()))
            .filter(c -> c.heading == Heading.NAME ? c.filled > 0 : c.isWorded())
            .filter(
                c ->
                    certain
                        || !choice.holdsPatterns(c)
                        || c.heading == Heading.NAME
                        || c.heading == Heading.EITHER)
            .min(
                comparing((Column c) -> c.repeats > 0 && c.values.size() == 1)
                    .thenComparing(c -> !c.isWorded())
                    .thenComparing(c -> c.heading != Heading.NAME)
                    .thenComparing(c -> c.heading == Heading.NAME && c.repeats > 0)
                    .thenComparing(c -> !c.heading.claimsPatterns()));
    boolean paired =
        used.stream()
            .allMatch(c -> c.index > 0 && columns.get(c.index - 1).heading == Heading.NAME);
    return new RowNames(best, paired && used.size() > 1, used.size() > 1);
  }

  String name(Row row, Column patterns) {
    String name =
        paired ? row.cell(patterns.index - 1) : column.map(c -> row.cell(c.index)).orElse("");
    if (paired || !several) {
      return name;
    }
    String title = patterns.title.isEmpty() ? "column " + (patterns.index + 1) : patterns.title;
    return (name.isEmpty() ? "line " + row.line() : name) + " " + title;
  }
}

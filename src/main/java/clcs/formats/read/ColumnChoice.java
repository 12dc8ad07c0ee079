package clcs.formats.read;

import static java.util.Comparator.comparing;

import clcs.formats.Candidate;
import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.formats.read.Table.Column;
import java.util.List;
import java.util.function.Predicate;

/**
 * Chooses the columns of a table's patterns. The user decides, or else a header, and only then the
 * cells. Several columns of primers are all chosen, and any other doubt is a refusal.
 *
 * @param bases whether the patterns are DNA or RNA
 */
record ColumnChoice(Table table, String source, boolean bases) {
  private static final int MOST_LISTED = 20;

  /** The columns of these headers or numbers, or if there are none those that can be found. */
  List<Column> columns(List<String> chosen) {
    List<Column> used = chosen.isEmpty() ? found() : chosen.stream().map(this::named).toList();
    return where(table.columns(), used::contains);
  }

  private Column named(String choice) {
    List<Column> named = where(table.columns(), column -> column.title.equalsIgnoreCase(choice));
    int number = choice.matches("\\d{1,9}") ? Integer.parseInt(choice) : 0;
    if (number >= 1 && number <= table.columns().size()) {
      return table.columns().get(number - 1);
    } else if (named.size() == 1) {
      return named.get(0);
    }
    String finding = named.isEmpty() ? "has no column '" : "has more than one column '";
    throw doubt(finding + Printable.abbreviated(choice, 40) + "'. It has", ranked());
  }

  private List<Column> found() {
    List<Column> worded = where(ranked(), column -> column.isWorded() || column.score > 0);
    List<Column> holding = where(worded, this::holdsPatterns);
    List<Column> headed = where(worded, column -> column.heading == Heading.PATTERN);
    if (holding.isEmpty() || (holding.get(0).heading == Heading.NAME && !headed.isEmpty())) {
      // The patterns are too short to tell or are misspelt, which reading them will show.
      List<Column> claiming = where(worded, column -> column.heading.claimsPatterns());
      boolean narrow = ranked().size() <= 2;
      List<Column> possible = where(worded, column -> column.possible > 0 && narrow);
      for (List<Column> columns : List.of(headed, possible, claiming, worded)) {
        if (columns.size() == 1) {
          return columns;
        }
      }
      throw doubt("has no one column that looks like patterns for these inputs. It has", ranked());
    }
    Heading best = holding.get(0).heading;
    if (!best.claimsPatterns() && !headed.isEmpty()) {
      List<Column> both = where(worded, c -> headed.contains(c) || holding.contains(c));
      throw doubt("has patterns in one column, and another that is headed as theirs", both);
    }
    boolean assay = holding.stream().anyMatch(column -> column.heading == Heading.PRIMER);
    List<Column> primers =
        where(
            holding,
            c ->
                bases
                    && c.hasPrimerLength()
                    && (c.heading == best || (assay && c.heading.compareTo(Heading.ASIDE) < 0)));
    List<Column> rivals = where(holding, column -> column.heading == best);
    if (!primers.isEmpty()) {
      return primers;
    } else if (rivals.size() == 1 || (bases && best == Heading.PRIMER)) {
      return rivals;
    }
    throw doubt("has more than one column that could hold the patterns", holding);
  }

  boolean holdsPatterns(Column column) {
    int like = column.patterns + column.possible;
    return switch (column.heading) {
      case PATTERN -> like > 0;
      case PRIMER, EITHER ->
          column.patterns > 0 && (2 * like > column.filled || column.hasPrimerLength());
      default -> table.abounds(column);
    };
  }

  /** The columns that have cells, with the likeliest to hold the patterns first. */
  private List<Column> ranked() {
    return table.columns().stream()
        .filter(column -> column.filled > 0)
        .sorted(
            comparing((Column column) -> !holdsPatterns(column))
                .thenComparing(column -> column.heading)
                .thenComparing(column -> -column.score)
                .thenComparing(column -> -column.sample.length()))
        .toList();
  }

  /** The columns that were used or could be, best first. */
  List<Candidate> candidates(List<Column> used) {
    return described(where(ranked(), c -> used.contains(c) || c.patterns > 0), used);
  }

  private static List<Candidate> described(List<Column> columns, List<Column> used) {
    return columns.stream()
        .limit(MOST_LISTED)
        .map(c -> new Candidate(c.index + 1, shown(c.title), shown(c.sample), used.contains(c)))
        .toList();
  }

  private InputException doubt(String finding, List<Column> columns) {
    List<Candidate> candidates = described(columns, List.of());
    StringBuilder message = new StringBuilder(source + ", line " + table.body().get(0).line());
    message.append(": the table " + finding + ", best first:");
    for (Candidate column : candidates) {
      message.append("\n%4s  %s  %s".formatted(column.number(), column.heading(), column.sample()));
    }
    String hint =
        "Choose the patterns' column with --pattern-column %s, or another number or header. Several may be chosen.";
    return new InputException(message.toString(), hint.formatted(candidates.get(0).number()))
        .among(candidates);
  }

  static List<Column> where(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  static String shown(String cell) {
    return Printable.abbreviated(cell, 40);
  }
}

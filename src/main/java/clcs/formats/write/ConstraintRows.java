package clcs.formats.write;

import clcs.v1.ConstraintKind;
import clcs.v1.Cost;
import clcs.v1.Mismatch;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A row for each constraint, for programs and spreadsheets. Positions count from 1. */
final class ConstraintRows {
  private record Column(String name, Function<Fate, Optional<?>> cell) {}

  private ConstraintRows() {}

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    List<Column> columns = columns(problem);
    Tsv table = new Tsv(columns.stream().map(Column::name).toList(), result, out);
    for (Fate fate : Fate.of(problem, result)) {
      List<Object> cells = new ArrayList<>();
      for (Column column : columns) {
        Optional<?> cell = column.cell.apply(fate);
        cells.add(cell.isPresent() ? cell.get() : "");
      }
      table.row(cells);
    }
  }

  private static List<Column> columns(Problem problem) {
    boolean lines = Symbols.areLines(problem.getX());
    boolean bases = Symbols.areBases(problem);
    return List.of(
        always("number", Fate::number),
        always("name", fate -> fate.constraint().getPattern().getName()),
        always("kept", Fate::kept),
        always("strand", Fate::strand),
        new Column("x_start", fate -> fate.inX().map(site -> site.getStart() + 1)),
        new Column("x_end", fate -> fate.inX().map(Site::getEnd)),
        new Column("y_start", fate -> fate.inY().map(site -> site.getStart() + 1)),
        new Column("y_end", fate -> fate.inY().map(Site::getEnd)),
        new Column("x_mismatches", fate -> mismatches(fate, fate.inX()).map(List::size)),
        new Column("y_mismatches", fate -> mismatches(fate, fate.inY()).map(List::size)),
        new Column("x_changes", fate -> each(fate, fate.inX(), Fate::name)),
        new Column("y_changes", fate -> each(fate, fate.inY(), Fate::name)),
        new Column("x_from_3_prime", fate -> distances(fate, fate.inX().filter(site -> bases))),
        new Column("y_from_3_prime", fate -> distances(fate, fate.inY().filter(site -> bases))),
        new Column("reason", Fate::reason),
        always("kind", Fate::kind),
        always("pattern", fate -> fate.pattern(lines, Integer.MAX_VALUE)),
        always(
            "weight", fate -> fate.constraint().hasWeight() ? fate.constraint().getWeight() : ""),
        new Column("cost_alone", fate -> fate.cost().map(ConstraintRows::cost)));
  }

  private static Column always(String name, Function<Fate, Object> cell) {
    return new Column(name, fate -> Optional.of(cell.apply(fate)));
  }

  /** Only an anchor's pattern has sites to compare it with. */
  private static Optional<List<Mismatch>> mismatches(Fate fate, Optional<Site> site) {
    return fate.constraint().getKind() == ConstraintKind.CONSTRAINT_KIND_ANCHOR
        ? site.map(Site::getMismatchesList)
        : Optional.empty();
  }

  private static Optional<String> distances(Fate fate, Optional<Site> site) {
    return each(fate, site, mismatch -> Integer.toString(mismatch.getFromThreePrimeEnd()));
  }

  /** A spreadsheet would take numbers with commas or spaces between them for one number. */
  private static Optional<String> each(
      Fate fate, Optional<Site> site, Function<Mismatch, String> word) {
    return mismatches(fate, site)
        .map(all -> all.stream().map(word).collect(Collectors.joining(";")));
  }

  private static Object cost(Cost cost) {
    return cost.hasCost() ? cost.getCost() : "no answer";
  }
}

package clcs.formats.write;

import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.Mismatch;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where each pattern sits, counting from 1. A column is there only if the problem calls for it. */
final class ConstraintTable {
  private static final int PATTERN_SHOWN = 24;

  private final Problem problem;
  private final Result result;
  private final List<Fate> fates;
  private final boolean weighted;
  private final boolean stranded;
  private final boolean bases;

  ConstraintTable(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    fates = Fate.of(problem, result);
    weighted =
        result.getFeasible() && fates.stream().anyMatch(fate -> fate.constraint().hasWeight());
    stranded =
        fates.stream()
            .anyMatch(fate -> fate.constraint().getBothStrands() && !fate.strand().isEmpty());
    bases = Symbols.areBases(problem);
  }

  void print(Appendable out) throws IOException {
    Table table = new Table();
    table.row(
        cells(
            List.of("#", "Constraint", "Pattern"),
            List.of("Weight", "Kept"),
            "Cost alone",
            List.of("In answer", "In X", "In Y"),
            "Strand",
            ""));
    fates.forEach(fate -> table.row(row(fate)));
    out.append(table.render());
    for (String footnote : footnotes()) {
      out.append('\n').append(footnote).append('\n');
    }
  }

  private Object[] row(Fate fate) {
    Constraint constraint = fate.constraint();
    String name = constraint.getPattern().getName();
    String pattern =
        fate.pattern(Symbols.areLines(problem.getX()), PATTERN_SHOWN)
            + (name.isEmpty() ? "" : " (" + Printable.abbreviated(name, PATTERN_SHOWN) + ")");
    String inAnswer =
        fate.placement().map(ConstraintTable::inAnswer).orElse(fate.kept() ? "absent" : "");
    return cells(
        List.of("" + fate.number(), fate.kind(), pattern),
        constraint.hasWeight()
            ? List.of("" + constraint.getWeight(), fate.kept() ? "kept" : "dropped")
            : List.of("", ""),
        fate.cost().map(cost -> cost.hasCost() ? "" + cost.getCost() : "no answer").orElse(""),
        List.of(inAnswer, range(fate.inX()), range(fate.inY())),
        constraint.getBothStrands() ? fate.strand() : "",
        remark(fate));
  }

  private Object[] cells(
      List<String> constraint,
      List<String> weight,
      String cost,
      List<String> places,
      String strand,
      String remark) {
    List<String> cells = new ArrayList<>(constraint);
    cells.addAll(weighted ? weight : List.of());
    cells.addAll(result.getCostsCount() == 0 ? List.of() : List.of(cost));
    cells.addAll(result.getFeasible() ? places : List.of());
    cells.addAll(stranded ? List.of(strand, remark) : List.of(remark));
    return cells.toArray();
  }

  private String remark(Fate fate) {
    List<String> parts = new ArrayList<>();
    fate.reason().ifPresent(parts::add);
    stretch(fate).ifPresent(parts::add);
    fate.inX().flatMap(site -> mismatches("X", site)).ifPresent(parts::add);
    fate.inY().flatMap(site -> mismatches("Y", site)).ifPresent(parts::add);
    return String.join("; ", parts);
  }

  private Optional<String> stretch(Fate fate) {
    return fate.placement().flatMap(at -> Remarks.scattered(problem, at));
  }

  private Optional<String> mismatches(String input, Site site) {
    List<String> names = new ArrayList<>();
    for (Mismatch mismatch : site.getMismatchesList()) {
      names.add(
          Fate.name(mismatch)
              + (bases ? " (" + mismatch.getFromThreePrimeEnd() + " from 3')" : ""));
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(input + " has " + String.join(", ", names));
  }

  private List<String> footnotes() {
    List<String> footnotes = new ArrayList<>();
    fates.stream()
        .flatMap(fate -> fate.inX().filter(x -> x.getMismatchesCount() > 0).or(fate::inY).stream())
        .flatMap(site -> site.getMismatchesList().stream())
        .findFirst()
        .ifPresent(example -> footnotes.add(legend(example)));
    Caveats.absent(result).ifPresent(footnotes::add);
    // A pattern that an input lacks could not be an anchor.
    if (fates.stream().anyMatch(fate -> fate.scattered().isEmpty() && stretch(fate).isPresent())) {
      footnotes.add(
          """
          A scattered pattern is unbroken in the answer, but gathered from far apart in an input.
          If it is unbroken in both too, use --anchor in place of --include to align those sites.""");
    }
    return footnotes;
  }

  private String legend(Mismatch example) {
    return Printable.line(
            "%s means that the pattern has %s at its position %s, and the input has %s."
                .formatted(
                    Fate.name(example),
                    example.getExpected(),
                    example.getPosition() + 1,
                    example.getFound()))
        + (bases
            ? "\nBases are read on the pattern's strand, and its last one is 0 from the 3' end."
            : "");
  }

  private static String inAnswer(Placement at) {
    return at.getZStart() == at.getZEnd() ? "empty" : Symbols.range(at.getZStart(), at.getZEnd());
  }

  private static String range(Optional<Site> site) {
    return site.map(at -> Symbols.range(at.getStart(), at.getEnd())).orElse("");
  }
}

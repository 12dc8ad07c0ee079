package clcs.bench;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Sequence;
import clcs.solver.Solver;
import clcs.testing.Case;
import clcs.testing.Inputs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** How the time grows with the constraints and the length, and what each kind of pattern adds. */
final class RatioTable {
  private static final int PANEL = 200;
  private static final Duration LIMIT = Duration.ofSeconds(20);

  private final String[] words;

  private RatioTable(String[] words) {
    this.words = words;
  }

  /** Runs the rows whose names contain one of the arguments, or all of them. */
  public static void main(String[] words) {
    Solver.warmUp();
    Measure.header("Problem", "Time", "Against", "Its time", "Ratio");
    RatioTable table = new RatioTable(words);
    Problem sars1 = Workloads.pick(Workloads.needed("workloads"), "corona").get(0).problem();
    Problem ratg13 = Workloads.pick(Workloads.needed("many"), "ratg13-d64").get(0).problem();
    table.growth(sars1, ratg13);
    table.syntax(sars1);
    table.panels("RaTG13", ratg13);
    table.panels("SARS-CoV-1", sars1);
  }

  private void growth(Problem sars1, Problem ratg13) {
    List<Constraint> motifs = new Inputs(1).motifs(Workloads.text(sars1.x()), 160, 20);
    row(
        "160 motifs, RaTG13",
        with(ratg13, motifs),
        "16 motifs",
        with(ratg13, motifs.subList(0, 16)));
    row(
        "160 motifs, SARS-CoV-1",
        with(sars1, motifs),
        "16 motifs",
        with(sars1, motifs.subList(0, 16)));
    row("plain, 300 kb", Shape.related(300_000, 0.15, 0), "30 kb", Shape.related(30_000, 0.15, 0));
    row(
        "16 motifs, 300 kb",
        Shape.related(300_000, 0.15, 16),
        "30 kb",
        Shape.related(30_000, 0.15, 16));
    Problem problem = with(ratg13, motifs.subList(0, 64));
    Runnable explained = () -> new Solver().explain(true).solve(problem);
    row(
        "64 motifs and their costs",
        problem,
        () -> Measure.warmMillis(explained),
        "no costs",
        () -> Measure.warmMillis(problem));
  }

  private void syntax(Problem pair) {
    row(
        "no GANTC",
        with(pair, iupac(EXCLUDE_SUBSTRING, "GANTC")),
        "no GATC",
        with(pair, iupac(EXCLUDE_SUBSTRING, "GATC")));
    row(
        "no GCCNNNNNGGC",
        with(pair, iupac(EXCLUDE_SUBSTRING, "GCCNNNNNGGC")),
        "no GCCGGC",
        with(pair, iupac(EXCLUDE_SUBSTRING, "GCCGGC")));
    row(
        "4 motifs on both strands",
        with(pair, pair.constraints().stream().map(Constraint::onBothStrands).toList()),
        "one strand",
        pair);
    List<Constraint> degenerate = new ArrayList<>();
    for (Constraint motif : pair.constraints()) {
      degenerate.addAll(iupac(INCLUDE_SUBSTRING, "R" + Workloads.text(motif.pattern())));
    }
    row(
        "1 motif with a code",
        with(pair, degenerate.subList(0, 1)),
        "without",
        with(pair, pair.constraints().subList(0, 1)));
    row("4 motifs with a code each", with(pair, degenerate), "without", pair);
    for (List<Constraint> constraints :
        List.of(List.<Constraint>of(), pair.constraints(), Shape.SITES)) {
      var masked = new Problem(masked(pair.x(), 1), masked(pair.y(), 2), constraints);
      var ambiguous =
          new Problem(masked.x(), masked.y(), constraints, false, Problem.Ambiguity.NUCLEOTIDES);
      String what =
          constraints.isEmpty()
              ? "plain"
              : constraints.equals(Shape.SITES) ? "3 sites" : "4 motifs";
      row("ambiguous, 5% N, " + what, ambiguous, "N as itself", masked);
    }
  }

  /**
   * Stretches of X at even spacing: as motifs, and the next that Y has in order nearby as anchors.
   */
  private void panels(String name, Problem pair) {
    String x = Workloads.text(pair.x());
    String y = Workloads.text(pair.y());
    int[] starts =
        IntStream.range(0, PANEL).map(k -> 100 + k * (x.length() / (PANEL + 2))).toArray();
    List<Constraint> anchors = new ArrayList<>();
    int inX = 0;
    int inY = 0;
    for (int start : starts) {
      int at = Math.max(start, inX) - 1;
      int found;
      do {
        at++;
        found = y.indexOf(x.substring(at, at + 8), Math.max(inY, at - 200));
      } while (found < 0 || found > at + 30);
      inX = at + 8;
      inY = found + 8;
      anchors.add(Constraint.anchor(x.substring(at, at + 8)));
    }
    List<Constraint> motifs =
        Arrays.stream(starts)
            .mapToObj(at -> new Constraint(INCLUDE_SUBSTRING, x.substring(at, at + 20)))
            .toList();
    againstFloor("200 anchors, " + name, with(pair, anchors));
    againstFloor(
        "200 ordered motifs, " + name,
        new Problem(pair.x(), pair.y(), motifs, true, Problem.Ambiguity.NONE));
  }

  private static List<Constraint> iupac(Constraint.Kind kind, String pattern) {
    return List.of(new Constraint(kind, pattern).withSyntax(Constraint.Syntax.IUPAC));
  }

  /** With runs of 100 N over a twentieth of it. */
  private static Sequence masked(Sequence genome, int seed) {
    char[] bases = Workloads.text(genome).toCharArray();
    Inputs inputs = new Inputs(seed);
    for (int stretch = 0; stretch + 2_000 <= bases.length + 300; stretch += 2_000) {
      int start = stretch + inputs.between(0, 1_500);
      Arrays.fill(bases, start, start + 100, 'N');
    }
    return new Sequence.Text(new String(bases));
  }

  private static Problem with(Problem pair, List<Constraint> constraints) {
    return new Problem(pair.x(), pair.y(), constraints);
  }

  private void againstFloor(String name, Problem problem) {
    row(name, problem, () -> Measure.warmMillis(problem), "F", () -> Measure.floorMillis(problem));
  }

  private void row(String name, Problem problem, String against, Problem other) {
    row(name, problem, () -> Measure.warmMillis(problem), against, () -> Measure.warmMillis(other));
  }

  private void row(
      String name, Problem problem, DoubleSupplier own, String against, DoubleSupplier other) {
    if (words.length == 0 || Arrays.stream(words).anyMatch(name::contains)) {
      Solver limited = new Solver().timeout(LIMIT).bestEffort(true);
      if (!Workloads.check(new Case(name, problem, null), limited.solve(problem)).proven()) {
        Measure.row(
            name,
            "over " + LIMIT.toSeconds() + " s",
            against,
            Measure.time(other.getAsDouble()),
            "-");
        return;
      }
      double millis = own.getAsDouble();
      double reference = other.getAsDouble();
      Measure.row(
          name,
          Measure.time(millis),
          against,
          Measure.time(reference),
          Measure.number(millis / reference));
    }
  }
}

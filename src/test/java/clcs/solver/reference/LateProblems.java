package clcs.solver.reference;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Sequence;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Seeded problems whose constraints are broken late. The solver enforces a constraint only once an
 * answer has broken it, so these make it tighten its relaxation after it has computed bounds.
 * Uniformly random problems almost never do.
 *
 * <p>A problem begins with constraints that pull the answer far from the plain LCS. Each further
 * one is chosen so that the plain LCS meets it, and the optimum under those before does not.
 */
public final class LateProblems extends Draws {
  /** A problem, and its optimum if it has an answer. */
  public record Solved(Problem problem, Optional<Optimum> optimum) {
    /** The highest score, or null if there is no answer. */
    public Integer score() {
      return optimum.map(Optimum::score).orElse(null);
    }
  }

  /** The most ints in the reference's table: 50 MB, and some tens of milliseconds. */
  private static final double LARGEST = 12e6;

  private final List<Constraint> constraints = new ArrayList<>();
  private String x;
  private String y;

  private LateProblems(Inputs random, boolean scored) {
    super(random, scored);
  }

  /** The problem of a seed, with scoring or without, solved by the reference. */
  public static Solved of(long seed, boolean scored) {
    Inputs random = new Inputs(seed);
    Optional<Solved> solved = Optional.empty();
    while (solved.isEmpty()) {
      solved = new LateProblems(random, scored).draw();
    }
    return solved.get();
  }

  /** Absent if the first constraints are too much for the reference, or often if they clash. */
  private Optional<Solved> draw() {
    switch (random.between(0, 7)) {
      case 0, 1 -> displacedByAnEdge();
      case 2 -> islands();
      case 3, 4 -> competingMotifs();
      case 5 -> rearranged();
      case 6 -> crossingAnchors();
      default -> recurringSites();
    }
    if (ambiguous) {
      x = blurred(x, 15);
      y = blurred(y, 15);
    }
    Optional<Solved> solved = solve(constraints);
    Optional<Optimum> plain = solve(List.of()).flatMap(Solved::optimum);
    for (int more = random.between(0, 3); more > 0; more--) {
      Optional<Optimum> best = solved.flatMap(Solved::optimum);
      Optional<Constraint> late = best.flatMap(optimum -> late(plain.orElseThrow(), optimum));
      if (late.isPresent()) {
        int place = random.between(0, constraints.size());
        constraints.add(place, weigh(late.get()));
        Optional<Solved> harder = solve(constraints);
        if (harder.isPresent()) {
          solved = harder;
        } else {
          constraints.remove(place);
        }
      }
    }
    return solved;
  }

  private Optional<Solved> solve(List<Constraint> wanted) {
    var ambiguity = ambiguous ? Problem.Ambiguity.NUCLEOTIDES : Problem.Ambiguity.NONE;
    var problem =
        new Problem(
            new Sequence.Text(x), new Sequence.Text(y), wanted, ordered, ambiguity, scoring);
    Reference reference = new Reference(problem);
    // Most problems should have an answer, since only then can a bound exclude it.
    return reference.size() > LARGEST
        ? Optional.empty()
        : Optional.of(new Solved(problem, reference.solve()))
            .filter(solved -> solved.optimum().isPresent() || oneIn(6));
  }

  /**
   * The answer must begin with a word that starts X and lies deep in Y, which gives up a long
   * filler. It should end with a motif that needs a symbol from before another filler.
   */
  private void displacedByAnEdge() {
    String head = bases(2, 4);
    String tail = bases(2, 3);
    String mark = oneOf("Z", "Z", "Z", bases(1, 2));
    String core = bases(2, 7);
    String first = filler(length * 3 / 5, "E");
    String second = filler(length * 2 / 5, "F");
    x = head + first + mark + core + second + bases(0, 1) + tail;
    String end = core.substring(core.length() - random.between(1, 2));
    String middle = bases(0, 3) + mark + head + random.mutated(core, 0.3, DNA) + mark + end;
    y = first.substring(random.between(0, 3)) + middle + second + tail;
    List<Constraint> wanted = new ArrayList<>();
    wanted.add(motif(end + tail));
    if (oneIn(2)) {
      wanted.add(motif(oneIn(2) ? core : random.piece(core, 2)));
    }
    wanted.add(random.between(0, wanted.size()), Constraint.anchor(mark));
    Constraint edge = prosite(INCLUDE_SUBSTRING, "<" + String.join("-", head.split("")));
    constraints.add(oneIn(4) ? weigh(edge) : edge);
    wanted.forEach(constraint -> constraints.add(weigh(constraint)));
    if (oneIn(4)) {
      mirror();
    }
  }

  /** Reverses the inputs and the patterns, so that what was bound to the start ends the answer. */
  private void mirror() {
    x = reversed(x);
    y = reversed(y);
    List<Constraint> before = List.copyOf(constraints);
    constraints.clear();
    for (Constraint c : before) {
      String text = ((Sequence.Text) c.pattern()).value();
      if (!text.contains("(") && !text.contains("[") && !text.contains("{")) {
        String backwards = reversed(text).replace('<', '>');
        Constraint mirrored =
            (c.anchored() ? Constraint.anchor(backwards) : new Constraint(c.kind(), backwards))
                .withSyntax(c.syntax());
        constraints.add(0, c.weight().isEmpty() ? mirrored : mirrored.withWeight(weight()));
      }
    }
  }

  /** Short stretches of bases between fillers. A motif across a filler gives it up. */
  private void islands() {
    x = bases(1, 6);
    y = bases(1, 6);
    for (int count = random.between(2, 4), island = 0; island < count; island++) {
      String filler = filler(length / count, FILLER.substring(island, island + 1));
      String bases = bases(3, 8);
      x += filler + bases;
      y += filler + (oneIn(3) ? bases(3, 8) : random.mutated(bases, 0.3, DNA));
    }
    String common = new Reference(new Problem(only(x), only(y), List.of())).solve().get().spelled();
    for (int count = random.between(1, 3); count > 0; count--) {
      String word = piece(oneIn(3) ? only(x) : common + bases(1, 1), 2, 6);
      constraints.add(weigh(oneIn(5) ? atAnEdge(word) : motif(word)));
    }
  }

  /** Variants of one stretch want the same place, and tiles of it overlap. */
  private void competingMotifs() {
    relatives();
    String stretch = piece(x, 8, 16);
    for (int count = random.between(2, 4); count > 0; count--) {
      String variant = random.mutated(stretch, oneOf(0.1, 0.25), DNA) + bases(1, 1);
      constraints.add(weigh(motif(piece(variant, 4, 9))));
    }
    if (oneIn(4)) {
      constraints.add(weigh(atAnEdge(piece(y, 2, 5))));
    }
  }

  /** Y has X's two halves the other way round, or one of them twice: there are two good paths. */
  private void rearranged() {
    String u = bases(length / 3, length / 2);
    String v = oneIn(2) ? bases(length / 3, length / 2) : random.mutated(u, 0.2, DNA) + "A";
    x = u + v;
    y = random.mutated(oneOf(v + u, v + u, u + v + u, u), oneOf(0.0, 0.1), DNA) + "C";
    for (int count = random.between(1, 3); count > 0; count--) {
      String word = piece(oneOf(u, v), 4, 9);
      constraints.add(weigh(oneIn(3) ? anchor(word) : motif(word)));
    }
  }

  /** Anchors with several sites or given ones, which cross, nest and overlap. */
  private void crossingAnchors() {
    relatives();
    for (int count = random.between(1, 3); count > 0; count--) {
      int row = random.between(0, x.length() - 1);
      int column = random.between(0, y.length() - 1);
      constraints.add(weigh(oneIn(4) ? anchorAt(row, column) : anchor(piece(x, 2, 6))));
    }
    if (oneIn(2)) {
      constraints.add(weigh(motif(piece(x, 4, 8))));
    }
  }

  /** Forbidden patterns that recur, beside a motif that may hold their beginnings. */
  private void recurringSites() {
    relatives();
    constraints.add(weigh(motif(piece(oneOf(x, bases(9, 9)), 4, 8))));
    for (int count = random.between(1, 3); count > 0; count--) {
      constraints.add(written(EXCLUDE_SUBSTRING, piece(x, 2, 5)));
    }
    if (oneIn(4)) {
      constraints.add(weigh(written(oneOf(INCLUDE_SUBSEQUENCE, EXCLUDE_SUBSEQUENCE), bases(4, 8))));
    }
  }

  private void relatives() {
    String letters = oneOf(DNA, DNA, DNA, "ACT", "AT");
    x = random.text(length, letters);
    y = random.mutated(x, oneOf(0.02, 0.1, 0.2, 0.4), letters) + bases(1, 2);
  }

  /** A constraint of any kind that {@code early} meets and {@code best} breaks, if one turns up. */
  private Optional<Constraint> late(Optimum early, Optimum best) {
    String before = early.spelled();
    String after = best.spelled();
    for (int attempt = 0, kind = random.between(0, 6); attempt < 60; attempt++) {
      kind = attempt % 20 == 19 ? random.between(0, 6) : kind;
      boolean required = kind % 2 == 0;
      String has = required ? before : after;
      String lacks = required ? after : before;
      if (kind < 2) {
        String word = piece(has, 2, 8);
        if (!lacks.contains(word)) {
          return Optional.of(written(required ? INCLUDE_SUBSTRING : EXCLUDE_SUBSTRING, word));
        }
      } else if (kind < 4) {
        String word = piece(only(has).replaceAll(oneOf("[AC]", "[GT]", "[ACG]", "-"), ""), 2, 8);
        if (!word.isEmpty() && !holds(lacks, word)) {
          return Optional.of(written(required ? INCLUDE_SUBSEQUENCE : EXCLUDE_SUBSEQUENCE, word));
        }
      } else {
        Optimum.Cell cell = early.path().get(random.between(0, early.path().size() - 1));
        if (cell.symbol().isPresent() && !best.path().contains(cell)) {
          int row = cell.row() - 1;
          String word = x.substring(row, Math.min(x.length(), row + random.between(1, 6)));
          return Optional.of(kind == 4 ? anchorAt(row, cell.column() - 1) : anchor(word));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean holds(String text, String subsequence) {
    int read = 0;
    for (int at = 0; at < text.length() && read < subsequence.length(); at++) {
      read += text.charAt(at) == subsequence.charAt(read) ? 1 : 0;
    }
    return read == subsequence.length();
  }

  private Constraint anchorAt(int row, int column) {
    int xEnd = Math.min(x.length(), row + random.between(1, 8));
    int yEnd = Math.min(y.length(), column + random.between(1, 8));
    return Constraint.anchorAt(new Constraint.Intervals(row, xEnd, column, yEnd));
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}

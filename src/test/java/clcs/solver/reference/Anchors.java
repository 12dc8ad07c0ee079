package clcs.solver.reference;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Every site of every anchor, and what a path remembers of them. A path keeps an anchor by passing
 * through the first corner of one of its sites, and later through the second.
 */
final class Anchors {
  /** A site of the anchor with this number among the anchors. */
  record Opening(int anchor, Optimum.Site site) {}

  private record Cell(int row, int column) {}

  private static final Cell AHEAD = new Cell(Integer.MAX_VALUE, Integer.MAX_VALUE);
  private static final Cell PASSED = new Cell(Integer.MAX_VALUE, Integer.MAX_VALUE - 1);

  /** For each anchor: it lies ahead, it is passed, or the second corner that is still due. */
  final class Stage {
    private final List<Cell> due;
    final int lastRow;
    final int lastColumn;

    private Stage(List<Cell> due) {
      this.due = due;
      lastRow = due.stream().mapToInt(Cell::row).min().orElse(Integer.MAX_VALUE);
      lastColumn = due.stream().mapToInt(Cell::column).min().orElse(Integer.MAX_VALUE);
    }

    /** Whether a path may pass this first corner. In order, no other site may be open or later. */
    boolean mayOpen(Opening opening) {
      int anchor = opening.anchor();
      return due.get(anchor).equals(AHEAD)
          && (!problem.ordered()
              || (lastRow == Integer.MAX_VALUE && due.lastIndexOf(PASSED) < anchor));
    }

    Stage open(Opening opening) {
      Constraint.Intervals at = opening.site().intervals();
      List<Cell> after = new ArrayList<>(due);
      after.set(opening.anchor(), new Cell(at.xEnd(), at.yEnd()));
      return stage(after);
    }

    /** The stage after every second corner in this cell is passed. */
    Stage close(int row, int column) {
      List<Cell> after = new ArrayList<>(due);
      Collections.replaceAll(after, new Cell(row, column), PASSED);
      return stage(after);
    }

    /** Whether a path may end in this stage. */
    boolean accepts() {
      return IntStream.range(0, indexes.length)
          .allMatch(at -> due.get(at).equals(PASSED) || constraint(at).weight().isPresent());
    }

    /** The indexes of the constraints that are kept. */
    IntStream met() {
      return IntStream.range(0, indexes.length)
          .filter(anchor -> due.get(anchor).equals(PASSED))
          .map(Anchors.this::index);
    }
  }

  private final Problem problem;
  private final int[] indexes;
  private final Map<Cell, List<Opening>> openings = new HashMap<>();
  private final boolean[] rowsWithOpenings;
  private final Map<List<Cell>, Stage> stages = new HashMap<>();
  private double crowding = 1;

  Anchors(Problem problem, Symbols symbols) {
    this.problem = problem;
    List<Constraint> all = problem.constraints();
    indexes = IntStream.range(0, all.size()).filter(at -> all.get(at).anchored()).toArray();
    rowsWithOpenings = new boolean[symbols.x.length + 1];
    for (int anchor = 0; anchor < indexes.length; anchor++) {
      double covered = 0;
      for (Optimum.Site site : sites(constraint(anchor), symbols)) {
        Constraint.Intervals at = site.intervals();
        rowsWithOpenings[at.xStart()] = true;
        openings
            .computeIfAbsent(new Cell(at.xStart(), at.yStart()), cell -> new ArrayList<>())
            .add(new Opening(anchor, site));
        covered += (at.xEnd() - at.xStart() + 1.0) * (at.yEnd() - at.yStart() + 1);
      }
      crowding *= 2 + covered / (symbols.x.length + 1) / (symbols.y.length + 1);
    }
  }

  Stage start() {
    return stage(Collections.nCopies(indexes.length, AHEAD));
  }

  /** The sites whose first corner is this cell, in the order of the anchors. */
  List<Opening> openings(int row, int column) {
    return rowsWithOpenings[row]
        ? openings.getOrDefault(new Cell(row, column), List.of())
        : List.of();
  }

  /** An anchor's index among all the constraints. */
  int index(int anchor) {
    return indexes[anchor];
  }

  /** About how many stages a cell has. */
  double crowding() {
    return crowding;
  }

  private Constraint constraint(int anchor) {
    return problem.constraints().get(indexes[anchor]);
  }

  private Stage stage(List<Cell> due) {
    return stages.computeIfAbsent(due, Stage::new);
  }

  private static Set<Optimum.Site> sites(Constraint anchor, Symbols symbols) {
    if (anchor.intervals().isPresent()) {
      return Set.of(new Optimum.Site(anchor.intervals().get(), false));
    }
    Set<Optimum.Site> sites = new LinkedHashSet<>();
    List<Word> words = Word.of(anchor, symbols);
    int mismatches = anchor.mismatches();
    for (Word u : words) {
      int[] inX = starts(u, symbols.x, mismatches);
      for (Word v : words.stream().filter(word -> word.reverse() == u.reverse()).toList()) {
        for (int column : starts(v, symbols.y, mismatches)) {
          for (int row : inX) {
            var at = new Constraint.Intervals(row, row + u.length(), column, column + v.length());
            sites.add(new Optimum.Site(at, u.reverse()));
          }
        }
      }
    }
    return sites;
  }

  private static int[] starts(Word word, long[] input, int mismatches) {
    int last = input.length - word.length();
    return IntStream.rangeClosed(0, last)
        .filter(start -> (start == 0 || !word.atStart()) && (start == last || !word.atEnd()))
        .filter(start -> failures(word, input, start) <= mismatches)
        .toArray();
  }

  private static int failures(Word word, long[] input, int start) {
    int failures = 0;
    for (int at = 0; at < word.length(); at++) {
      failures += (word.sets().get(at) & input[start + at]) == 0 ? 1 : 0;
    }
    return failures;
  }
}

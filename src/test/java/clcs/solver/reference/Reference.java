package clcs.solver.reference;

import clcs.solver.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The optimum of any problem, by a DP over the whole grid that prunes nothing. It shares no code
 * with the solver, and reads the patterns for itself.
 *
 * <p>A path that reaches a cell is in a state q of the {@link Patterns} and a stage of the {@link
 * Anchors}. For each of those, the cell has Gotoh's three values:
 *
 * <pre>
 * DOWN(i, j, q)  = max(BEST(i-1, j, q) - open, DOWN(i-1, j, q)) - extend
 * RIGHT(i, j, q) = max(BEST(i, j-1, q) - open, RIGHT(i, j-1, q)) - extend
 * BEST(i, j, q)  = max(DOWN, RIGHT, BEST(i-1, j-1, p) + pair(i, j))
 * </pre>
 *
 * where a match leads from p to q by a symbol that both letters stand for, and a mismatch has p =
 * q. Without scoring the three values are one. At an anchor's corner a path may change its stage,
 * and keeps all three, so a gap runs through. The weights are added in the last cell.
 */
public final class Reference {
  /** No path. Steps may add to it, but never enough to reach half of it. */
  private static final int NONE = Integer.MIN_VALUE / 2;

  private static final int BEST = 0;

  /** The values of one cell in one stage, linked to the cell's other stages. */
  private static final class Entry {
    final Anchors.Stage stage;
    final int[] values;
    Entry next;
    Corner corners;

    Entry(Anchors.Stage stage, int[] values) {
      this.stage = stage;
      this.values = values;
    }
  }

  /** A change of stage that leads to an entry. At a second corner, the opening is null. */
  private record Corner(Entry from, Anchors.Opening opening, Corner next) {}

  /** One value of the table. {@code layer} is where BEST, DOWN or RIGHT begins in the entry. */
  private record Place(int row, int column, Entry entry, int layer, int state) {
    int value() {
      return entry == null ? NONE : entry.values[layer + state];
    }
  }

  private final Problem problem;
  private final Symbols symbols;
  private final Patterns patterns;
  private final Anchors anchors;
  private final Scores scores;
  private final int states;
  private final int down;
  private final int right;
  private final Entry[][] table;

  /** Builds the automata and finds the sites, which is quick beside {@link #solve}. */
  public Reference(Problem problem) {
    this.problem = problem;
    symbols = new Symbols(problem);
    patterns = new Patterns(problem, symbols);
    anchors = new Anchors(problem, symbols);
    scores = new Scores(problem);
    states = patterns.count();
    down = scores.affine() ? states : BEST;
    right = 2 * down;
    table = new Entry[symbols.x.length + 1][];
  }

  /** The highest score, which without weights is the length; or null if there is no answer. */
  public static Integer score(Problem problem) {
    return new Reference(problem).solve().map(Optimum::score).orElse(null);
  }

  /** About how many ints the table takes, which its time follows too. */
  public double size() {
    int overhead = 16;
    return anchors.crowding() * table.length * (symbols.y.length + 1) * (right + states + overhead);
  }

  /** A best answer, if there is any answer. */
  public Optional<Optimum> solve() {
    for (int row = 0; row < table.length; row++) {
      table[row] = new Entry[symbols.y.length + 1];
      for (int column = 0; column < table[row].length; column++) {
        fill(row, column);
        passCorners(row, column);
      }
    }
    Place best = null;
    int row = symbols.x.length;
    int column = symbols.y.length;
    for (Entry entry = table[row][column]; entry != null; entry = entry.next) {
      for (int state = 0; state < states && entry.stage.accepts(); state++) {
        Place end = new Place(row, column, entry, BEST, state);
        if (end.value() > NONE / 2 && patterns.accepts(state)) {
          best = best == null || total(end) > total(best) ? end : best;
        }
      }
    }
    return Optional.ofNullable(best).map(this::trace);
  }

  private void fill(int row, int column) {
    if (row == 0 && column == 0) {
      Arrays.fill(entry(0, 0, anchors.start()).values, 0, patterns.starts, 0);
    }
    for (Entry from = first(row - 1, column); from != null; from = from.next) {
      if (row <= from.stage.lastRow) {
        gap(from.values, entry(row, column, from.stage).values, true, column);
      }
    }
    for (Entry from = first(row, column - 1); from != null; from = from.next) {
      if (column <= from.stage.lastColumn) {
        gap(from.values, entry(row, column, from.stage).values, false, row);
      }
    }
    for (Entry from = first(row - 1, column - 1); from != null; from = from.next) {
      if (row <= from.stage.lastRow && column <= from.stage.lastColumn) {
        pair(from.values, entry(row, column, from.stage).values, row, column);
      }
    }
  }

  private void gap(int[] from, int[] to, boolean isDown, int line) {
    if (!scores.affine()) {
      raise(to, from);
      return;
    }
    int layer = isDown ? down : right;
    int open = scores.open(isDown, line);
    int extend = scores.extend(isDown, line);
    for (int state = 0; state < states; state++) {
      to[layer + state] = Math.max(from[state] - open, from[layer + state]) - extend;
      to[state] = Math.max(to[state], to[layer + state]);
    }
  }

  private void pair(int[] from, int[] to, int row, int column) {
    long common = common(row, column);
    int gain = scores.pair(row, column, common != 0);
    for (int state = 0; common == 0 && scores.affine() && state < states; state++) {
      to[state] = Math.max(to[state], from[state] + gain);
    }
    for (; common != 0; common &= common - 1) {
      int[] next = patterns.next[Long.numberOfTrailingZeros(common)];
      for (int state = 0; state < states; state++) {
        if (next[state] != Patterns.DEAD) {
          to[next[state]] = Math.max(to[next[state]], from[state] + gain);
        }
      }
    }
  }

  /** Second corners come first, so that one site may begin where another ends. */
  private void passCorners(int row, int column) {
    for (Entry from = first(row, column); from != null; from = from.next) {
      if (row == from.stage.lastRow && column == from.stage.lastColumn) {
        pass(from, entry(row, column, from.stage.close(row, column)), null);
      }
    }
    for (Anchors.Opening opening : anchors.openings(row, column)) {
      for (Entry from = first(row, column); from != null; from = from.next) {
        if (from.stage.mayOpen(opening)) {
          pass(from, entry(row, column, from.stage.open(opening)), opening);
        }
      }
    }
  }

  private static void pass(Entry from, Entry to, Anchors.Opening opening) {
    if (from != to) {
      raise(to.values, from.values);
      to.corners = new Corner(from, opening, to.corners);
    }
  }

  private static void raise(int[] values, int[] others) {
    for (int at = 0; at < values.length; at++) {
      values[at] = Math.max(values[at], others[at]);
    }
  }

  private Optimum trace(Place end) {
    List<Optimum.Cell> path = new ArrayList<>();
    Map<Integer, Optimum.Site> sites = new TreeMap<>();
    for (Place at = end; at != null; ) {
      Corner corner = at.entry.corners;
      while (corner != null && corner.from.values[at.layer + at.state] != at.value()) {
        corner = corner.next;
      }
      if (corner == null) {
        at = stepBack(at, path);
        continue;
      }
      if (corner.opening != null) {
        sites.put(anchors.index(corner.opening.anchor()), corner.opening.site());
      }
      at = new Place(at.row, at.column, corner.from, at.layer, at.state);
    }
    Collections.reverse(path);
    Set<Integer> kept = met(end).boxed().collect(Collectors.toSet());
    return new Optimum(total(end), path, kept, sites);
  }

  /** Adds a place's cell to the path, and finds the place before it: null at the start. */
  private Place stepBack(Place at, List<Optimum.Cell> path) {
    Entry diagonal = find(at.row - 1, at.column - 1, at.entry.stage);
    if (at.layer == BEST && diagonal != null) {
      long common = common(at.row, at.column);
      int needed = at.value() - scores.pair(at.row, at.column, common != 0);
      for (int state = 0; state < states; state++) {
        int symbol = diagonal.values[state] == needed ? symbol(common, state, at.state) : -1;
        boolean mismatch = scores.affine() && common == 0 && state == at.state;
        if (symbol >= 0 || (mismatch && diagonal.values[state] == needed)) {
          var spelled = Optional.of(symbol).filter(known -> known >= 0).map(symbols::name);
          path.add(new Optimum.Cell(at.row, at.column, spelled));
          return new Place(at.row - 1, at.column - 1, diagonal, BEST, state);
        }
      }
    }
    path.add(new Optimum.Cell(at.row, at.column, Optional.empty()));
    return at.row + at.column == 0
        ? null
        : beforeGap(at, true).or(() -> beforeGap(at, false)).orElseThrow();
  }

  /** The first symbol of a set that leads from one state to another, or -1. */
  private int symbol(long set, int from, int to) {
    for (; set != 0; set &= set - 1) {
      if (patterns.next[Long.numberOfTrailingZeros(set)][from] == to) {
        return Long.numberOfTrailingZeros(set);
      }
    }
    return -1;
  }

  private Optional<Place> beforeGap(Place at, boolean isDown) {
    int layer = isDown ? down : right;
    if (at.layer != BEST && at.layer != layer) {
      return Optional.empty();
    }
    int row = isDown ? at.row - 1 : at.row;
    int column = isDown ? at.column : at.column - 1;
    int line = isDown ? column : row;
    Entry from = find(row, column, at.entry.stage);
    int needed = at.value() + scores.extend(isDown, line);
    Place extended = new Place(row, column, from, layer, at.state);
    Place opened = new Place(row, column, from, BEST, at.state);
    return extended.value() == needed
        ? Optional.of(extended)
        : Optional.of(opened).filter(place -> place.value() == needed + scores.open(isDown, line));
  }

  private int total(Place end) {
    return end.value() + met(end).map(at -> problem.constraints().get(at).weight().orElse(0)).sum();
  }

  private IntStream met(Place end) {
    return IntStream.concat(patterns.met(end.state), end.entry.stage.met());
  }

  /** The symbols that the diagonal step into a cell can spell. */
  private long common(int row, int column) {
    return symbols.x[row - 1] & symbols.y[column - 1];
  }

  private Entry first(int row, int column) {
    return row < 0 || column < 0 ? null : table[row][column];
  }

  private Entry find(int row, int column, Anchors.Stage stage) {
    Entry entry = first(row, column);
    while (entry != null && entry.stage != stage) {
      entry = entry.next;
    }
    return entry;
  }

  /** Finds an entry, or adds one that no path has reached. */
  private Entry entry(int row, int column, Anchors.Stage stage) {
    Entry entry = find(row, column, stage);
    if (entry == null) {
      entry = new Entry(stage, new int[right + states]);
      Arrays.fill(entry.values, NONE);
      entry.next = table[row][column];
      table[row][column] = entry;
    }
    return entry;
  }
}

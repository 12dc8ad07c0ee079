package clcs.solver.scored;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Meter;
import clcs.solver.model.Alignment;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A best alignment under no rules. It is traced from the last cell back, and takes a diagonal step
 * whenever a best path does, then a step up, so its gaps lie as far left as they can. Cells on best
 * paths have exact scores in every band, so the result depends on the inputs alone.
 */
public final class PlainAlignment {
  private final Pair pair;
  private final Scores scores;
  private final Control control;

  /** The walk is in the mirror, where it runs down and right. */
  private static final class Walk implements Serializable {
    private static final long serialVersionUID = 1L;
    final Alignment alignment;
    @Nullable Suffixes suffixes;
    long total;

    /** What the rest of the path must gain. */
    long rest;

    int row;
    int column;
    boolean goingDown;

    Walk(Pair pair) {
      alignment = new Alignment(pair);
    }
  }

  public PlainAlignment(Pair pair, Scores scores, Control control) {
    this.pair = pair;
    this.scores = scores;
    this.control = control;
  }

  /**
   * Aligns the pair.
   *
   * @param draft any alignment. The better it is, the narrower the widest band.
   * @param rules those of the search that this is the first step of
   * @param atMost hears of scores that no answer exceeds, with all of those rules' weights
   */
  public Path align(Alignment draft, List<Rule> rules, IntConsumer atMost) {
    int shift = scores.shift(pair.rows(), pair.columns());
    long base = rules.stream().mapToLong(Rule::weight).sum() - shift;
    boolean last = rules.isEmpty();
    try (Journal.Frame<Walk> frame = control.journal().enter(Walk.class, () -> new Walk(pair));
        Bounder bounder =
            new Bounder(
                () -> new ScoredGrid(pair.reversed(), scores, new TreeMap<>(), base, true),
                () -> pair,
                pair,
                control)) {
      Walk walk = frame.state();
      if (walk.suffixes == null) {
        atMost.accept((int) (base + bounder.grid.ceiling()));
        // The draft is a path, so the last pass cannot fail.
        long floor = (long) draft.score(pair, scores) + shift;
        Bounder.Pass pass =
            bounder.descend(floor, Long.MAX_VALUE, most -> atMost.accept((int) (base + most)));
        walk.total = walk.rest = bounder.score(pass);
        walk.suffixes = pass.suffixes;
      }
      control
          .meter()
          .begin(
              last ? Meter.Stage.TRACING : Meter.Stage.BOUNDING,
              pair.rows(),
              last ? 0 : Meter.UNKNOWN);
      trace(walk, bounder);
      return Path.of(walk.alignment, pair, scores, new TreeMap<>());
    }
  }

  private void trace(Walk walk, Bounder bounder) {
    ScoredGrid grid = bounder.grid;
    Suffixes suffixes = Objects.requireNonNull(walk.suffixes);
    while (walk.row < grid.rows) {
      leaveRow(
          walk,
          grid,
          bounder.suffixes(
              suffixes,
              walk.row + 1,
              walk.total,
              () -> grid.loss(walk.row, walk.column, walk.total - walk.rest)));
      control.rowsDone(walk.row);
      control.safepoint(Long.SIZE);
    }
    walk.alignment.prepend(0, 0);
  }

  /** Steps right until a step into the next row is on a best path, and takes that. */
  private void leaveRow(Walk walk, ScoredGrid grid, Row below) {
    int row = walk.row++;
    for (boolean goingRight = false; walk.column <= grid.columns; goingRight = true) {
      int column = walk.column;
      int mirrored = grid.columns - column;
      int paired = mirrored > 0 ? scores.pair(grid.x[row], grid.y[column]) : 0;
      int open = scores.openDown(grid.edgeColumn(column));
      int down = scores.down(grid.edgeColumn(column)) - (walk.goingDown ? 0 : open);
      boolean diagonal = paired + below.best(mirrored - 1) == walk.rest;
      walk.goingDown =
          !diagonal
              && down + Math.max(below.best(mirrored), below.down(mirrored) + open) == walk.rest;
      if (diagonal || walk.goingDown) {
        walk.rest -= diagonal ? paired : down;
        walk.column += diagonal ? 1 : 0;
        walk.alignment.prepend(grid.rows - row, mirrored);
        walk.alignment.prepend(grid.rows - walk.row, grid.columns - walk.column);
        return;
      }
      walk.rest -= scores.right(row == 0) - (goingRight ? 0 : scores.openRight(row == 0));
      walk.column++;
    }
    throw new IllegalStateException("The best path was lost in row " + row);
  }
}

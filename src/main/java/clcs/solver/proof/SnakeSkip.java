package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.corridor.Band;
import clcs.solver.model.Pair;
import clcs.solver.model.Spans;

/**
 * Takes a sweep down a <i>snake</i>, a run of matches on one diagonal, without visiting its rows.
 * Near-identical inputs are nearly all snakes.
 *
 * <p>Let the diagonal be k, and let a cell's <i>height</i> be min(i, j - k). Suppose that each cell
 * of a row is paid its height and a constant. The snake gives the cells of later rows as much. No
 * plain step gives them more, as a match adds one to the height too. Nor does a jump that spans as
 * many rows and as many columns as it gains. So while no other jump starts, the rows are known.
 *
 * <p>This holds for one state. It needs the snake to go on for as long as the greatest gain, so
 * that it also beats the jumps that would land further down.
 */
final class SnakeSkip {
  /** Looking further down from every block would cost more than it can save. */
  private static final int GREATEST_GAIN = 256;

  private final Sweep.Task task;
  private final Pair pair;
  private final Row row;
  private final Band band;
  private final Words.Word[] words;
  private final Control control;

  /** For each word: the gain of its whole jump in symbols, rounded up, and its next windows. */
  private final long[] gains;

  private final int[] nextInX;
  private final int[] nextInY;
  private long reach;
  private final boolean possible;

  SnakeSkip(Sweep.Task task, Pair pair, Words words, Row row, Control control) {
    this.task = task;
    this.pair = pair;
    this.row = row;
    this.band = row.band;
    this.words = words.all.toArray(Words.Word[]::new);
    this.control = control;
    gains = new long[this.words.length];
    nextInX = new int[gains.length];
    nextInY = new int[gains.length];
    for (Words.Word word : this.words) {
      long prices = task.lagrangian().reward(word.meets);
      gains[word.index] = word.symbols.length + (prices + Multipliers.UNIT - 1) / Multipliers.UNIT;
      reach = Math.max(reach, gains[word.index]);
    }
    Relaxation rules = task.lagrangian().relaxation();
    int[] stateful =
        rules.slots(s -> rules.tracked(s) || !(rules.jumps(s) || rules.rule(s).forbidden()));
    possible =
        stateful.length == 0
            && reach <= GREATEST_GAIN
            && task.goal() == null
            && task.recorded() == null;
  }

  /** From the top of the row's block, skips what blocks it can. Returns their number. */
  int skip(Jumps jumps) {
    if (!possible || !row.plain() || row.layers.size() != 1) {
      return 0;
    }
    Layer layer = row.layers.get(0);
    int corner = layer.endOfRise(row.first);
    long value = layer.at(corner);
    if (Traceback.beats(layer.at(row.last), value)) {
      return 0;
    }
    int top = band.top(row.block);
    int diagonal = corner - top;
    int end = row.block;
    while (band.top(end) < band.top(row.block + 1) + reach) {
      if (!hasSnake(end++, diagonal)) {
        return 0;
      }
    }
    Jumps.Rival snake =
        (i, j) -> value + Math.min(reach, Math.min(i - top, j - corner)) * Traceback.SYMBOL;
    if (!jumps.endAll(snake)) {
      return 0;
    }
    int most = 1 + control.tuning().pollWork() / work(1);
    int to = row.block;
    while (onlyLongWindows(to)) {
      to++;
      if (to - row.block >= most || !hasSnake(end++, diagonal)) {
        break;
      }
    }
    if (to > row.block) {
      row.followSnake(corner, to);
      control.show(this);
    }
    return to - row.block;
  }

  /** The work of skipping some blocks. */
  int work(int blocks) {
    return blocks * (band.blockRows() + 8 * words.length);
  }

  /** Whether plain steps can follow a diagonal through a whole block, other than the last. */
  private boolean hasSnake(int block, int diagonal) {
    int top = band.top(block);
    int bottom = band.top(block + 1);
    if (block + 1 >= band.blocks()
        || top + diagonal < band.first(block)
        || bottom + diagonal > band.last(block)
        || task.restriction().shortcut(block) != null) {
      return false;
    }
    for (int slot : row.moves.product.spelled()) {
      if (task.lagrangian().relaxation().keptOut(slot, block)) {
        return false;
      }
    }
    int at = top;
    while (at < bottom && pair.matches(pair.x()[at], pair.y()[at + diagonal])) {
      at++;
    }
    return at == bottom;
  }

  /** Whether each jump from a block spans its whole gain, even as far as its first stop. */
  private boolean onlyLongWindows(int block) {
    for (Words.Word word : words) {
      Spans inX = word.inX;
      int window = inX.seek(nextInX[word.index], band.top(block));
      for (; window < inX.count() && inX.starts()[window] < band.top(block + 1); window++) {
        if (word.row(pair, 0, window) - inX.starts()[window] < gains[word.index]) {
          return false;
        }
      }
      nextInX[word.index] = window;
      Spans inY = word.inY;
      window = inY.seek(nextInY[word.index], band.first(block));
      for (; window < inY.count() && inY.starts()[window] <= band.last(block); window++) {
        word.measure(pair, 0, window);
        if (word.columns(0)[window] - inY.starts()[window] < gains[word.index]) {
          return false;
        }
      }
      nextInY[word.index] = window;
    }
    return true;
  }
}

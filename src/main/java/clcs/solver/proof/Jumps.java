package clcs.solver.proof;

import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes a sweep's jumps. A <i>window</i> of a word is a shortest interval of an input that holds it
 * with gaps, and a <i>site</i> is a window in X with one in Y. Wherever an answer has the word, the
 * rows and columns of that occurrence hold a site, so the occurrence can be moved there and the
 * answer stays the same. A path therefore meets a rule by jumping across a site of one of its
 * words. No site is stored: each is tried against the sweep's own rows as they pass.
 *
 * <p>Occurrences that share symbols are the business of {@link Overlaps}.
 */
final class Jumps {
  private static final int RING = 128;

  /** The jumps from one state and one window in X: a value for each window in Y from the first. */
  static final class Pending implements Serializable {
    private static final long serialVersionUID = 1L;
    int word;
    int inX;
    int firstInY;
    int state;
    long[] values = {};

    /** The values outside this range are unused, or have been dropped. */
    int from;

    int to;

    /** The next of the word's stops, and its row. */
    int stop;

    int due;

    long bytes() {
      return 64 + (long) Long.BYTES * values.length;
    }
  }

  /** What a checkpoint keeps of it. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By the row that they are due in, modulo the ring's size. */
    private final List<List<Pending>> pending = new ArrayList<>();

    private final Overlaps overlaps;
    private long bytes;

    State(Words words) {
      overlaps = new Overlaps(words.overlaps);
      while (pending.size() < (words.all.isEmpty() ? 0 : RING)) {
        pending.add(new ArrayList<>());
      }
    }
  }

  private final State state;
  private final Pair pair;
  private final Words.Word[] words;
  private final Row row;
  private final Restriction restriction;
  private final Memory.Lease memory;

  /** For each word: its next window in X, and its windows in Y that start in the block. */
  private final int[] nextInX;

  private final int[] firstInY;
  private final int[] endInY;

  /** For each row of the block, the words that have a window there, and their number. */
  private final int[][] starting;

  private final int[] startingCounts;

  /** The jumps from the current window. */
  private final List<Pending> launched = new ArrayList<>();

  /** Jumps that are over. Using them again keeps millions of arrays from flushing the cache. */
  private final List<Pending> spare = new ArrayList<>();

  private int top;
  private long work;

  Jumps(
      State state, Pair pair, Words words, Row row, Restriction restriction, Memory.Lease memory) {
    this.state = state;
    this.pair = pair;
    this.words = words.all.toArray(Words.Word[]::new);
    this.row = row;
    this.restriction = restriction;
    this.memory = memory;
    nextInX = new int[this.words.length];
    firstInY = new int[nextInX.length];
    endInY = new int[nextInX.length];

    starting = new int[row.band.blockRows()][nextInX.length];
    startingCounts = new int[starting.length];
  }

  /** Finds the windows that start in a block. */
  void enter(int block) {
    top = row.band.top(block);
    int bottom = row.band.top(block + 1);
    Arrays.fill(startingCounts, 0);
    for (int index = 0; index < words.length; index++) {
      Words.Word word = words[index];
      if (!restriction.tries(word.slot, block)) {
        continue;
      }
      int[] starts = word.inX.starts();
      int window = seek(word.inX, nextInX[index], top);
      nextInX[index] = window;
      if (window < starts.length && starts[window] < bottom) {
        firstInY[index] = seek(word.inY, firstInY[index], row.first);
        endInY[index] = seek(word.inY, endInY[index], row.last + 1);
      }
      for (; window < starts.length && starts[window] < bottom; window++) {
        starting[starts[window] - top][startingCounts[starts[window] - top]++] = index;
      }
    }
    work += words.length;
    memory.hold(state.bytes + state.overlaps.bytes());
  }

  /** The first span from a position on, which is not before {@code from} and usually near it. */
  private static int seek(Spans spans, int from, int position) {
    int[] starts = spans.starts();
    if (from + 8 < starts.length && starts[from + 8] < position) {
      return spans.firstFrom(position);
    }
    int span = from;
    while (span < starts.length && starts[span] < position) {
      span++;
    }
    return span;
  }

  /** Starts the jumps from a row of the block. Returns the work done since the last call. */
  long launch(int at) {
    for (int next = 0; next < startingCounts[at - top]; next++) {
      Words.Word word = words[starting[at - top][next]];
      int bottom = word.inX.ends()[nextInX[word.index]];
      if (firstInY[word.index] < endInY[word.index] && restriction.allows(word.slot, at, bottom)) {
        launch(word);
      }
      nextInX[word.index]++;
    }
    long done = work;
    work = 0;
    return done;
  }

  private void launch(Words.Word word) {
    launched.clear();
    for (int index = 0; index < row.layers.size(); index++) {
      Layer layer = row.layers.get(index);
      if (row.moves.freeJump(layer.state, word).length > 0) {
        Pending jumps = start(word, layer.state, word.prefixes.length == 0 ? layer : null);
        layer.sample(word.inY.starts(), jumps.firstInY, jumps.values, jumps.to);
      }
    }
    for (int overlap : word.prefixes) {
      work += state.overlaps.resume(overlap, word, row, from -> jumpsFrom(from, word));
    }
    for (int index = 0; index < launched.size(); index++) {
      Pending jumps = launched.get(index);
      jumps.due = word.row(pair, 0, jumps.inX);
      state.pending.get(jumps.due % RING).add(jumps);
      state.bytes += jumps.bytes();
      work += 40 + jumps.to;
    }
  }

  /** With a layer, only the sites that start in its own columns. */
  private Pending start(Words.Word word, int from, @Nullable Layer layer) {
    int first = firstInY[word.index];
    int end = endInY[word.index];
    if (layer != null && layer.last < row.last) {
      first = seek(word.inY, first, layer.first);
      end = seek(word.inY, first, layer.last + 1);
    }
    Pending jumps = spare.isEmpty() ? new Pending() : spare.remove(spare.size() - 1);
    if (jumps.values.length < end - first || jumps.values.length > 4 * (end - first) + 64) {
      jumps.values = new long[(end - first) * 5 / 4];
    }
    jumps.word = word.index;
    jumps.inX = nextInX[word.index];
    jumps.firstInY = first;
    jumps.state = from;
    jumps.from = 0;
    jumps.to = end - first;
    jumps.stop = 0;
    launched.add(jumps);
    return jumps;
  }

  /** The current window's jumps from a state, or null if that state has no use for the word. */
  private @Nullable Pending jumpsFrom(int from, Words.Word word) {
    for (Pending jumps : launched) {
      if (jumps.state == from) {
        return jumps;
      }
    }
    if (row.moves.freeJump(from, word).length == 0) {
      return null;
    }
    Pending jumps = start(word, from, null);
    Arrays.fill(jumps.values, Traceback.DEAD);
    return jumps;
  }

  /** Goes on with the jumps that are due in a row. */
  void land(int at) {
    if (words.length == 0) {
      return;
    }
    List<Pending> due = state.pending.get(at % RING);
    int kept = 0;
    for (int index = 0; index < due.size(); index++) {
      Pending jumps = due.get(index);
      if (jumps.due == at) {
        arrive(jumps, at);
      }
      if (jumps.due <= at) {
        state.bytes -= jumps.bytes();
        spare.add(jumps);
      } else if (jumps.due % RING == at % RING) {
        due.set(kept++, jumps);
      } else {
        state.pending.get(jumps.due % RING).add(jumps);
      }
    }
    while (due.size() > kept) {
      due.remove(due.size() - 1);
    }
  }

  /**
   * Takes the jumps to their next stop. Nearly all are dropped at the first, because plain steps
   * have been paid as much by that cell as the whole jump would be. If the rest of the word leaves
   * the state as it is, those steps beat every later stop too.
   */
  private void arrive(Pending jumps, int at) {
    Words.Word word = words[jumps.word];
    int stop = jumps.stop;
    Move[] free = row.moves.freeJump(jumps.state, word);
    Move whole = free[free.length - 1];
    Layer rival = row.moves.settled(free, stop) ? row.layer(row.within(whole.target())) : null;
    long gain = row.gain(whole);
    long[] values = jumps.values;
    int top = word.inX.starts()[jumps.inX];
    Move[] real = null;
    work += 30 + jumps.to - jumps.from;
    int[] columns =
        word.columns(pair, stop, jumps.firstInY + jumps.from, jumps.firstInY + jumps.to);
    // From the right, so that each raises only the columns up to the one before.
    for (int site = jumps.to - 1, from = jumps.from; ; site--) {
      site =
          rival == null ? site : rival.lastAhead(values, gain, columns, jumps.firstInY, from, site);
      if (site < from || values[site] < 0) {
        break;
      }
      int window = jumps.firstInY + site;
      int column = columns[window];
      if (real == null) {
        real = realJump(jumps, word);
        jumps.to = site + 1;
      }
      jumps.from = site;
      if (real.length == 0) {
        return;
      }
      long value = values[site] + row.gain(real[stop]);
      int left = word.inY.starts()[window];
      if (stop == word.suffixes.length) {
        row.offer(real[stop], value, top, left, at, column);
      } else if (!Overlaps.outdone(real[stop], column, value, row)) {
        Box box = new Box(top, left, at, column);
        state.overlaps.add(word.suffixes[stop], word.slot, real[stop], box, value);
      }
    }
    if (real != null && stop < word.suffixes.length) {
      jumps.due = word.row(pair, ++jumps.stop, jumps.inX);
    }
  }

  /** The moves that complete no pattern that is forbidden in any of the window's rows. */
  private Move[] realJump(Pending jumps, Words.Word word) {
    Relaxation relaxation = row.lagrangian.relaxation();
    int first = row.band.blockOf(word.inX.starts()[jumps.inX]);
    int last = row.band.blockOf(word.inX.ends()[jumps.inX]);
    return row.moves.jump(jumps.state, word, slot -> relaxation.keptOut(slot, first, last));
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (List<Pending> due : state.pending) {
      for (Pending jumps : due) {
        for (int site = jumps.from; site < jumps.to; site++) {
          jumps.values[site] = replacement.applyAsLong(jumps.values[site]);
        }
      }
    }
    state.overlaps.replaceValues(replacement);
  }
}

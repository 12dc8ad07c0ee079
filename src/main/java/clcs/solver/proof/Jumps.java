package clcs.solver.proof;

import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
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

  /** The value that some path has in each cell from the current row down. */
  interface Rival {
    long at(int row, int column);
  }

  /** What a checkpoint keeps of it. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By the row that they are due in, modulo the ring's size. */
    private final List<List<PendingJumps>> pending = new ArrayList<>();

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

  /** For each word: the next block that concerns it, its next window in X, and those in Y. */
  private final int[] nextBlock;

  private final int[] nextInX;
  private final int[] firstInY;
  private final int[] endInY;

  /** For each row of the block, the words that have a window there, and their number. */
  private final int[][] starting;

  private final int[] startingCounts;

  /** The jumps from the current window. */
  private final List<PendingJumps> launched = new ArrayList<>();

  /** Jumps that are over. Using them again keeps millions of arrays from flushing the cache. */
  private final List<PendingJumps> spare = new ArrayList<>();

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
    nextBlock = new int[nextInX.length];
    firstInY = new int[nextInX.length];
    endInY = new int[nextInX.length];
    starting = new int[row.band.blockRows()][nextInX.length];
    startingCounts = new int[starting.length];
    // A checkpoint has the jumps, but not their columns.
    state.pending.forEach(due -> due.forEach(this::measure));
  }

  /** Finds the windows that start in a block. */
  void enter(int block) {
    top = row.band.top(block);
    int bottom = row.band.top(block + 1);
    Arrays.fill(startingCounts, 0);
    for (int index = 0; index < words.length; index++) {
      if (nextBlock[index] <= block) {
        nextBlock[index] = restriction.nextTry(words[index].slot, block);
      }
      if (nextBlock[index] == block) {
        int[] starts = words[index].inX.starts();
        int window = words[index].inX.seek(nextInX[index], top);
        nextInX[index] = window;
        for (; window < starts.length && starts[window] < bottom; window++) {
          starting[starts[window] - top][startingCounts[starts[window] - top]++] = index;
        }
        nextBlock[index] =
            window < starts.length ? row.band.blockOf(starts[window]) : Integer.MAX_VALUE;
      }
    }

    work += words.length / 4;
    memory.hold(state.bytes + state.overlaps.bytes());
  }

  /** Starts the jumps from a row of the block. Returns the work done since the last call. */
  long launch(int at) {
    for (int next = 0; next < startingCounts[at - top]; next++) {
      Words.Word word = words[starting[at - top][next]];
      int bottom = word.inX.ends()[nextInX[word.index]];
      if (restriction.allows(word.slot, at, bottom)) {
        launch(word);
      }
      nextInX[word.index]++;
    }
    long done = work;
    work = 0;
    return done;
  }

  private void launch(Words.Word word) {
    int first = word.inY.seek(firstInY[word.index], row.first);
    int end = word.inY.seek(endInY[word.index], row.last + 1);
    for (int window = Math.max(first, endInY[word.index]); window < end; window++) {
      word.measure(pair, 0, window);
    }
    firstInY[word.index] = first;
    endInY[word.index] = end;
    if (first == end) {
      return;
    }
    launched.clear();
    for (int index = 0; index < row.layers.size(); index++) {
      Layer layer = row.layers.get(index);
      if (row.moves.freeJump(layer.state, word).length > 0) {
        PendingJumps jumps = start(word, layer.state, word.prefixes.length == 0 ? layer : null);
        layer.sample(word.inY.starts(), jumps.windows[0], jumps.values, jumps.count);
      }
    }
    for (int overlap : word.prefixes) {
      work += state.overlaps.resume(overlap, word, row, from -> jumpsFrom(from, word));
    }
    for (int index = 0; index < launched.size(); index++) {
      PendingJumps jumps = launched.get(index);
      sift(jumps, word, true);
      if (jumps.over()) {
        spare.add(jumps);
      } else {
        jumps.due = word.row(pair, 0, jumps.inX);
        state.pending.get(jumps.due % RING).add(jumps);
        state.bytes += jumps.bytes();
      }
    }
  }

  /** With a layer, only the sites that start in its own columns. */
  private PendingJumps start(Words.Word word, int from, @Nullable Layer layer) {
    int first = firstInY[word.index];
    int end = endInY[word.index];
    if (layer != null && layer.last < row.last) {
      first = word.inY.seek(first, layer.first);
      end = word.inY.seek(first, layer.last + 1);
    }
    PendingJumps jumps = spare.isEmpty() ? new PendingJumps() : spare.remove(spare.size() - 1);
    jumps.span(first, end);
    jumps.word = word.index;
    jumps.inX = nextInX[word.index];
    jumps.state = from;
    launched.add(jumps);
    return jumps;
  }

  /** The current window's jumps from a state, or null if that state has no use for the word. */
  private @Nullable PendingJumps jumpsFrom(int from, Words.Word word) {
    for (PendingJumps jumps : launched) {
      if (jumps.state == from) {
        return jumps;
      }
    }
    if (row.moves.freeJump(from, word).length == 0) {
      return null;
    }
    PendingJumps jumps = start(word, from, null);
    Arrays.fill(jumps.values, Traceback.DEAD);
    return jumps;
  }

  /** Goes on with the jumps that are due in a row. */
  void land(int at) {
    if (words.length == 0) {
      return;
    }
    List<PendingJumps> due = state.pending.get(at % RING);
    int kept = 0;
    for (int index = 0; index < due.size(); index++) {
      PendingJumps jumps = due.get(index);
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
   * Drops the jumps that plain steps beat, which is nearly all: those that would be paid no more at
   * their next stop than this row is in that column. Such a rival can go down to the stop, and then
   * match the rest of the word, so it beats every later stop too. Fences may bar those matches. It
   * must then be paid as much as the whole jump, and in the state of every later stop.
   */
  private void sift(PendingJumps jumps, Words.Word word, boolean hasty) {
    Move[] free = row.moves.freeJump(jumps.state, word);
    Move move = free[pair.isFenced() ? free.length - 1 : jumps.stop];
    boolean comparable = !pair.isFenced() || row.moves.settled(free, jumps.stop);
    Layer rival = comparable ? row.layer(row.within(move.target())) : null;
    work += 30 + jumps.count;
    if (rival != null) {
      jumps.keepAhead(rival, row.gain(move), word.columns(jumps.stop), hasty);
    }
  }

  /**
   * Ends every jump that is under way, if by its next stop a rival in the same state has as much as
   * the whole jump would be paid. Otherwise it ends none, and returns false.
   */
  boolean endAll(Rival rival) {
    for (List<PendingJumps> due : state.pending) {
      for (int index = 0; index < due.size(); index++) {
        PendingJumps jumps = due.get(index);
        Words.Word word = words[jumps.word];
        long gain = row.gain(row.moves.freeJump(jumps.state, word)[word.suffixes.length]);
        for (int site = 0; site < jumps.count; site++) {
          int column = word.columns(jumps.stop)[jumps.windows[site]];
          if (Traceback.beats(jumps.values[site] + gain, rival.at(jumps.due, column))) {
            return false;
          }
        }
      }
    }
    if (!state.overlaps.allOutdone(row)) {
      return false;
    }
    for (List<PendingJumps> due : state.pending) {
      while (!due.isEmpty()) {
        spare.add(due.remove(due.size() - 1));
      }
    }
    state.bytes = 0;
    return true;
  }

  /** Takes the jumps to their next stop. */
  private void arrive(PendingJumps jumps, int at) {
    Words.Word word = words[jumps.word];
    int stop = jumps.stop;
    sift(jumps, word, false);
    Move[] real = jumps.over() ? Moves.NO_JUMP : realJump(jumps, word);
    if (real.length == 0) {
      return;
    }
    int top = word.inX.starts()[jumps.inX];
    long gain = row.gain(real[stop]);
    // From the right, so that each raises only the columns up to the one before.
    for (int site = jumps.count - 1; site >= 0 && jumps.values[site] >= 0; site--) {
      int left = word.inY.starts()[jumps.windows[site]];
      int column = word.columns(stop)[jumps.windows[site]];
      long value = jumps.values[site] + gain;
      if (stop == word.suffixes.length) {
        row.offer(real[stop], value, top, left, at, column);
      } else if (!Overlaps.outdone(real[stop], column, value, row)) {
        Box box = new Box(top, left, at, column);
        state.overlaps.add(word.suffixes[stop], word.slot, real[stop], box, value);
      }
    }
    if (stop < word.suffixes.length) {
      jumps.due = word.row(pair, ++jumps.stop, jumps.inX);
      measure(jumps);
    }
  }

  private void measure(PendingJumps jumps) {
    for (int site = 0; site < jumps.count; site++) {
      words[jumps.word].measure(pair, jumps.stop, jumps.windows[site]);
    }
  }

  /** The moves that complete no pattern that is forbidden in any of the window's rows. */
  private Move[] realJump(PendingJumps jumps, Words.Word word) {
    Relaxation relaxation = row.lagrangian.relaxation();
    int first = row.band.blockOf(word.inX.starts()[jumps.inX]);
    int last = row.band.blockOf(word.inX.ends()[jumps.inX]);
    return row.moves.jump(jumps.state, word, slot -> relaxation.keptOut(slot, first, last));
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (List<PendingJumps> due : state.pending) {
      for (PendingJumps jumps : due) {
        for (int site = 0; site < jumps.count; site++) {
          jumps.values[site] = replacement.applyAsLong(jumps.values[site]);
        }
      }
    }
    state.overlaps.replaceValues(replacement);
  }
}

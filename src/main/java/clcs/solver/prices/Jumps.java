package clcs.solver.prices;

import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a sweep's jumps. Any occurrence of a word in the answer can be moved into a site, a window
 * in X by one in Y, without loss. So a path meets a literal substring by jumping across a site. No
 * site is stored: each is tried against the sweep's own rows as they pass.
 *
 * <p>Words may overlap in the answer. A jump can stop short of a joint and be paid already, if the
 * very next thing that its path does is to jump a word that begins with that joint.
 */
final class Jumps {
  private static final int RING = 256;

  /** What a checkpoint keeps of it. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By the row that they are due in, modulo the ring's size. */
    private final List<List<Flight>> flights = lists(RING);

    /** By joint. */
    private final List<List<Head>> heads;

    private long bytes;

    State(Words words) {
      heads = lists(words.joints);
    }

    private static <T> List<List<T>> lists(int count) {
      List<List<T>> lists = new ArrayList<>(count);
      while (lists.size() < count) {
        lists.add(new ArrayList<>());
      }
      return lists;
    }
  }

  private final State state;
  private final Pair pair;
  private final Terms terms;
  private final States states;
  private final Words words;
  private final Front front;
  private final Band band;
  private final Memory.Lease memory;

  /** For each word: its next window in X, and its windows in Y that start in the block. */
  private final int[] nextInX;

  private final int[] firstInY;
  private final int[] endInY;

  /** For each row of the block, the words that have a window there. */
  private final int[][] starting;

  private final int[] startingCounts;
  private final List<Flight> launched = new ArrayList<>();
  private final int[] jointRows;

  private int top;
  private long work;

  Jumps(State state, Pair pair, Words words, Front front, int blockRows, Memory.Lease memory) {
    this.state = state;
    this.pair = pair;
    this.terms = front.states.terms;
    this.states = front.states;
    this.words = words;
    this.front = front;
    this.band = front.band;
    this.memory = memory;
    int count = words.all.size();
    nextInX = new int[count];
    firstInY = new int[count];
    endInY = new int[count];
    starting = new int[blockRows][count];
    startingCounts = new int[blockRows];
    int joints = words.all.stream().mapToInt(word -> word.suffixes.length).max().orElse(0);
    jointRows = new int[joints];
  }

  /** Finds the windows that start in a block: with {@code pooled}, those of its own rules alone. */
  void enter(int block, boolean pooled) {
    top = band.top(block);
    int bottom = band.top(block + 1);
    Arrays.fill(startingCounts, 0);
    for (int index = 0; index < nextInX.length; index++) {
      Words.Word word = words.all.get(index);
      if (pooled && !terms.blocks[word.slot].get(block)) {
        continue;
      }
      int[] starts = word.windows.inX().starts();
      int window = seek(word.windows.inX(), nextInX[index], top);
      nextInX[index] = window;
      if (window < starts.length && starts[window] < bottom) {
        firstInY[index] = seek(word.windows.inY(), firstInY[index], front.first);
        endInY[index] = seek(word.windows.inY(), endInY[index], front.last + 1);
      }
      for (; window < starts.length && starts[window] < bottom; window++) {
        starting[starts[window] - top][startingCounts[starts[window] - top]++] = index;
      }
    }
    memory.hold(state.bytes);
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

  /** Ends the jumps that are due in a row. Returns the work done since the last call. */
  long land(int row) {
    List<Flight> due = state.flights.get(row % RING);
    int kept = 0;
    for (int index = 0; index < due.size(); index++) {
      Flight flight = due.get(index);
      if (flight.due != row || arrive(flight, row)) {
        due.set(kept++, flight);
      }
    }
    while (due.size() > kept) {
      due.remove(due.size() - 1);
    }
    long done = work;
    work = 0;
    return done;
  }

  /** Returns whether the flight stays in its place in the ring. */
  private boolean arrive(Flight flight, int row) {
    Words.Word word = words.all.get(flight.word);
    States.Jump jump = states.freeJump(flight.state, word, nextInX.length);
    Move whole = Objects.requireNonNull(jump.whole());
    int bottom = word.windows.inX().ends()[flight.inX];
    work += 30 + 2L * flight.values.length;
    if (row == bottom) {
      finish(flight, word, whole, row);
    } else if (branch(flight, word, jump, gain(whole))) {
      flight.due = bottom;
      return bottom % RING == row % RING || !state.flights.get(bottom % RING).add(flight);
    }
    state.bytes -= flight.bytes();
    return false;
  }

  /** Worked out only for the few flights that the free jump does not rule out. */
  private States.Jump real(Flight flight, Words.Word word) {
    if (flight.real == null) {
      int first = band.blockOf(word.windows.inX().starts()[flight.inX]);
      int last = band.blockOf(word.windows.inX().ends()[flight.inX]);
      flight.real = states.jump(flight.state, word, nextInX.length, first, last);
    }
    return flight.real;
  }

  private long gain(Move move) {
    return move.symbols().length * Trail.SYMBOL + (terms.reward(move.paid()) << Trail.STEP_BITS);
  }

  private void finish(Flight flight, Words.Word word, Move move, int row) {
    long gain = gain(move);
    int target = states.within(front.zone(), move.target());
    int start = word.windows.inX().starts()[flight.inX];
    Spans inY = word.windows.inY();
    // From the right, so that each raises only the columns up to the one before.
    for (int at = flight.values.length - 1; at >= 0; at--) {
      long value = flight.values[at] + gain;
      int window = flight.firstInY + at;
      if (flight.values[at] >= 0 && value > front.level(target, inY.ends()[window])) {
        Move real = real(flight, word).whole();
        if (real == null) {
          return;
        }
        front.offer(real, value, start, inY.starts()[window], row, inY.ends()[window]);
      }
    }
  }

  /**
   * Where the longest joint starts, drops the jumps that plain steps have outdone already, and lets
   * the others stop short. Returns whether any is left.
   */
  private boolean branch(Flight flight, Words.Word word, States.Jump jump, long gain) {
    Layer rival = front.layer(jump.rival());
    long[] values = flight.values;
    boolean any = false;
    for (int at = 0; at < values.length; at++) {
      int window = flight.firstInY + at;
      int joints = window * word.suffixes.length;
      int column = word.jointColumns[joints];
      if (column == 0) {
        column =
            word.jointStarts(
                pair, pair.y(), word.windows.inY().ends()[window], word.jointColumns, joints);
      }
      if ((rival != null && values[at] + gain <= (rival.at(column) | Trail.STEP))
          || values[at] < 0
          || column < front.first
          || column > front.last) {
        values[at] = Trail.DEAD;
        continue;
      }
      if (!any) {
        word.jointStarts(pair, pair.x(), word.windows.inX().ends()[flight.inX], jointRows, 0);
      }
      any = true;
      addHeads(flight, word, jump, window);
    }
    return any;
  }

  private void addHeads(Flight flight, Words.Word word, States.Jump jump, int window) {
    int start = word.windows.inX().starts()[flight.inX];
    int left = word.windows.inY().starts()[window];
    for (int joint = 0; joint < word.suffixes.length; joint++) {
      Move move = jump.heads()[joint];
      long value = flight.values[window - flight.firstInY] + gain(move);
      int column = word.jointColumns[window * word.suffixes.length + joint];
      if (value > front.level(jump.rival(), column)
          && !outdone(move, column, value)
          && real(flight, word).whole() != null) {
        Head head =
            new Head(
                real(flight, word).heads()[joint],
                word.slot,
                start,
                left,
                jointRows[joint],
                column);
        head.value = value;
        state.heads.get(word.suffixes[joint]).add(head);
        state.bytes += Head.BYTES;
      }
    }
    work += 40L * word.suffixes.length;
  }

  private boolean outdone(Move head, int column, long value) {
    int target = states.within(front.zone(), head.target());
    return column < front.first
        || value <= front.level(target, column)
        || value <= front.level(states.clean(target), column)
        || !front.promising(target, Math.min(column, front.last), value);
  }

  /** Starts the jumps from a row of the block. */
  void launch(int row) {
    for (int at = 0; at < startingCounts[row - top]; at++) {
      Words.Word word = words.all.get(starting[row - top][at]);
      if (!terms.mayStart(word.slot, row)) {
        nextInX[word.index]++;
        continue;
      }
      launched.clear();
      for (int index = 0; index < front.layers.size(); index++) {
        Layer layer = front.layers.get(index);
        if (states.freeJump(layer.state, word, nextInX.length).whole() != null) {
          launch(word, layer);
        }
      }
      for (int joint : word.prefixes) {
        continueHeads(word, state.heads.get(joint), row);
      }
      schedule(word);
      work += 20 + 4L * front.layers.size();
      nextInX[word.index]++;
    }
  }

  private void launch(Words.Word word, Layer layer) {
    Spans inY = word.windows.inY();
    int from = firstInY[word.index];
    int to = endInY[word.index];
    if (word.prefixes.length == 0 && layer.last < front.last) {
      from = seek(inY, from, layer.first);
      to = seek(inY, from, layer.last + 1);
    }
    Flight flight = new Flight(word.index, nextInX[word.index], from, to - from, layer.state);
    int[] starts = inY.starts();
    for (int window = from; window < to; window++) {
      flight.values[window - from] = layer.at(starts[window]);
    }
    launched.add(flight);
  }

  private void continueHeads(Words.Word word, List<Head> heads, int row) {
    int kept = 0;
    int target = States.NONE;
    Layer rival = null;
    for (int index = 0; index < heads.size(); index++) {
      Head head = heads.get(index);
      if (head.move.target() != target) {
        target = head.move.target();
        rival = front.layer(states.within(front.zone(), target));
      }
      if (rival == null
          ? outdone(head.move, head.column, head.value)
          : head.column < front.first || head.value <= (rival.at(head.column) | Trail.STEP)) {
        state.bytes -= Head.BYTES;
        continue;
      }
      heads.set(kept++, head);
      // Most heads are ahead for a few columns alone, in which no window starts.
      int start = word.startColumns.nextSetBit(head.column);
      if (start < 0 || (rival != null && head.value <= (rival.at(start) | Trail.STEP))) {
        continue;
      }
      Flight flight = head.row <= row && head.slot != word.slot ? flightAfter(head, word) : null;
      int window = flight == null ? 0 : word.windows.inY().firstFrom(head.column);
      for (; flight != null && window < endInY[word.index]; window++) {
        if (head.value <= (flight.values[window - flight.firstInY] | Trail.STEP)) {
          break;
        }
        if (!head.recorded) {
          head.recorded = true;
          head.value =
              front.extend(
                  head.value, head.move.id(), false, head.top, head.left, head.row, head.column);
        }
        flight.values[window - flight.firstInY] = head.value;
      }
    }
    work += 20L * heads.size();
    while (heads.size() > kept) {
      heads.remove(heads.size() - 1);
    }
  }

  /** The flight of this word from the head's state, or null if that state has no use for it. */
  private @Nullable Flight flightAfter(Head head, Words.Word word) {
    int from = states.within(front.zone(), head.move.target());
    if (states.freeJump(from, word, nextInX.length).whole() == null) {
      return null;
    }
    for (Flight flight : launched) {
      if (flight.state == from) {
        return flight;
      }
    }
    int first = firstInY[word.index];
    Flight flight =
        new Flight(word.index, nextInX[word.index], first, endInY[word.index] - first, from);
    Arrays.fill(flight.values, Trail.DEAD);
    launched.add(flight);
    return flight;
  }

  private void schedule(Words.Word word) {
    int bottom = word.windows.inX().ends()[nextInX[word.index]];
    int due = launched.isEmpty() ? bottom : word.jointStarts(pair, pair.x(), bottom, jointRows, 0);
    for (int index = 0; index < launched.size(); index++) {
      Flight flight = launched.get(index);
      if (flight.values.length > 0) {
        flight.due = due;
        state.flights.get(due % RING).add(flight);
        state.bytes += flight.bytes();
      }
    }
  }

  /** Gives up every jump that is under way. */
  void abandon() {
    if (state.bytes > 0) {
      Stream.concat(state.flights.stream(), state.heads.stream()).forEach(List::clear);
      state.bytes = 0;
    }
  }

  void replaceValues(LongUnaryOperator replacement) {
    for (List<Flight> due : state.flights) {
      for (Flight flight : due) {
        Arrays.setAll(flight.values, at -> replacement.applyAsLong(flight.values[at]));
      }
    }
    for (List<Head> heads : state.heads) {
      heads.forEach(head -> head.value = replacement.applyAsLong(head.value));
    }
  }
}

package clcs.solver.automaton;

import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.solver.model.Subsequences;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The product of the rules' automata, built as far as it is used. A state is each rule's number of
 * matched symbols. A state knows the last row and column from which every required pattern can
 * still be finished, so a state that is alive in the last row accepts.
 */
final class Product implements Serializable {
  static final int START = 0;

  /** Where a symbol that completes a forbidden pattern leads. */
  static final int DEAD = -1;

  private static final long serialVersionUID = 1L;
  private static final int UNKNOWN = 0;
  private static final int REMEMBERED_SYMBOLS = 32;

  private final Rule[] rules;

  /** For each required rule and match length, the latest start of the rest in X and in Y. */
  private final int[][] restInX;

  private final int[][] restInY;
  private final int remembered;
  private final int[] scratch;

  private int count;
  private int[] matched;
  private int[] lastRow;
  private int[] lastColumn;

  /** Transitions on the first few symbols, as the target plus 2, or {@link #UNKNOWN}. */
  private int[] transitions;

  /** An open-addressed index of the states by their match lengths, as the state plus 1. */
  private int[] index;

  Product(List<Rule> rules, Pair pair) {
    this.rules = rules.toArray(Rule[]::new);
    restInX = rules.stream().map(rule -> rests(rule, pair.x())).toArray(int[][]::new);
    restInY = rules.stream().map(rule -> rests(rule, pair.y())).toArray(int[][]::new);
    remembered = Math.min(pair.alphabet(), REMEMBERED_SYMBOLS);
    scratch = new int[rules.size()];
    matched = new int[rules.size()];
    lastRow = new int[1];
    lastColumn = new int[1];
    transitions = new int[remembered];
    index = new int[2];
    add(slotOfScratch());
  }

  private static int[] rests(Rule rule, int[] text) {
    int[] starts = new int[rule.length() + 1];
    Arrays.fill(starts, text.length);
    if (rule.required()) {
      Subsequences.latestStarts(rule.pattern(), text, text.length, starts);
    }
    return starts;
  }

  /** No state's number reaches this. */
  int capacity() {
    return lastRow.length;
  }

  long bytes() {
    return bytes(capacity());
  }

  private long bytes(long states) {
    return states * Integer.BYTES * (rules.length + remembered + 4);
  }

  int lastRow(int state) {
    return lastRow[state];
  }

  int lastColumn(int state) {
    return lastColumn[state];
  }

  /** The state after a symbol, or {@link #DEAD}. New states are charged to {@code memory}. */
  int next(int state, int symbol, Memory.Lease memory) {
    if (symbol >= remembered) {
      return step(state, symbol, memory);
    }
    int at = state * remembered + symbol;
    if (transitions[at] == UNKNOWN) {
      int target = step(state, symbol, memory);
      transitions[at] = target + 2;
    }
    return transitions[at] - 2;
  }

  private int step(int state, int symbol, Memory.Lease memory) {
    for (int rule = 0; rule < rules.length; rule++) {
      scratch[rule] = rules[rule].step(matched[state * rules.length + rule], symbol);
      if (!rules[rule].required() && scratch[rule] == rules[rule].length()) {
        return DEAD;
      }
    }
    int slot = slotOfScratch();
    if (index[slot] != 0) {
      return index[slot] - 1;
    }
    if (count == capacity()) {
      grow(memory);
      slot = slotOfScratch();
    }
    return add(slot);
  }

  private int add(int slot) {
    System.arraycopy(scratch, 0, matched, count * rules.length, rules.length);
    lastRow[count] = Integer.MAX_VALUE;
    lastColumn[count] = Integer.MAX_VALUE;
    for (int rule = 0; rule < rules.length; rule++) {
      lastRow[count] = Math.min(lastRow[count], restInX[rule][scratch[rule]]);
      lastColumn[count] = Math.min(lastColumn[count], restInY[rule][scratch[rule]]);
    }
    index[slot] = count + 1;
    return count++;
  }

  private int slotOfScratch() {
    return slotOf(scratch, 0);
  }

  /** The slot that holds these match lengths, or the empty one where they belong. */
  private int slotOf(int[] lengths, int from) {
    int size = rules.length;
    long hash = 0;
    for (int rule = 0; rule < size; rule++) {
      hash = (hash + lengths[from + rule]) * 0x9E3779B97F4A7C15L;
    }
    for (int slot = (int) (hash >>> 32); ; slot++) {
      slot &= index.length - 1;
      int at = (index[slot] - 1) * size;
      if (at < 0 || Arrays.equals(matched, at, at + size, lengths, from, from + size)) {
        return slot;
      }
    }
  }

  private void grow(Memory.Lease memory) {
    long capacity = 2L * count;
    memory.hold(bytes() + bytes(capacity));
    matched = Arrays.copyOf(matched, memory.arrayLength(capacity * rules.length));
    transitions = Arrays.copyOf(transitions, memory.arrayLength(capacity * remembered));
    index = new int[memory.arrayLength(2 * capacity)];
    lastRow = Arrays.copyOf(lastRow, (int) capacity);
    lastColumn = Arrays.copyOf(lastColumn, (int) capacity);
    for (int state = 0; state < count; state++) {
      index[slotOf(matched, state * rules.length)] = state + 1;
    }
    memory.hold(bytes());
  }
}

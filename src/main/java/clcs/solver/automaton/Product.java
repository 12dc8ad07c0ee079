package clcs.solver.automaton;

import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.pattern.Dfa;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The product of the rules' automata, built as far as it is used. A state knows the last row and
 * column from which every required pattern can still be finished.
 */
final class Product implements Serializable {
  static final int START = 0;

  /** Where a symbol that completes a forbidden pattern leads. */
  static final int DEAD = -1;

  private static final long serialVersionUID = 1L;
  private static final int UNKNOWN = 0;
  private static final int REMEMBERED_SYMBOLS = 32;

  /** In place of a required rule's own state, once its pattern has occurred. */
  private static final int MET = -1;

  private final Rule[] rules;
  private final Dfa[] automata;

  /** For each required rule and bit of its pattern, the latest start of the rest in X and in Y. */
  private final int[][] restInX;

  private final int[][] restInY;

  /** For each rule and bit of its pattern, the symbols matched. */
  private final int[][] depths;

  private final int rows;
  private final int columns;
  private final int remembered;
  private final int[] scratch;

  private int count;
  private int[] matched;
  private int[] lastRow;
  private int[] lastColumn;

  /** Transitions on the first few symbols, as the target plus 2, or {@link #UNKNOWN}. */
  private int[] transitions;

  /** An open-addressed index of the states by the rules' own, as the state plus 1. */
  private int[] index;

  Product(List<Rule> rules, Pair pair) {
    this.rules = rules.toArray(Rule[]::new);
    automata = new Dfa[rules.size()];
    restInX = new int[rules.size()][];
    restInY = new int[rules.size()][];
    depths = new int[rules.size()][];
    rows = pair.rows();
    columns = pair.columns();
    Pair inputs = pair.unfenced();
    for (int index = 0; index < automata.length; index++) {
      Rule rule = rules.get(index);
      automata[index] = new Dfa(rule.pattern());
      if (!rule.forbidden()) {
        Finder finder = new Finder(rule.pattern(), inputs);
        restInX[index] = finder.latestStarts(inputs.x(), rows);
        restInY[index] = finder.latestStarts(inputs.y(), columns);
        depths[index] = new int[restInX[index].length];
        Arrays.setAll(depths[index], bit -> bit % (rule.pattern().longest() + 1));
      }
    }
    remembered = Math.min(inputs.alphabet(), REMEMBERED_SYMBOLS);
    scratch = new int[rules.size()];
    matched = new int[rules.size()];
    lastRow = new int[1];
    lastColumn = new int[1];
    transitions = new int[remembered];
    index = new int[2];
    Arrays.setAll(scratch, rule -> automata[rule].initial());
    add(slotOfScratch());
  }

  /** No state's number reaches this. */
  int capacity() {
    return lastRow.length;
  }

  long bytes() {
    return bytes(capacity());
  }

  private long bytes(long states) {
    return states * Integer.BYTES * (rules.length + remembered + 4)
        + Arrays.stream(automata).mapToLong(Dfa::bytes).sum();
  }

  int lastRow(int state) {
    return lastRow[state];
  }

  int lastColumn(int state) {
    return lastColumn[state];
  }

  /** Whether the answer may end in this state. */
  boolean accepts(int state) {
    for (int rule = 0; rule < rules.length; rule++) {
      int own = matched[state * rules.length + rule];
      if (own != MET && automata[rule].acceptsAtEnd(own) == rules[rule].forbidden()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The sum, over the required rules, of what {@code costs} gives for the symbols that they lack.
   */
  double lack(int state, double[] costs) {
    double lack = 0;
    for (int rule = 0; rule < rules.length; rule++) {
      int own = matched[state * rules.length + rule];
      if (own != MET && !rules[rule].forbidden()) {
        int lacking = rules[rule].pattern().longest() - automata[rule].highest(own, depths[rule]);
        lack += rules[rule].gapped() ? costs[Math.min(lacking, costs.length - 1)] : lacking;
      }
    }
    return lack;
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
      int own = matched[state * rules.length + rule];
      scratch[rule] = own == MET ? MET : automata[rule].next(own, symbol);
      if (own != MET && automata[rule].accepts(scratch[rule])) {
        if (rules[rule].forbidden()) {
          return DEAD;
        }
        scratch[rule] = MET;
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
    lastRow[count] = rows;
    lastColumn[count] = columns;
    for (int rule = 0; rule < rules.length; rule++) {
      if (scratch[rule] != MET && !rules[rule].forbidden()) {
        Dfa automaton = automata[rule];
        lastRow[count] = Math.min(lastRow[count], automaton.highest(scratch[rule], restInX[rule]));
        lastColumn[count] =
            Math.min(lastColumn[count], automaton.highest(scratch[rule], restInY[rule]));
      }
    }
    index[slot] = count + 1;
    return count++;
  }

  private int slotOfScratch() {
    return slotOf(scratch, 0);
  }

  /** The slot that holds these states of the rules, or the empty one where they belong. */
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

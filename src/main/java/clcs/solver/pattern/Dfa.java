package clcs.solver.pattern;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A pattern's deterministic automaton, built as far as it is used. */
public final class Dfa implements Serializable {
  /** The state in which no occurrence has begun, anywhere but at the start of the text. */
  public static final int IDLE = 0;

  private static final long serialVersionUID = 1L;
  private static final int REMEMBERED_CLASSES = 32;
  private static final int STATE_BYTES = 130;

  private final Pattern pattern;
  private final List<long[]> states = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final int remembered;
  private final int initial;
  private final int strands;
  private boolean[] accepting = new boolean[16];

  /** For each state and strand, the last of its bits that is set, or -1. */
  private int[] deepest;

  /** The target plus 1, or 0 if it is not known yet. */
  private int[] transitions;

  public Dfa(Pattern pattern) {
    this.pattern = pattern;
    remembered = Math.min(pattern.classes(), REMEMBERED_CLASSES);
    transitions = new int[accepting.length * remembered];
    strands = pattern.strands().size();
    deepest = new int[accepting.length * strands];
    number(pattern.start(false));
    initial = number(pattern.start(true));
  }

  /** The state at the start of the text. */
  public int initial() {
    return initial;
  }

  public int next(int state, int symbol) {
    int kind = pattern.classOf(symbol);
    if (kind < remembered && transitions[state * remembered + kind] > 0) {
      return transitions[state * remembered + kind] - 1;
    }
    long[] bits = states.get(state).clone();
    pattern.step(bits, pattern.mask(symbol), true);
    int target = number(bits);
    if (kind < remembered) {
      transitions[state * remembered + kind] = target + 1;
    }
    return target;
  }

  /** Whether an occurrence ends here. */
  public boolean accepts(int state) {
    return accepting[state];
  }

  /** Whether an occurrence ends here if the text does. */
  public boolean acceptsAtEnd(int state) {
    return pattern.accepts(states.get(state), true);
  }

  /** The highest of the values that belong to the state's bits, or -1. They rise along a strand. */
  int highest(int state, int[] byBit) {
    int highest = -1;
    for (int strand = 0; strand < strands; strand++) {
      int bit = deepest[state * strands + strand];
      highest = Math.max(highest, bit < 0 ? -1 : byBit[bit]);
    }
    return highest;
  }

  /** The most positions that a strand has matched, or -1 if none can match any more. */
  public int depth(int state) {
    int depth = -1;
    for (int strand = 0; strand < strands; strand++) {
      depth = Math.max(depth, deepest[state * strands + strand] - strand * (pattern.longest() + 1));
    }
    return depth;
  }

  public int size() {
    return states.size();
  }

  public long bytes() {
    return (long) Integer.BYTES * transitions.length
        + size() * (STATE_BYTES + 2L * Long.BYTES * states.get(0).length);
  }

  private int number(long[] bits) {
    BitSet key = BitSet.valueOf(bits);
    Integer known = numbers.putIfAbsent(key, size());
    if (known != null) {
      return known;
    }
    if (size() == accepting.length) {
      accepting = Arrays.copyOf(accepting, 2 * size());
      transitions = Arrays.copyOf(transitions, accepting.length * remembered);
      deepest = Arrays.copyOf(deepest, accepting.length * strands);
    }
    for (int strand = 0, width = pattern.longest() + 1; strand < strands; strand++) {
      int bit = key.previousSetBit((strand + 1) * width - 1);
      deepest[size() * strands + strand] = bit < strand * width ? -1 : bit;
    }
    accepting[size()] = pattern.accepts(bits, false);
    states.add(bits);
    return size() - 1;
  }
}

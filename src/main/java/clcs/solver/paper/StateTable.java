package clcs.solver.paper;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.pattern.AhoCorasick;
import clcs.solver.pattern.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The paper's automaton, with every reachable state built. A state is a node of the keyword tree
 * and the set of substrings seen; a subsequence constraint adds a counter.
 */
final class StateTable {
  static final int START = 0;
  static final int DEAD = -1;

  private static final int STATE_BYTES = 256;
  private static final int NO_PATTERNS_SYMBOL = -1;

  private record State(int node, BitSet seen, List<Integer> counters) {}

  private final List<Rule> substrings;
  private final List<Rule> subsequences;
  private final List<int[]> counted;
  private final AhoCorasick tree;

  /** The symbols of the patterns, sorted, after one that stands for all the others. */
  private final int[] symbols;

  private final List<State> states = new ArrayList<>();
  private final List<int[]> transitions = new ArrayList<>();

  StateTable(List<Rule> rules, Control control, Memory.Lease memory) {
    substrings = rules.stream().filter(rule -> !rule.gapped()).toList();
    subsequences = rules.stream().filter(Rule::gapped).toList();
    counted = subsequences.stream().map(Rule::word).toList();
    memory.add(STATE_BYTES * substrings.stream().mapToLong(rule -> rule.word().length).sum());
    tree = new AhoCorasick(substrings.stream().map(Rule::word).toList());
    symbols =
        IntStream.concat(
                IntStream.of(NO_PATTERNS_SYMBOL),
                rules.stream().flatMapToInt(rule -> Arrays.stream(rule.word())))
            .distinct()
            .sorted()
            .toArray();
    Map<State, Integer> numbers = new HashMap<>();
    states.add(
        new State(AhoCorasick.ROOT, new BitSet(), subsequences.stream().map(rule -> 0).toList()));
    numbers.put(states.get(START), START);
    while (transitions.size() < states.size()) {
      State state = states.get(transitions.size());
      int[] targets = new int[symbols.length];
      memory.add((long) Integer.BYTES * symbols.length);
      for (int index = 0; index < symbols.length; index++) {
        State next = step(state, symbols[index]);
        targets[index] = forbidden(next) ? DEAD : numbers.computeIfAbsent(next, s -> states.size());
        if (targets[index] == states.size()) {
          memory.add(STATE_BYTES + 24L * subsequences.size());
          states.add(next);
        }
        control.poll(STATE_BYTES);
      }
      transitions.add(targets);
    }
  }

  int size() {
    return states.size();
  }

  /** For each state, where a symbol leads: a state, or {@link #DEAD}. */
  int[] targets(int symbol) {
    int index = Math.max(0, Arrays.binarySearch(symbols, symbol));
    int[] targets = new int[size()];
    Arrays.setAll(targets, state -> transitions.get(state)[index]);
    return targets;
  }

  boolean accepts(int state) {
    return !breaksAny(states.get(state), true);
  }

  private boolean forbidden(State state) {
    return breaksAny(state, false);
  }

  /** Whether the state breaks any of the required rules, or any of the forbidding ones. */
  private boolean breaksAny(State state, boolean required) {
    for (int index = 0; index < substrings.size(); index++) {
      if (substrings.get(index).mandatory() == required && state.seen().get(index) != required) {
        return true;
      }
    }
    for (int index = 0; index < subsequences.size(); index++) {
      Rule rule = subsequences.get(index);
      if (rule.mandatory() == required
          && (state.counters().get(index) == counted.get(index).length) != required) {
        return true;
      }
    }
    return false;
  }

  private State step(State state, int symbol) {
    int node = tree.next(state.node(), symbol);
    BitSet seen = (BitSet) state.seen().clone();
    seen.or(tree.output(node));
    List<Integer> counters = new ArrayList<>(state.counters());
    for (int index = 0; index < counters.size(); index++) {
      int[] word = counted.get(index);
      int matched = counters.get(index);
      counters.set(index, matched < word.length && word[matched] == symbol ? matched + 1 : matched);
    }
    return new State(node, seen, counters);
  }
}

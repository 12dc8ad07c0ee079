package clcs.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the letters of the inputs stand for, where they are more than plain symbols. A letter is a
 * set of symbols within a compartment. Two letters match if they share both.
 */
final class Letters {
  final int[][] symbols;
  final int[] compartments;
  final boolean unambiguous;

  /** For each letter, those that it matches. */
  final int[][] partners;

  /** Only symbols under 64 can be one of several that a letter stands for. */
  private final long[] sets;

  Letters(int[][] symbols, int[] compartments) {
    this.symbols = symbols;
    this.compartments = compartments;
    unambiguous = Arrays.stream(symbols).allMatch(set -> set.length == 1);
    sets = new long[symbols.length];
    Map<Integer, List<Integer>> sharing = new HashMap<>();
    for (int letter = 0; letter < sets.length; letter++) {
      for (int symbol : symbols[letter]) {
        sets[letter] |= symbol < Long.SIZE ? 1L << symbol : 0;
      }
      if (sets[letter] != 0 && !unambiguous) {
        sharing.computeIfAbsent(compartments[letter], unseen -> new ArrayList<>()).add(letter);
      }
    }
    partners = new int[sets.length][];
    Arrays.setAll(
        partners,
        letter ->
            sets[letter] == 0 || unambiguous
                ? new int[] {letter}
                : sharing.getOrDefault(compartments[letter], List.of()).stream()
                    .mapToInt(Integer::intValue)
                    .filter(other -> overlap(letter, other))
                    .toArray());
  }

  boolean overlap(int first, int second) {
    return (sets[first] & sets[second]) != 0 && compartments[first] == compartments[second];
  }

  boolean holds(int letter, int symbol) {
    return symbols[letter][0] == symbol
        || (symbol < Long.SIZE && (sets[letter] >> symbol & 1) != 0);
  }

  /** The lowest symbol that two matching letters share. */
  int common(int first, int second) {
    return first == second
        ? symbols[first][0]
        : Long.numberOfTrailingZeros(sets[first] & sets[second]);
  }
}

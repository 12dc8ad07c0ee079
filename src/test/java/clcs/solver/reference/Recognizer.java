package clcs.solver.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The automaton that tells whether a text has one pattern, by the subset construction. A state is
 * the set of the words' prefixes that the text ends with, or for a subsequence that it holds.
 */
final class Recognizer {
  /** The state after the pattern has occurred. */
  static final int FOUND = -1;

  private final List<Word> words;
  private final boolean contiguous;

  /** Prefix k of word w is bit {@code w * stride + k}. */
  private final int stride;

  private final List<BitSet> states = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final Map<Integer, Integer> steps = new HashMap<>();

  Recognizer(List<Word> words, boolean contiguous) {
    this.words = words;
    this.contiguous = contiguous;
    stride = 1 + words.stream().mapToInt(Word::length).max().orElseThrow();
  }

  /** The state in which to begin looking, at the start of the text or further on. */
  int start(boolean atStart) {
    return number(emptyPrefixes(atStart));
  }

  int next(int state, int symbol) {
    return state == FOUND
        ? FOUND
        : steps.computeIfAbsent(state * Long.SIZE + symbol, unseen -> step(state, symbol));
  }

  /** Whether a text that ends in this state has the pattern. */
  boolean occurs(int state) {
    return state == FOUND
        || states.get(state).stream().anyMatch(bit -> bit % stride == word(bit).length());
  }

  private int step(int state, int symbol) {
    BitSet before = states.get(state);
    BitSet after = emptyPrefixes(false);
    if (!contiguous) {
      after.or(before);
    }
    for (int bit = before.nextSetBit(0); bit >= 0; bit = before.nextSetBit(bit + 1)) {
      Word word = word(bit);
      int read = bit % stride;
      if (read < word.length() && (word.sets().get(read) >>> symbol & 1) != 0) {
        if (read + 1 == word.length() && !word.atEnd()) {
          return FOUND;
        }
        after.set(bit + 1);
      }
    }
    return number(after);
  }

  private BitSet emptyPrefixes(boolean atStart) {
    BitSet prefixes = new BitSet();
    for (int word = 0; word < words.size(); word++) {
      prefixes.set(word * stride, atStart || !words.get(word).atStart());
    }
    return prefixes;
  }

  private Word word(int bit) {
    return words.get(bit / stride);
  }

  private int number(BitSet state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
    return numbers.get(state);
  }
}

package clcs.solver.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A constraint on numbered symbols, as a small automaton whose state is the number of pattern
 * symbols matched: Knuth-Morris-Pratt for a substring, and a counter for a subsequence.
 */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int index;
  private final boolean required;
  private final boolean contiguous;
  private final int[] pattern;

  /** After a mismatch at k, the next shorter match whose following symbol differs, or -1. */
  private final int[] fallback;

  /**
   * For each k, the length of the longest proper suffix of the first k symbols that begins them.
   */
  private final int[] borders;

  /** {@code index} is the constraint's place in the problem as submitted. */
  public Rule(int index, boolean required, boolean contiguous, int[] pattern) {
    this.index = index;
    this.required = required;
    this.contiguous = contiguous || pattern.length == 1;
    this.pattern = pattern;
    this.fallback = new int[pattern.length];
    this.borders = new int[pattern.length + 1];
    int border = -1;
    for (int k = 0; k < pattern.length; k++) {
      fallback[k] = border >= 0 && pattern[k] == pattern[border] ? fallback[border] : border;
      while (border >= 0 && pattern[k] != pattern[border]) {
        border = fallback[border];
      }
      borders[k + 1] = ++border;
    }
  }

  public int index() {
    return index;
  }

  public boolean required() {
    return required;
  }

  public boolean contiguous() {
    return contiguous;
  }

  public boolean requiredSubstring() {
    return required && contiguous;
  }

  public boolean forbiddenSubstring() {
    return !required && contiguous;
  }

  public int[] pattern() {
    return pattern;
  }

  public int length() {
    return pattern.length;
  }

  /** The rule that the reversed answer meets. */
  public Rule reversed() {
    return new Rule(index, required, contiguous, Pair.reversed(pattern));
  }

  /** Every k for which the last k symbols here begin a substring rule's pattern, longest first. */
  public List<Integer> overlaps(Rule next) {
    int matched = 0;
    for (int at = Math.max(1, length() - next.length() + 1); at < length(); at++) {
      matched = next.step(matched, pattern[at]);
    }
    List<Integer> lengths = new ArrayList<>();
    for (; matched > 0; matched = next.borders[matched]) {
      lengths.add(matched);
    }
    return lengths;
  }

  /** The state after one more symbol. A whole match is never left. */
  public int step(int matched, int symbol) {
    if (matched == pattern.length) {
      return matched;
    }
    if (!contiguous) {
      return pattern[matched] == symbol ? matched + 1 : matched;
    }
    int border = matched;
    while (border >= 0 && pattern[border] != symbol) {
      border = fallback[border];
    }
    return border + 1;
  }

  /** The offset after the pattern's first occurrence in {@code text}, or -1. */
  public int endIn(int[] text) {
    int matched = 0;
    for (int at = 0; at < text.length; at++) {
      matched = step(matched, text[at]);
      if (matched == pattern.length) {
        return at + 1;
      }
    }
    return -1;
  }

  public boolean holdsFor(int[] text) {
    return (endIn(text) >= 0) == required;
  }

  /** Whether every text that contains this rule's pattern contains the other's too. */
  public boolean covers(Rule other) {
    return (contiguous || !other.contiguous || other.length() == 1) && other.endIn(pattern) >= 0;
  }
}

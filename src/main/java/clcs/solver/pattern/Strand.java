package clcs.solver.pattern;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One way to spell a pattern: a row of positions, each a set of symbols. */
public record Strand(List<Position> positions, Edge start, Edge end) implements Serializable {
  /** One of the sorted {@code symbols}, or if {@code negated} any other. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Position(int[] symbols, boolean negated, boolean optional) implements Serializable {
    boolean admits(int symbol) {
      return Arrays.binarySearch(symbols, symbol) >= 0 != negated;
    }
  }

  /** How one end of a strand relates to that end of the text. */
  public enum Edge {
    FREE,
    /** The strand must touch it. */
    BOUND,
    /** If the strand touches it, the outermost position may be left out. */
    EXCUSED
  }

  /** The strand of one string. */
  public static Strand of(int[] word) {
    List<Position> positions = new ArrayList<>();
    for (int symbol : word) {
      positions.add(new Position(new int[] {symbol}, false, false));
    }
    return new Strand(positions, Edge.FREE, Edge.FREE);
  }

  /** The one string that this stands for, or an empty array if there are more or it has edges. */
  public int[] word() {
    int[] word = new int[start == Edge.FREE && end == Edge.FREE ? positions.size() : 0];
    for (int at = 0; at < word.length; at++) {
      Position position = positions.get(at);
      if (position.negated || position.optional || position.symbols.length != 1) {
        return new int[0];
      }
      word[at] = position.symbols[0];
    }
    return word;
  }

  /** Whether every occurrence has a symbol for every position. */
  public boolean fixed() {
    for (int position = 0; position < positions.size(); position++) {
      if (!needs(position)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every occurrence has a symbol for this position. */
  boolean needs(int position) {
    return !positions.get(position).optional
        && !(position == 0 && start == Edge.EXCUSED)
        && !(position == positions.size() - 1 && end == Edge.EXCUSED);
  }

  /** The positions that every occurrence has. */
  Strand core() {
    List<Position> needed = new ArrayList<>();
    for (int position = 0; position < positions.size(); position++) {
      if (needs(position)) {
        needed.add(positions.get(position));
      }
    }
    return new Strand(needed, Edge.FREE, Edge.FREE);
  }

  Strand reversed() {
    List<Position> reversed = new ArrayList<>(positions);
    Collections.reverse(reversed);
    return new Strand(reversed, /* start= */ end, /* end= */ start);
  }
}

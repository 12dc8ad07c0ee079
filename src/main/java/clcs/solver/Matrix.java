package clcs.solver;

import java.util.BitSet;
import java.util.List;

/**
 * A substitution matrix: the score of aligning each symbol of X with each symbol of Y.
 *
 * @param name what messages and summaries call it
 * @param symbols one code point for each row, and in the same order for each column
 * @param scores row by row. A row is a symbol of X, and a column a symbol of Y.
 */
public record Matrix(String name, String symbols, List<Integer> scores) {
  /** The most symbols in a matrix. */
  public static final int MAX_SYMBOLS = 256;

  /** Refuses a repeated symbol, a matrix that is not square, and a score out of range. */
  public Matrix {
    scores = List.copyOf(scores);
    int[] codePoints = symbols.codePoints().toArray();
    int size = codePoints.length;
    if (size == 0 || size > MAX_SYMBOLS) {
      throw new IllegalArgumentException(
          "A matrix has from 1 to %s symbols, and this one has %s.".formatted(MAX_SYMBOLS, size));
    }
    BitSet seen = new BitSet();
    for (int symbol : codePoints) {
      if (seen.get(symbol)) {
        throw new IllegalArgumentException(
            "The matrix has the symbol " + quoted(symbol) + " twice.");
      }
      seen.set(symbol);
    }
    if (scores.size() != size * size) {
      throw new IllegalArgumentException(
          "A matrix of %s symbols needs %s scores, and this one has %s."
              .formatted(size, size * size, scores.size()));
    }
    for (int at = 0; at < scores.size(); at++) {
      int score = scores.get(at);
      if (score < -Scoring.MAX_VALUE || score > Scoring.MAX_VALUE) {
        throw new IllegalArgumentException(
            "The matrix scores %s against %s as %s. A score must be from -100 to 100."
                .formatted(quoted(codePoints[at / size]), quoted(codePoints[at % size]), score));
      }
    }
  }

  /** BLOSUM62 (Henikoff and Henikoff, 1992), in which U, O and J score as X. */
  public static Matrix blosum62() {
    return Blosum62.MATRIX;
  }

  /**
   * The score of a code point of X against one of Y.
   *
   * @throws IllegalArgumentException if the matrix lacks either
   */
  public int score(int xSymbol, int ySymbol) {
    return scores.get(
        place(xSymbol) * symbols.codePointCount(0, symbols.length()) + place(ySymbol));
  }

  private int place(int symbol) {
    int at = symbols.indexOf(symbol);
    if (at < 0) {
      throw new IllegalArgumentException(
          "The matrix %s lacks the symbol %s.".formatted(name, quoted(symbol)));
    }
    return symbols.codePointCount(0, at);
  }

  /** Refuses an input that has a symbol without a row. */
  void requireSymbolsOf(String inputName, String input) {
    BitSet known = new BitSet();
    symbols.codePoints().forEach(known::set);
    for (int at = 0; at < input.length(); ) {
      int symbol = input.codePointAt(at);
      if (!known.get(symbol)) {
        throw new IllegalArgumentException(
            "%s has %s at position %s, and the matrix %s lacks that symbol.%s"
                .formatted(
                    inputName,
                    quoted(symbol),
                    input.codePointCount(0, at) + 1,
                    name,
                    known.get(Character.toUpperCase(symbol)) ? " It has it in upper case." : ""));
      }
      at += Character.charCount(symbol);
    }
  }

  /** A symbol that may not show, or may act on a terminal, is given by its number. */
  private static String quoted(int symbol) {
    return (symbol >= ' ' && symbol <= '~') || Character.isLetterOrDigit(symbol)
        ? "'" + Character.toString(symbol) + "'"
        : "U+%04X".formatted(symbol);
  }
}

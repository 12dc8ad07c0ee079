package clcs.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The two inputs, as letters numbered from 0. In the grid, cell (i, j) lies after i letters of X
 * and j of Y. X gives the rows and is never the shorter, so that a row takes the least memory.
 *
 * <p>The answer is made of symbols. Usually a letter is the symbol of the same number, but an
 * ambiguous letter stands for several, and a fenced one matches only inside its own box.
 */
public final class Pair {
  private final int[] x;
  private final int[] y;
  private final int alphabet;
  private final @Nullable Letters letters;
  private final @Nullable Pair unfenced;

  public Pair(int[] x, int[] y, int alphabet) {
    this(x, y, alphabet, null, null);
  }

  private Pair(int[] x, int[] y, int alphabet, @Nullable Letters letters, @Nullable Pair unfenced) {
    this.x = x;
    this.y = y;
    this.alphabet = alphabet;
    this.letters = letters;
    this.unfenced = unfenced;
  }

  /** The pair in which each letter stands for these symbols, in increasing order. */
  public Pair ambiguous(int[][] symbols) {
    return new Pair(x, y, alphabet, new Letters(symbols, new int[alphabet]), null);
  }

  /** The pair whose matches all lie in a chain of boxes that runs from corner to corner. */
  public Pair fenced(List<Box> boxes) {
    int[] fencedX = new int[x.length];
    int[] fencedY = new int[y.length];
    List<int[]> symbols = new ArrayList<>();
    List<Integer> compartments = new ArrayList<>();
    // The newest letter that stands for each old one. Those of earlier boxes are not used again.
    int[] numbers = new int[alphabet];
    Arrays.fill(numbers, -1);
    for (Box box : boxes) {
      int first = symbols.size();
      for (int at = 0; at < box.rows() + box.columns(); at++) {
        boolean inX = at < box.rows();
        int position = inX ? box.top() + at : box.left() + at - box.rows();
        int letter = (inX ? x : y)[position];
        if (numbers[letter] < first) {
          numbers[letter] = symbols.size();
          symbols.add(symbols(letter));
          compartments.add(first);
        }
        (inX ? fencedX : fencedY)[position] = numbers[letter];
      }
    }
    int[] parts = compartments.stream().mapToInt(Integer::intValue).toArray();
    Letters fenced = new Letters(symbols.toArray(int[][]::new), parts);
    return new Pair(fencedX, fencedY, parts.length, fenced, this);
  }

  /** The pair before it was {@link #fenced}. */
  public Pair unfenced() {
    return unfenced == null ? this : unfenced;
  }

  public boolean isFenced() {
    return unfenced != null;
  }

  /** Whether each letter is simply the symbol of its number. */
  public boolean plain() {
    return letters == null;
  }

  /** Whether each letter matches only itself, as it does between fences too. */
  public boolean unambiguous() {
    return letters == null || letters.unambiguous;
  }

  public int[] x() {
    return x;
  }

  public int[] y() {
    return y;
  }

  public int rows() {
    return x.length;
  }

  public int columns() {
    return y.length;
  }

  /** One more than the largest letter. */
  public int alphabet() {
    return alphabet;
  }

  public boolean matches(int letter, int other) {
    return letter == other
        || (letters != null && !letters.unambiguous && letters.overlap(letter, other));
  }

  /** The letters that this one matches. */
  public int[] partners(int letter) {
    return letters == null ? new int[] {letter} : letters.partners[letter];
  }

  /** The symbols that a letter stands for. */
  public int[] symbols(int letter) {
    return letters == null ? new int[] {letter} : letters.symbols[letter];
  }

  public boolean holds(int letter, int symbol) {
    return letters == null ? letter == symbol : letters.holds(letter, symbol);
  }

  /** The symbol that a match spells, unless a constraint prefers another. */
  public int spelled(int row, int column) {
    return letters == null ? x[row] : letters.common(x[row], y[column]);
  }

  /**
   * For each letter of Y its earliest match in X, in order, or -1 if X has no such letter at all.
   * Null if the other letters of Y are not a subsequence of X, or the pair is not plain.
   */
  public int @Nullable [] embedding() {
    if (!plain()) {
      return null;
    }
    boolean[] inX = new boolean[alphabet];
    for (int symbol : x) {
      inX[symbol] = true;
    }
    int spare = x.length;
    for (int symbol : y) {
      spare -= inX[symbol] ? 1 : 0;
    }
    // Inputs of like length can spare few rows, so for them this ends early.
    IntStream.Builder rows = IntStream.builder();
    int row = 0;
    for (int symbol : y) {
      for (; inX[symbol] && x[row] != symbol; row++) {
        if (spare-- == 0) {
          return null;
        }
      }
      rows.add(inX[symbol] ? row++ : -1);
    }
    return rows.build().toArray();
  }

  /** The pair without the rows after {@code row}, if that removes most of them. */
  public Pair upToRow(int row) {
    int rows = Math.max(row, y.length);
    return rows > x.length / 2 ? this : new Pair(Arrays.copyOf(x, rows), y, alphabet);
  }

  /** A plain pair in which these symbols match nothing, because Y has a new one in their place. */
  public Pair without(BitSet symbols) {
    int[] masked =
        Arrays.stream(y).map(symbol -> symbols.get(symbol) ? alphabet : symbol).toArray();
    return new Pair(x, masked, alphabet + 1);
  }

  /** Both inputs back to front. */
  public Pair reversed() {
    Pair original = unfenced == null ? null : unfenced.reversed();
    return new Pair(reversed(x), reversed(y), alphabet, letters, original);
  }

  private static int[] reversed(int[] letters) {
    int[] reversed = new int[letters.length];
    for (int at = 0; at < letters.length; at++) {
      reversed[at] = letters[letters.length - 1 - at];
    }
    return reversed;
  }
}

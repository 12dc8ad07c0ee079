package clcs.solver;

import java.util.Locale;
import java.util.Optional;

/**
 * The objective of a scored alignment: its pairs' scores, less its gaps' costs. A gap of k symbols
 * costs {@code gapOpen + k * gapExtend}. Every value is written without a sign.
 *
 * @param matrix the score of each pair, in place of {@code match} and {@code mismatch}, which are
 *     then 0
 * @param match what a matching pair earns
 * @param mismatch what any other pair costs
 */
public record Scoring(
    Optional<Matrix> matrix,
    int match,
    int mismatch,
    int gapOpen,
    int gapExtend,
    FreeEnds freeEnds) {
  /** The largest score or cost of one step. */
  public static final int MAX_VALUE = 100;

  /** No alignment of an accepted problem scores more than this, or less than its negative. */
  static final int MAX_TOTAL = 500_000_000;

  /** The input whose symbols cost nothing before the other's first, or after its last. */
  public enum FreeEnds {
    /** Both inputs are aligned from end to end. */
    NONE,
    /** Y may lie anywhere in X. */
    X,
    /** X may lie anywhere in Y, as a gene does in a genome. */
    Y,
    /** Either input may overhang the other, at either end. */
    BOTH
  }

  /** Refuses a value out of range, and a match or mismatch value beside a matrix. */
  public Scoring {
    requireInRange("match score", match);
    requireInRange("mismatch cost", mismatch);
    requireInRange("cost of opening a gap", gapOpen);
    requireInRange("cost of extending a gap", gapExtend);
    if (matrix.isPresent() && (match != 0 || mismatch != 0)) {
      throw new IllegalArgumentException(
          "A matrix scores every pair, so it takes no match score or mismatch cost.");
    }
  }

  /** Match 2, mismatch 4, gap open 4 and gap extend 2. */
  public static Scoring dna() {
    return new Scoring(Optional.empty(), 2, 4, 4, 2, FreeEnds.NONE);
  }

  /** {@link Matrix#blosum62}, with gap open 11 and gap extend 1. */
  public static Scoring blosum62() {
    return of(Matrix.blosum62());
  }

  /** This matrix, with gap open 11 and gap extend 1. */
  public static Scoring of(Matrix matrix) {
    return new Scoring(Optional.of(matrix), 0, 0, 11, 1, FreeEnds.NONE);
  }

  /** This scoring, with another score for a matching pair. */
  public Scoring withMatch(int match) {
    return new Scoring(matrix, match, mismatch, gapOpen, gapExtend, freeEnds);
  }

  /** This scoring, with another cost for a pair that does not match. */
  public Scoring withMismatch(int mismatch) {
    return new Scoring(matrix, match, mismatch, gapOpen, gapExtend, freeEnds);
  }

  /** This scoring, with another cost for each gap. */
  public Scoring withGapOpen(int gapOpen) {
    return new Scoring(matrix, match, mismatch, gapOpen, gapExtend, freeEnds);
  }

  /** This scoring, with another cost for each symbol in a gap. */
  public Scoring withGapExtend(int gapExtend) {
    return new Scoring(matrix, match, mismatch, gapOpen, gapExtend, freeEnds);
  }

  /** This scoring, with other ends free. */
  public Scoring withFreeEnds(FreeEnds freeEnds) {
    return new Scoring(matrix, match, mismatch, gapOpen, gapExtend, freeEnds);
  }

  /** Refuses tokens, a symbol that the matrix lacks, and inputs whose score could overflow. */
  void requireSuits(Sequence x, Sequence y) {
    if (!(x instanceof Sequence.Text xText && y instanceof Sequence.Text yText)) {
      throw new IllegalArgumentException("Scores are for text, not tokens.");
    }
    int pair = Math.max(match, mismatch);
    if (matrix.isPresent()) {
      matrix.get().requireSymbolsOf("X", xText.value());
      matrix.get().requireSymbolsOf("Y", yText.value());
      for (int score : matrix.get().scores()) {
        pair = Math.max(pair, Math.abs(score));
      }
    }
    // A symbol is either half of a pair or in a gap, which at worst it has to itself.
    int eachSymbol = Math.max((pair + 1) / 2, gapOpen + gapExtend);
    long symbols = (long) x.length() + y.length();
    if (symbols * eachSymbol > MAX_TOTAL) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "With these scores, X and Y may have %,d symbols together, and they have %,d. Use"
                  + " smaller scores and gap costs.",
              MAX_TOTAL / eachSymbol,
              symbols));
    }
  }

  private static void requireInRange(String name, int value) {
    if (value < 0 || value > MAX_VALUE) {
      throw new IllegalArgumentException(
          "The %s is %s, and must be a whole number from 0 to 100, written without a sign."
              .formatted(name, value));
    }
  }
}

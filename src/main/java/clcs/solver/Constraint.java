package clcs.solver;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * One condition on the answer: a pattern that it must or must not contain, or an anchor.
 *
 * @param pattern empty only for an anchor that has {@code intervals}
 * @param bothStrands whether the pattern's reverse complement counts as the pattern too
 * @param weight makes a required pattern or an anchor optional, and worth this many symbols
 * @param anchored whether the pattern must be unbroken in X and in Y, with the two occurrences
 *     aligned, rather than unbroken in the answer. The kind is then {@link Kind#INCLUDE_SUBSTRING}.
 * @param intervals what an anchor aligns, in place of a pattern
 * @param mismatches how many positions of an anchor's pattern may fail, in X and in Y separately
 */
public record Constraint(
    Kind kind,
    Sequence pattern,
    Syntax syntax,
    boolean bothStrands,
    OptionalInt weight,
    boolean anchored,
    Optional<Intervals> intervals,
    int mismatches) {
  /** The largest weight. */
  public static final int MAX_WEIGHT = 1_000_000;

  /** The ways in which a pattern restricts the answer. */
  public enum Kind {
    /** The answer contains the pattern as consecutive symbols. */
    INCLUDE_SUBSTRING,
    /** The answer nowhere has the pattern as consecutive symbols. */
    EXCLUDE_SUBSTRING,
    /** The answer contains the pattern's symbols in order, with any gaps. */
    INCLUDE_SUBSEQUENCE,
    /** The answer does not contain the pattern's symbols in order, even with gaps. */
    EXCLUDE_SUBSEQUENCE;

    /** Whether the answer must contain the pattern, rather than avoid it. */
    public boolean required() {
      return this == INCLUDE_SUBSTRING || this == INCLUDE_SUBSEQUENCE;
    }

    /** Whether the pattern counts only as consecutive symbols. */
    public boolean contiguous() {
      return this == INCLUDE_SUBSTRING || this == EXCLUDE_SUBSTRING;
    }
  }

  /** How a pattern is written. Tokens are always literal. */
  public enum Syntax {
    /** Every symbol stands for itself. */
    LITERAL,
    /** R, Y, S, W, K, M, B, D, H, V and N stand for any of their bases. */
    IUPAC,
    /** As in {@code C-x(2,4)-[ST]-{P}}. For substrings and anchors. */
    PROSITE
  }

  /** An interval of X and one of Y. Offsets count from 0, and ends are exclusive. */
  public record Intervals(int xStart, int xEnd, int yStart, int yEnd) {
    /** Refuses an interval that is empty or starts before its input. */
    public Intervals {
      if (xStart < 0 || yStart < 0 || xEnd <= xStart || yEnd <= yStart) {
        throw new IllegalArgumentException(
            "An anchor's intervals must lie in the inputs, and neither may be empty or backwards.");
      }
    }
  }

  /** Refuses an empty or malformed pattern, and options that do not go together. */
  public Constraint {
    require(intervals.isEmpty() || anchored, "Only an anchor has intervals.");
    require(!anchored || kind == Kind.INCLUDE_SUBSTRING, "An anchor is a required substring.");
    require(intervals.isPresent() || pattern.length() > 0, "A pattern needs at least one symbol.");
    require(
        intervals.isEmpty() || (pattern.length() == 0 && syntax == Syntax.LITERAL && !bothStrands),
        "An anchor at given intervals has no pattern, syntax or strands.");
    require(weight.isEmpty() || kind.required(), "A forbidden pattern has no weight.");
    require(
        weight.orElse(0) >= 0 && weight.orElse(0) <= MAX_WEIGHT,
        "A weight is a whole number from 0 to 1,000,000.");
    require(
        pattern instanceof Sequence.Text || (syntax == Syntax.LITERAL && !bothStrands),
        "A pattern of tokens is always literal, and has no strands.");
    require(
        syntax != Syntax.PROSITE || kind.contiguous(),
        "A PROSITE pattern describes a substring or an anchor, not a subsequence.");
    if (pattern instanceof Sequence.Text text && (syntax != Syntax.LITERAL || bothStrands)) {
      PatternReader.read(text.value(), syntax, bothStrands);
    }
    require(mismatches >= 0, "The number of mismatches may not be negative.");
    if (mismatches > 0) {
      require(anchored, "Only an anchor may have mismatches.");
      require(intervals.isEmpty(), "An anchor at given intervals has no pattern to mismatch.");
      int length =
          syntax == Syntax.PROSITE
              ? PatternReader.fixedLength(((Sequence.Text) pattern).value())
              : pattern.length();
      require(length > 0, "A PROSITE pattern of variable length may not have mismatches.");
      require(
          mismatches < length,
          "An anchor of length %s may have at most %s mismatches, not %s."
              .formatted(length, length - 1, mismatches));
    }
  }

  /** A constraint that allows no mismatches. */
  public Constraint(
      Kind kind,
      Sequence pattern,
      Syntax syntax,
      boolean bothStrands,
      OptionalInt weight,
      boolean anchored,
      Optional<Intervals> intervals) {
    this(kind, pattern, syntax, bothStrands, weight, anchored, intervals, 0);
  }

  /** A literal pattern, on one strand and with no weight. */
  public Constraint(Kind kind, Sequence pattern) {
    this(kind, pattern, Syntax.LITERAL, false, OptionalInt.empty(), false, Optional.empty());
  }

  /** A constraint whose pattern is text. */
  public Constraint(Kind kind, String pattern) {
    this(kind, new Sequence.Text(pattern));
  }

  /** Aligns an unbroken occurrence of the pattern in X with one in Y. */
  public static Constraint anchor(Sequence pattern) {
    return newAnchor(pattern, Optional.empty());
  }

  /** An anchor whose pattern is text. */
  public static Constraint anchor(String pattern) {
    return anchor(new Sequence.Text(pattern));
  }

  /** Aligns an interval of X with one of Y. It suits text and tokens alike. */
  public static Constraint anchorAt(Intervals intervals) {
    return newAnchor(new Sequence.Text(""), Optional.of(intervals));
  }

  /** This constraint, with its pattern read in another syntax. */
  public Constraint withSyntax(Syntax syntax) {
    return new Constraint(
        kind, pattern, syntax, bothStrands, weight, anchored, intervals, mismatches);
  }

  /** This constraint, with the reverse complement counting as its pattern too. */
  public Constraint onBothStrands() {
    return new Constraint(kind, pattern, syntax, true, weight, anchored, intervals, mismatches);
  }

  /** This constraint, made optional and worth {@code weight} symbols. */
  public Constraint withWeight(int weight) {
    return new Constraint(
        kind,
        pattern,
        syntax,
        bothStrands,
        OptionalInt.of(weight),
        anchored,
        intervals,
        mismatches);
  }

  /** This anchor, occurring wherever at most {@code mismatches} of its positions fail. */
  public Constraint withMismatches(int mismatches) {
    return new Constraint(
        kind, pattern, syntax, bothStrands, weight, anchored, intervals, mismatches);
  }

  private static Constraint newAnchor(Sequence pattern, Optional<Intervals> intervals) {
    return new Constraint(
        Kind.INCLUDE_SUBSTRING,
        pattern,
        Syntax.LITERAL,
        false,
        OptionalInt.empty(),
        true,
        intervals);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

package clcs.solver;

/** One condition on the answer: a pattern that it must or must not contain. */
public record Constraint(Kind kind, Sequence pattern) {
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

  /** Refuses an empty pattern. */
  public Constraint {
    if (pattern.length() == 0) {
      throw new IllegalArgumentException("A pattern needs at least one symbol.");
    }
  }

  /** A constraint whose pattern is text. */
  public Constraint(Kind kind, String pattern) {
    this(kind, new Sequence.Text(pattern));
  }
}

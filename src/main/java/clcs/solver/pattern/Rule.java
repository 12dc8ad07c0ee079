package clcs.solver.pattern;

import clcs.solver.model.Sites;
import java.io.Serializable;
import java.util.List;

/**
 * A constraint on numbered symbols. A checkpoint holds copies of rules, so compare their indexes.
 *
 * @param index the constraint's place in the problem as submitted
 * @param weight what an optional rule is worth, and otherwise 0
 * @param ordered whether it must follow the earlier ordered rules of its kind
 * @param occurrences for an anchor, those of each strand; its pattern then plays no further part
 */
public record Rule(
    int index,
    Kind kind,
    Pattern pattern,
    boolean optional,
    int weight,
    boolean ordered,
    List<Sites> occurrences)
    implements Serializable {
  /** What a rule asks of its pattern. */
  public enum Kind {
    SUBSTRING,
    SUBSEQUENCE,
    ANCHOR,
    NO_SUBSTRING,
    NO_SUBSEQUENCE
  }

  public boolean forbidden() {
    return kind == Kind.NO_SUBSTRING || kind == Kind.NO_SUBSEQUENCE;
  }

  /** Whether there is no answer without the pattern. */
  public boolean mandatory() {
    return !forbidden() && !optional;
  }

  public boolean gapped() {
    return kind == Kind.SUBSEQUENCE || kind == Kind.NO_SUBSEQUENCE;
  }

  public boolean anchor() {
    return kind == Kind.ANCHOR;
  }

  /** Whether each strand is one string, and may lie anywhere in the answer. */
  public boolean literal() {
    return !anchor() && pattern.strands().get(0).word().length > 0;
  }

  /** The string of a literal rule of one strand, and otherwise an empty array. */
  public int[] word() {
    return anchor() || pattern.strands().size() > 1 ? new int[0] : pattern.strands().get(0).word();
  }

  /** The rule as the only one of a problem, where it has no weight and no order. */
  public Rule alone() {
    return new Rule(index, kind, pattern, false, 0, false, occurrences);
  }

  /** The rule that the reversed answer meets, in no order. Not for anchors. */
  public Rule reversed() {
    return new Rule(index, kind, pattern.reversed(), optional, weight, false, occurrences);
  }
}

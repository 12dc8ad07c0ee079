package clcs.wire;

import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.ListJobsRequest;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;

/**
 * Which revision of the contract a request needs. Protobuf ignores the fields that it does not
 * know, so a process of an older revision would answer another question without a word.
 */
public final class Revisions {
  /** The revision that this program knows. The first release knows 0. */
  public static final int CURRENT = 1;

  private Revisions() {}

  /** The oldest revision whose servers and workers do all that this request asks. */
  public static int needed(SubmitRequest request) {
    return request.getExplain() ? 1 : needed(request.getProblem());
  }

  /** The oldest revision whose workers solve this problem as it is meant. */
  public static int needed(Problem problem) {
    boolean newer =
        problem.getOrdered()
            || problem.getAmbiguityValue() != 0
            || problem.getConstraintsList().stream().anyMatch(Revisions::isNewer);
    return newer ? 1 : 0;
  }

  /** The oldest revision whose servers apply all of these filters. */
  public static int needed(ListJobsRequest request) {
    return request.getGroupBatches() || !request.getNameContains().isEmpty() ? 1 : 0;
  }

  private static boolean isNewer(Constraint constraint) {
    return constraint.getKindValue() > ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE_VALUE
        || constraint.getSyntaxValue() > PatternSyntax.PATTERN_SYNTAX_LITERAL_VALUE
        || constraint.getBothStrands()
        || constraint.hasWeight();
  }
}

package clcs.wire;

import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.ListJobsRequest;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;
import java.util.List;

/**
 * Which revision of the contract a request needs. Protobuf ignores the fields that it does not
 * know, so a process of an older revision would answer another question without a word.
 */
public final class Revisions {
  /** The revision that this program knows. Release f5e415f knows 0, and 56fcdbd knows 1. */
  public static final int CURRENT = 2;

  /** The first revision that has scoring. */
  public static final int SCORING = 2;

  /** The gRPC metadata in which a client gives the revision that it knows. */
  public static final String HEADER = "clcs-revision";

  private Revisions() {}

  /** The oldest revision whose servers understand all of this request. */
  public static int needed(SubmitRequest request) {
    Problem problem = request.getProblem();
    if (problem.hasScoring()
        || problem.getConstraintsList().stream().anyMatch(c -> c.getMismatches() != 0)) {
      return 2;
    }
    boolean newer =
        request.getExplain()
            || problem.getOrdered()
            || problem.getAmbiguityValue() != 0
            || problem.getConstraintsList().stream().anyMatch(Revisions::isNewer);
    return newer ? 1 : 0;
  }

  /**
   * The oldest revision whose workers may take this job. Those of revision 1 can prove a wrong
   * answer to a problem that has both an anchor and a required substring. The SQL function
   * problem_revision is the same rule, for the jobs that older processes accept.
   */
  public static int neededToSolve(SubmitRequest request) {
    List<ConstraintKind> kinds =
        request.getProblem().getConstraintsList().stream().map(Constraint::getKind).toList();
    boolean anchored =
        kinds.contains(ConstraintKind.CONSTRAINT_KIND_ANCHOR)
            || kinds.contains(ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT);
    return anchored && kinds.contains(ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING)
        ? 2
        : needed(request);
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

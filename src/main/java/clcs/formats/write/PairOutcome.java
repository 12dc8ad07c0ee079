package clcs.formats.write;

import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.util.Locale;

/**
 * What became of one pair of many.
 *
 * @param result empty unless the pair was decided, and without its answer and witness
 * @param job the id of the pair's job, or empty
 */
public record PairOutcome(Inputs inputs, Status status, Result result, String job, String message) {
  /** What is kept of a pair's problem while it is solved. */
  public record Inputs(String x, String y, int xLength, int yLength, boolean weighted) {
    /** The names and sizes of a problem's inputs. */
    public Inputs(Problem problem) {
      this(
          problem.getX().getName(),
          problem.getY().getName(),
          Messages.length(problem.getX()),
          Messages.length(problem.getY()),
          problem.getConstraintsList().stream().anyMatch(Constraint::hasWeight));
    }

    /** The outcome of a pair that has a result. */
    public PairOutcome decided(String job, Result whole) {
      Result result = whole.toBuilder().clearLcs().clearWitness().clearStatistics().build();
      if (result.getUnproven()) {
        return new PairOutcome(this, Status.UNPROVEN, result, job, Remarks.unproven(result));
      }
      Status status = result.getFeasible() ? Status.SOLVED : Status.INFEASIBLE;
      return new PairOutcome(this, status, result, job, result.getInfeasibleReason());
    }

    /** The outcome of a pair whose solve was stopped. */
    public PairOutcome failed(String job, String message) {
      return new PairOutcome(this, Status.FAILED, Result.getDefaultInstance(), job, message);
    }

    /** The outcome of a pair that is not waited for. */
    public PairOutcome queued(String job) {
      return new PairOutcome(this, Status.QUEUED, Result.getDefaultInstance(), job, "");
    }
  }

  /** How a pair ended. */
  public enum Status {
    SOLVED,
    UNPROVEN,
    INFEASIBLE,
    FAILED,
    QUEUED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The share of the longer input that the answer leaves out. Without constraints, a metric. */
  double distance() {
    int longer = Math.max(inputs.xLength(), inputs.yLength());
    return longer == 0 ? 0 : (double) (longer - result.getLength()) / longer;
  }
}

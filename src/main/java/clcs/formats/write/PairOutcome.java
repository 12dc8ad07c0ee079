package clcs.formats.write;

import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Scoring;
import clcs.wire.Messages;
import java.util.Locale;
import java.util.Optional;

/**
 * What became of one pair of many.
 *
 * @param result empty unless the pair was decided, and without its answer, witness and pairs
 * @param columns present for a scored alignment
 * @param job the id of the pair's job, or empty
 */
public record PairOutcome(
    Inputs inputs,
    Status status,
    Result result,
    Optional<Columns> columns,
    String job,
    String message) {
  /** What is kept of a pair's problem while it is solved. */
  public record Inputs(
      String x, String y, int xLength, int yLength, boolean weighted, Optional<Scoring> scoring) {
    /** The names and sizes of a problem's inputs. */
    public Inputs(Problem problem) {
      this(
          problem.getX().getName(),
          problem.getY().getName(),
          Messages.length(problem.getX()),
          Messages.length(problem.getY()),
          problem.getConstraintsList().stream().anyMatch(Constraint::hasWeight),
          problem.hasScoring() ? Optional.of(problem.getScoring()) : Optional.empty());
    }

    /** The outcome of a pair that has a result. */
    public PairOutcome decided(String job, Result whole) {
      Result.Builder brief = whole.toBuilder().clearLcs().clearWitness().clearStatistics();
      Optional<Columns> columns = Optional.empty();
      if (whole.hasAlignment()) {
        FreeEnds free = scoring.orElseThrow().getFreeEnds();
        columns = Optional.of(ScoredPath.of(xLength, yLength, free, whole).columns());
        brief.getAlignmentBuilder().clearPairs();
      }
      Result result = brief.build();
      if (result.getUnproven()) {
        return new PairOutcome(
            this, Status.UNPROVEN, result, columns, job, Remarks.unproven(result));
      }
      Status status = result.getFeasible() ? Status.SOLVED : Status.INFEASIBLE;
      return new PairOutcome(this, status, result, columns, job, result.getInfeasibleReason());
    }

    /** The outcome of a pair whose solve was stopped. */
    public PairOutcome failed(String job, String message) {
      return new PairOutcome(
          this, Status.FAILED, Result.getDefaultInstance(), Optional.empty(), job, message);
    }

    /** The outcome of a pair that is not waited for. */
    public PairOutcome queued(String job) {
      return new PairOutcome(
          this, Status.QUEUED, Result.getDefaultInstance(), Optional.empty(), job, "");
    }
  }

  /** How a pair ended. */
  public enum Status {
    SOLVED,
    UNPROVEN,
    INFEASIBLE,
    FAILED,
    QUEUED;

    private final String word = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
      return word;
    }
  }

  /** The share of the longer input that the answer leaves out. Without constraints, a metric. */
  double distance() {
    int longer = Math.max(inputs.xLength(), inputs.yLength());
    return longer == 0 ? 0 : (double) (longer - result.getLength()) / longer;
  }

  /** The distance in whole parts of {@code one}, with a half rounded up. */
  int distance(int one) {
    long longer = Math.max(inputs.xLength(), inputs.yLength());
    return longer == 0
        ? 0
        : (int) ((2 * (longer - result.getLength()) * one + longer) / (2 * longer));
  }
}

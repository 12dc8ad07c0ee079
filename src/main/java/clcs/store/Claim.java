package clcs.store;

import clcs.v1.Algorithm;
import clcs.v1.Problem;
import clcs.v1.Progress;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * A worker's right to write to a job, which ends when the job leaves the running state.
 *
 * @param number counts the job's claims, and guards every write
 * @param memoryBytes what the job needs, but no more than the largest budget
 * @param largestBudget the memory budget of the largest live worker
 * @param smallProblem the problem, if it was small enough to come with the claim
 */
public record Claim(
    UUID job,
    String owner,
    int number,
    int attempt,
    Options options,
    History earlier,
    long memoryBytes,
    long largestBudget,
    Optional<Problem> smallProblem) {
  /** How the job was asked to be solved. */
  public record Options(Algorithm algorithm, boolean explain, Optional<Duration> timeout) {}

  /**
   * What earlier claims left.
   *
   * @param bestScore that of the best answer that is kept, if any
   * @param turn how long the job must run, at the least, before it gives way to another owner
   */
  public record History(
      Duration runTime, Progress progress, Optional<Integer> bestScore, Duration turn) {}

  /** How far a job has come, and its running time under all claims. */
  public record Report(Claim claim, Progress progress, Duration runTime) {}
}

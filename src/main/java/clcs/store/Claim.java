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
 * @param earlierRunTime how long the job ran under earlier claims
 * @param memoryBytes what the job needs, but no more than the largest budget
 * @param largestBudget the memory budget of the largest live worker
 * @param smallProblem the problem, if it was small enough to come with the claim
 */
public record Claim(
    UUID job,
    int number,
    int attempt,
    Algorithm algorithm,
    Optional<Duration> timeout,
    Duration earlierRunTime,
    long memoryBytes,
    long largestBudget,
    Optional<Problem> smallProblem) {
  /** How far a job has come, and its running time under all claims. */
  public record Report(Claim claim, Progress progress, Duration runTime) {}
}

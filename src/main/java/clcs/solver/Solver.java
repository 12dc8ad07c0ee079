package clcs.solver;

import clcs.solver.control.Tuning;
import clcs.solver.kernel.Kernels;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a longest common subsequence that meets a problem's constraints, or proves there is none.
 *
 * <pre>{@code
 * var motif = new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "TAC");
 * Result result = new Solver().solve(new Problem("GATTACA", "TAGCATA", List.of(motif)));
 * }</pre>
 *
 * <p>The same problem and algorithm always give the same witness. Configure an instance on one
 * thread; after that, any number of threads may solve with it.
 */
public final class Solver {
  /** The whole grid of two such inputs takes about a millisecond, so it needs no limits. */
  private static final int SHORT_INPUT = 4_000;

  private Algorithm algorithm = Algorithm.AUTO;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long memoryBudget = Runtime.getRuntime().maxMemory() / 10 * 6;
  private Duration timeout = ChronoUnit.FOREVER.getDuration();
  private Progress.@Nullable Listener listener;
  private @Nullable Checkpoints checkpoints;
  private boolean explain;
  private boolean bestEffort;
  private @Nullable Consumer<String> log;

  /** Sets the algorithm. The default is {@link Algorithm#AUTO}. */
  public Solver algorithm(Algorithm algorithm) {
    this.algorithm = algorithm;
    return this;
  }

  /**
   * Sets the most threads for one solve. The default is one a core. Solves in one JVM share the
   * cores: each takes a further thread only while a core is idle.
   */
  public Solver threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + ", and must be at least 1.");
    }
    this.threads = threads;
    return this;
  }

  /** Sets the most working memory for one solve. The default is 60% of the largest heap. */
  public Solver memoryBudget(long bytes) {
    this.memoryBudget = bytes;
    return this;
  }

  /** Sets the longest time for one solve. The default is no limit. */
  public Solver timeout(Duration timeout) {
    this.timeout = timeout;
    return this;
  }

  /** Sets who hears of progress, and may cancel. */
  public Solver listener(Progress.Listener listener) {
    this.listener = listener;
    return this;
  }

  /** Sets where the solve resumes from and saves to. */
  public Solver checkpoints(Checkpoints checkpoints) {
    this.checkpoints = checkpoints;
    return this;
  }

  /** Sets whether results have {@link Result#costs}. The default is false. */
  public Solver explain(boolean explain) {
    this.explain = explain;
    return this;
  }

  /**
   * Sets whether a solve that is stopped returns its best answer, marked unproven, rather than
   * throw. It still throws if it has no answer. The default is false.
   */
  public Solver bestEffort(boolean bestEffort) {
    this.bestEffort = bestEffort;
    return this;
  }

  /**
   * Sets who hears what the search does: a line for each round, on the thread that called the
   * solver. The lines are for people, and their form may change.
   */
  public Solver log(Consumer<String> log) {
    this.log = log;
    return this;
  }

  /**
   * Solves the problem.
   *
   * @throws IllegalArgumentException if the algorithm does not {@link Algorithm#accepts accept} it
   * @throws SolverException if cancelled, or out of time or memory
   */
  public Result solve(Problem problem) {
    return new Solve(problem, settings(), Tuning.DEFAULT, Kernels::current).run();
  }

  /**
   * The proven {@link Result.Found#score score} of the problem alone, which without weights and
   * scoring is the length; absent if there is no answer. For many short pairs it is quicker than
   * {@link #solve}. It ignores {@link #explain} and {@link #bestEffort}.
   *
   * @throws IllegalArgumentException if the algorithm does not {@link Algorithm#accepts accept} it
   * @throws SolverException if cancelled, or out of time or memory
   */
  public OptionalInt score(Problem problem) {
    if (problem.equals(new Problem(problem.x(), problem.y(), List.of()))
        && Math.max(problem.x().length(), problem.y().length()) <= SHORT_INPUT) {
      return OptionalInt.of(new LcsLengths(List.of(problem.y())).of(problem.x(), 0, 1)[0]);
    }
    var settings =
        new Solve.Settings(
            algorithm, threads, memoryBudget, timeout, listener, checkpoints, false, false, log);
    return new Solve(problem, settings, Tuning.DEFAULT, Kernels::current).score();
  }

  Solve.Settings settings() {
    return new Solve.Settings(
        algorithm, threads, memoryBudget, timeout, listener, checkpoints, explain, bestEffort, log);
  }

  /**
   * A memory budget, in bytes, that is enough for most problems of this size. Hard constraints can
   * need far more, which only solving shows.
   */
  public static long typicalMemory(int xLength, int yLength) {
    return (16L << 20) + 64L * ((long) xLength + yLength);
  }

  /**
   * Has the JIT compile the vector kernel, which takes about a second. Until then solves use its
   * scalar twin, so a server calls this once as it starts.
   */
  public static void warmUp() {
    Kernels.warmUp();
  }

  /** Says which kernel this JVM uses, and why if it is the scalar one. */
  public static String kernel() {
    return Kernels.describe();
  }
}

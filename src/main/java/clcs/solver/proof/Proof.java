package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Incumbent;
import clcs.solver.presolve.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the incumbent's bound. Each method splits the answers at a threshold. Those that score
 * less need no argument. The others lie in the threshold's corridor, where a sweep bounds them by
 * the inequality of {@link Lagrangian}. That holds whatever the arguments are: a poor choice gives
 * a weak bound, never a false one.
 */
public final class Proof {
  /** A completion bound may take this many times the room for kept rows. */
  private static final int COMPLETION_ROOM = 64;

  private final PlainLcs plain;
  private final Subproblem subproblem;
  private final Incumbent incumbent;
  private final Control control;

  /** No answer collects more weight. */
  private final int weights;

  /** For an observer: the next sweep, unless it narrows, bounds the answers from a threshold up. */
  record Claim(Proof proof, int threshold) {}

  public Proof(PlainLcs plain, Subproblem subproblem, Incumbent incumbent, Control control) {
    this.plain = plain;
    this.subproblem = subproblem;
    this.incumbent = incumbent;
    this.control = control;
    weights = Weights.collectable(incumbent.rules());
    incumbent.atMost(highest());
  }

  /** The plain LCS length, and all the weight that can be collected. */
  public int highest() {
    return plain.path().length() + weights;
  }

  /**
   * A band that holds every answer that scores {@code threshold} or more. Such an answer has at
   * least that many symbols, less the weights. A jump moves symbols without regard to the fences
   * around anchors, so with jumps the band is that of the pair without fences.
   */
  private Band band(Relaxation relaxation, int threshold) {
    int length = Math.max(0, Math.min(threshold, highest()) - weights);
    return (relaxation.anyJumps() ? plain.unfenced() : plain).band(length);
  }

  /** Sweeps the corridor of a threshold. */
  public Solution sweep(Lagrangian lagrangian, int threshold) {
    Band band = band(lagrangian.relaxation(), threshold);
    return sweep(new Sweep.Task(lagrangian, band, Restriction.NONE, null, null), threshold);
  }

  /**
   * The same, but for the paths alone that a completion bound lets reach {@code aim}. If a row has
   * more than {@code width} states it drops some, and then proves nothing.
   */
  public Solution sweep(Lagrangian lagrangian, CompletionBound completion, int aim, int width) {
    if (!completion.holdsFor(lagrangian) || aim < completion.threshold()) {
      throw new IllegalArgumentException("The completion bound does not hold for this sweep.");
    }
    var goal = new Pruning.Goal(completion, aim, width);
    return sweep(new Sweep.Task(lagrangian, completion.band(), Restriction.NONE, goal, null), aim);
  }

  private Solution sweep(Sweep.Task task, int threshold) {
    control.show(new Claim(this, threshold));
    Solution solution = subproblem.sweep(task);
    if (!solution.narrowed()) {
      incumbent.atMost(Math.max(threshold - 1, solution.score()));
    }
    control.show(solution);
    return solution;
  }

  /**
   * Sweeps the corridor of a threshold from the bottom up. Returns null if the result would be too
   * large to keep, or if the prices are so high that it bounds nothing.
   */
  public @Nullable CompletionBound complete(Lagrangian lagrangian, int threshold) {
    Band band = band(lagrangian.relaxation(), threshold);
    if (CompletionBound.bytes(band)
        > COMPLETION_ROOM * (control.tuning().keptBytes() + (1 << 14))) {
      return null;
    }
    CompletionBound completion =
        CompletionBound.compute(lagrangian, band, threshold, subproblem, control);
    if (completion != null) {
      control.show(completion);
      incumbent.atMost(Math.max(threshold - 1, Solution.score(completion.atStart(lagrangian))));
    }
    return completion;
  }
}

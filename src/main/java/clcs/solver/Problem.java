package clcs.solver;

import java.util.List;

/** Two sequences, and the constraints that their longest common subsequence must all meet. */
public record Problem(Sequence x, Sequence y, List<Constraint> constraints) {
  /** Refuses a mix of text and tokens. */
  public Problem {
    constraints = List.copyOf(constraints);
    Class<?> unit = x.getClass();
    if (!unit.isInstance(y) || !constraints.stream().allMatch(c -> unit.isInstance(c.pattern()))) {
      throw new IllegalArgumentException(
          "The sequences and patterns of a problem must be all text or all tokens.");
    }
  }

  /** A problem on two texts. */
  public Problem(String x, String y, List<Constraint> constraints) {
    this(new Sequence.Text(x), new Sequence.Text(y), constraints);
  }
}

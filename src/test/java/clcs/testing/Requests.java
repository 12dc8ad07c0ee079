package clcs.testing;

import clcs.v1.Algorithm;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Problem;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import java.util.Random;

/** Jobs for tests of the service. */
public final class Requests {
  /** The answer to {@link #tiny}. Without its constraint, the length would be 4. */
  public static final int TINY_LENGTH = 3;

  private Requests() {}

  /** A job that takes no time. */
  public static SubmitRequest.Builder tiny() {
    return of("ABCDXYZ", "XYZABCD", include("YZ"));
  }

  /** A job that runs for very roughly this long. The same argument gives the same problem. */
  public static SubmitRequest.Builder slow(double seconds) {
    int length = (int) Math.sqrt(seconds * 1e9);
    return of(dna(length, 1), dna(length, 2)).setAlgorithm(Algorithm.ALGORITHM_PAPER);
  }

  /** A job on two texts. */
  public static SubmitRequest.Builder of(String x, String y, Constraint... constraints) {
    Problem.Builder problem = Problem.newBuilder().setX(text(x)).setY(text(y));
    for (Constraint constraint : constraints) {
      problem.addConstraints(constraint);
    }
    return SubmitRequest.newBuilder().setProblem(problem);
  }

  /** A required substring. */
  public static Constraint include(String pattern) {
    return Constraint.newBuilder()
        .setKind(ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING)
        .setPattern(text(pattern))
        .build();
  }

  /** Random bases. */
  public static String dna(int length, long seed) {
    StringBuilder bases = new StringBuilder(length);
    new Random(seed).ints(length, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    return bases.toString();
  }

  private static Sequence text(String value) {
    return Sequence.newBuilder().setText(value).build();
  }
}

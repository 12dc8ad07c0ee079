package clcs.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Some constraints that have no answer together. It starts from all of them, and drops ever smaller
 * groups whenever the rest still has none.
 *
 * @param minimal whether it is proven that none can be dropped
 */
record Conflict(List<Integer> indexes, boolean minimal) {
  /** {@code solvable} is absent where it ran out of time or memory. */
  static Conflict of(Problem problem, Function<Problem, Optional<Boolean>> solvable) {
    List<Constraint> constraints = problem.constraints();
    List<Integer> kept =
        IntStream.range(0, constraints.size())
            .filter(index -> constraints.get(index).weight().isEmpty())
            .boxed()
            .toList();
    boolean minimal = true;
    for (int group = Integer.highestOneBit(Math.max(1, kept.size() - 1)); group > 0; group /= 2) {
      // From the end, so that the conflict is among the earliest constraints that have one.
      for (int end = kept.size(); end > 0; end -= group) {
        List<Integer> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - group), end).clear();
        Optional<Boolean> outcome =
            rest.isEmpty() ? Optional.of(true) : solvable.apply(with(problem, rest));
        kept = outcome.orElse(true) ? kept : rest;
        minimal &= group > 1 || outcome.isPresent();
      }
    }
    return new Conflict(kept, minimal);
  }

  private static Problem with(Problem problem, List<Integer> indexes) {
    List<Constraint> constraints = indexes.stream().map(problem.constraints()::get).toList();
    // Scores rank the alignments, and make none invalid: any common subsequence of matches can be
    // joined up by gaps alone. So the quicker LCS decides whether there is an answer.
    return new Problem(
        problem.x(), problem.y(), constraints, problem.ordered(), problem.ambiguity());
  }
}

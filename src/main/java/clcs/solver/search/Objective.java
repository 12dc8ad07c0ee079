package clcs.solver.search;

import clcs.solver.engine.Answer;
import clcs.solver.engine.Incumbent;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import clcs.solver.presolve.Presolve;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a solve maximises: the length of a common subsequence, or the score of an alignment. It
 * holds all that the {@link Search} needs to know of the difference, and the <i>plain</i> optimum,
 * the one under no rules, which every search of the pair shares.
 */
public interface Objective extends AutoCloseable {
  /**
   * What an engine did in one round of a search.
   *
   * @param answer null if the engine closed the incumbent. Otherwise one that is best under the
   *     rules that the engine took on, and so breaks another.
   */
  record Round(String method, @Nullable Answer answer) {}

  Pair pair();

  /** In place of a score where there is no answer. It is below every real one. */
  int noScore();

  /** The plain optimum's score, if that has been worked out. */
  OptionalInt knownScore();

  /** The plain optimum's score. */
  int plainScore();

  /**
   * Solves under rules that are {@link Presolve#essential}, and not {@link Presolve#refute
   * refuted}. That leaves the plain score known, if there is an answer.
   *
   * @param onAnswer hears of valid answers as they are found
   */
  Verdict solve(List<Rule> rules, Consumer<Answer> onAnswer);

  /** What results call the method, if the plain optimum settles the problem. */
  String plainMethod();

  /**
   * The plain optimum, as the first step of a search.
   *
   * @param onDraft hears of a good path, if finding the best will take long
   */
  Path plainPath(Incumbent incumbent, Consumer<Path> onDraft);

  Round round(List<Rule> enforced, Answer last, Incumbent incumbent);

  /** A path with just the matches of a subsequence, which otherwise keeps to the original's way. */
  Path through(Path subsequence, Path original);

  @Override
  void close();
}

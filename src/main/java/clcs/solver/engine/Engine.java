package clcs.solver.engine;

import clcs.solver.corridor.PlainLcs;
import clcs.solver.pattern.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exact method for some rules. The search knows no more of an engine than this. */
public interface Engine {
  /**
   * One round of the search.
   *
   * @param enforced the rules that earlier answers broke. An engine may take on others too.
   * @param last the answer of the round before
   */
  record Task(PlainLcs plain, List<Rule> enforced, Answer last, Incumbent incumbent) {}

  /** What results call it. */
  String name();

  /** Whether it can solve the task, and is the one to. */
  boolean suits(Task task);

  /**
   * Offers the incumbent its answers and its bounds.
   *
   * @return null if that closed the incumbent. Otherwise an answer that is best under the rules
   *     that the engine took on, and so breaks another.
   */
  @Nullable Answer solve(Task task);
}

package clcs.solver.engine;

import clcs.solver.model.Box;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * The choices that a path alone does not show, by rule index: which site each anchor takes, and
 * which of the ordered substrings are kept.
 */
public record Claims(Map<Integer, Claim> byRule) implements Serializable {
  /** Where a rule is met, and by which of its strands. */
  public record Claim(Box box, int strand) implements Serializable {
    /** That of an ordered substring, whose place the path shows. */
    public static final Claim KEPT = new Claim(new Box(0, 0, 0, 0), 0);
  }

  /** No choices yet. */
  public Claims() {
    this(new HashMap<>());
  }
}

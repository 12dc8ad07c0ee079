package clcs.solver.proof;

import clcs.solver.model.Box;
import clcs.solver.pattern.Deadlines;
import org.jspecify.annotations.Nullable;

/**
 * Limits that a heuristic puts on a sweep, to make it quick. They may exclude the best answer, so
 * {@link Proof} takes none. The default methods limit nothing.
 */
public interface Restriction {
  Restriction NONE = new Restriction() {};

  /**
   * A stretch of a known path that a sweep follows from the top of one block to that of another.
   */
  record Shortcut(int toBlock, Box box, int symbols) {}

  /** What takes the place of sweeping this block, if anything does. */
  default @Nullable Shortcut shortcut(int block) {
    return null;
  }

  /** Whether a required rule may be met in this block. */
  default boolean tries(int slot, int block) {
    return true;
  }

  /** The first such block from this one on. */
  default int nextTry(int slot, int block) {
    return block;
  }

  /** Whether a rule's site may have these rows. */
  default boolean allows(int slot, int top, int bottom) {
    return true;
  }

  /** The last row in which a rule is tried. */
  default int lastRow(int slot) {
    return Deadlines.NEVER;
  }
}

package clcs.solver.proof;

import clcs.solver.pattern.Product;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A step of a path other than a plain one.
 *
 * @param target the state that it leads to
 * @param symbols what it adds to the answer
 * @param met the slots of the rules that it meets
 * @param site that of the anchor that it completes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Move(int target, int[] symbols, int[] met, Product.@Nullable Site site)
    implements Serializable {
  /** The path passes a cell. */
  static final Move WAYPOINT = new Move(Product.NONE, new int[0], new int[0], null);

  /** The path takes a {@link Restriction.Shortcut}. */
  static final Move SHORTCUT = new Move(Product.NONE - 1, new int[0], new int[0], null);

  public boolean shortcut() {
    return target == SHORTCUT.target;
  }
}

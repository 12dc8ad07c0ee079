package clcs.solver.corridor;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A pair of inputs, ready for bit-parallel sweeps in both directions.
 *
 * <p>pre(i, j) is the plain LCS length of the prefixes before cell (i, j), and suf(i, j) that of
 * the suffixes after it. A backward sweep is a forward sweep of the reversed inputs, where cell (i,
 * j) is cell (rows - i, columns - j): the mirror.
 */
public final class Grid {
  public static final String PURPOSE = "the indexes of the inputs";

  private final Pair pair;
  private final Control control;
  final Sweeper forward;
  private final Memory.Lease memory;
  private @Nullable Sweeper backward;

  /** The masks are charged to {@code memory}. */
  public Grid(Pair pair, Control control, Memory.Lease memory) {
    this.pair = pair;
    this.control = control;
    this.memory = memory;
    forward = new Sweeper(pair, memory);
    control.poll(pair.rows());
  }

  /** Made on first use, which close inputs seldom come to. Only the solve's own thread may ask. */
  Sweeper backward() {
    if (backward == null) {
      memory.add(Integer.BYTES * ((long) rows() + columns()));
      backward = new Sweeper(pair.reversed(), memory);
    }
    return backward;
  }

  public Pair pair() {
    return pair;
  }

  /** The pair, or with {@code mirrored} both of its inputs back to front. */
  public Pair pair(boolean mirrored) {
    return mirrored ? backward().pair : pair;
  }

  public Control control() {
    return control;
  }

  public int rows() {
    return pair.rows();
  }

  public int columns() {
    return pair.columns();
  }

  Box whole() {
    return new Box(0, 0, rows(), columns());
  }

  Box mirror(Box box) {
    return new Box(
        rows() - box.bottom(), columns() - box.right(), rows() - box.top(), columns() - box.left());
  }

  Outline mirror(Outline outline) {
    return new Outline.Mirrored(outline, rows(), columns());
  }
}

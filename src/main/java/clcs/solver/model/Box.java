package clcs.solver.model;

import java.io.Serializable;

/** The cells from (top, left) to (bottom, right), both included. */
public record Box(int top, int left, int bottom, int right) implements Serializable {
  public int rows() {
    return bottom - top;
  }

  /** The box with its rows as columns. */
  public Box transposed() {
    return new Box(/* top= */ left, /* left= */ top, /* bottom= */ right, /* right= */ bottom);
  }

  public int columns() {
    return right - left;
  }
}

package clcs.solver.model;

import java.io.Serializable;

/** The cells from (top, left) to (bottom, right), both included. */
public record Box(int top, int left, int bottom, int right) implements Serializable {
  public int rows() {
    return bottom - top;
  }

  public int columns() {
    return right - left;
  }
}

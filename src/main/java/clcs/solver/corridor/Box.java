package clcs.solver.corridor;

import java.io.Serializable;

/** The cells from (top, left) to (bottom, right), both included. */
public record Box(int top, int left, int bottom, int right) implements Serializable {
  int rows() {
    return bottom - top;
  }

  int columns() {
    return right - left;
  }
}

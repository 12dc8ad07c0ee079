package clcs.solver.prices;

import java.io.Serializable;

/** A jump that stopped at a cell, short of a joint. It enters the trail only if it is used. */
final class Head implements Serializable {
  static final int BYTES = 72;

  private static final long serialVersionUID = 1L;

  final Move move;
  final int slot;
  final int top;
  final int left;
  final int row;
  final int column;
  long value;
  boolean recorded;

  Head(Move move, int slot, int top, int left, int row, int column) {
    this.move = move;
    this.slot = slot;
    this.top = top;
    this.left = left;
    this.row = row;
    this.column = column;
  }
}

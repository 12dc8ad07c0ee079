package clcs.solver.paper;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The DP of Zhu, Wang, Wu and Wang, "An efficient dynamic programming algorithm for the generalized
 * LCS problem with multiple substring inclusive constraints": every cell, in every state.
 *
 * <p>It departs from the printed algorithm where that is wrong. On the boundary only the start
 * state is alive, and a cell takes the maximum over up, left and all incoming transitions. In place
 * of the whole table it keeps two rows, and recovers the witness by Hirschberg's halving, which
 * doubles the time: 2 x rows x columns x states in all.
 */
public final class PaperDp {
  private static final int ANY_ACCEPTING = -1;

  private final Pair pair;
  private final Control control;
  private final StateTable table;
  private final State state;

  /** A part of the grid, to be crossed from one state to another. */
  private record Piece(int top, int left, int bottom, int right, int from, int to)
      implements Serializable {}

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The pieces still to solve, top first. */
    final List<Piece> pieces = new ArrayList<>();

    final Path path = new Path();
    @Nullable DenseRow down;
    @Nullable DenseRow up;
    long tracedCells;

    State(Piece whole) {
      pieces.add(whole);
    }
  }

  private PaperDp(Pair pair, Control control, StateTable table, State state) {
    this.pair = pair;
    this.control = control;
    this.table = table;
    this.state = state;
  }

  /** A longest answer, or empty if there is none. */
  public static Optional<Path> solve(Pair pair, List<Rule> rules, Control control) {
    try (Memory.Lease states = control.memory().lease("the states of the paper's automaton")) {
      StateTable table = new StateTable(rules, control, states);
      Piece whole = new Piece(0, 0, pair.rows(), pair.columns(), StateTable.START, ANY_ACCEPTING);
      control.meter().begin(Meter.Stage.SOLVING, pair.rows(), 1);
      try (Memory.Lease rows =
              control.memory().lease("rows of " + table.size() + " states a cell");
          Journal.Frame<State> frame =
              control.journal().enter(State.class, () -> new State(whole))) {
        rows.hold(2 * DenseRow.bytes(pair.columns(), table.size()));
        return new PaperDp(pair, control, table, frame.state()).solve(whole);
      }
    }
  }

  private Optional<Path> solve(Piece whole) {
    if (state.pieces.contains(whole)) {
      int length = split(whole, true);
      if (length < 0) {
        return Optional.empty();
      }
      control.meter().atMost(length);
    }
    control.meter().begin(Meter.Stage.TRACING, pair.rows(), 0);
    while (!state.pieces.isEmpty()) {
      split(state.pieces.get(state.pieces.size() - 1), false);
    }
    return Optional.of(state.path);
  }

  /** Replaces the last piece by its halves, or by its match. Returns the best length across it. */
  private int split(Piece piece, boolean whole) {
    int columns = piece.right() - piece.left();
    int rows = piece.bottom() - piece.top();
    int middle = piece.top() + (rows + 1) / 2;
    IntPredicate ends = q -> piece.to() == ANY_ACCEPTING ? table.accepts(q) : q == piece.to();
    if (state.down == null || state.up == null) {
      state.down = new DenseRow(columns, table.size(), q -> q == piece.from(), piece.left(), true);
      state.up = new DenseRow(columns, table.size(), ends, piece.right() - 1, false);
    }
    DenseRow down = state.down;
    DenseRow up = state.up;
    while (down.rows() + up.rows() < rows) {
      boolean forward = piece.top() + down.rows() < middle;
      int left = forward ? middle - piece.top() - down.rows() : piece.bottom() - middle - up.rows();
      int[] symbols = new int[Math.min(left, DenseRow.ROWS_AT_ONCE)];
      int first = forward ? piece.top() + down.rows() : piece.bottom() - 1 - up.rows();
      Arrays.setAll(symbols, k -> pair.x()[forward ? first + k : first - k]);
      (forward ? down : up).advance(pair.y(), symbols, table, control::poll);
      state.tracedCells += whole ? 0 : (long) columns * symbols.length;
      control.rowsDone(
          whole
              ? down.rows() + up.rows()
              : Math.min(pair.rows(), state.tracedCells / pair.columns()));
      control.safepoint(table.size());
    }
    state.down = null;
    state.up = null;
    state.pieces.remove(state.pieces.size() - 1);
    return divide(piece, middle, down, up);
  }

  private int divide(Piece piece, int middle, DenseRow down, DenseRow up) {
    int columns = piece.right() - piece.left();
    int before = 0;
    int after = -1;
    int column = 0;
    int via = 0;
    for (int offset = 0; offset <= columns; offset++) {
      int[] prefix = down.at(offset);
      int[] suffix = up.at(columns - offset);
      for (int q = 0; q < prefix.length; q++) {
        if (prefix[q] >= 0 && suffix[q] >= 0 && prefix[q] + suffix[q] > before + after) {
          before = prefix[q];
          after = suffix[q];
          column = piece.left() + offset;
          via = q;
        }
      }
      control.poll(prefix.length);
    }
    if (before > 0 && middle == piece.bottom()) {
      // One row, and the first column to reach its best length is just after the match.
      state.path.prepend(piece.top(), column - 1, 1);
    } else if (before > 0) {
      state.pieces.add(new Piece(piece.top(), piece.left(), middle, column, piece.from(), via));
    }
    if (after > 0) {
      state.pieces.add(new Piece(middle, column, piece.bottom(), piece.right(), via, piece.to()));
    }
    return before + after;
  }
}

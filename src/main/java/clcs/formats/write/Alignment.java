package clcs.formats.write;

import clcs.formats.Printable;
import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The summary, and then every symbol of both inputs, with those of the answer paired. */
final class Alignment {
  /**
   * One symbol of either input, or of both.
   *
   * @param xSymbol empty if X has none here
   * @param ySymbol empty if Y has none here
   * @param x how many symbols of X come before it
   * @param y how many symbols of Y come before it
   * @param constraints the numbers of the required patterns that it helps to spell
   */
  record Column(
      Side side, String xSymbol, String ySymbol, int x, int y, Set<Integer> constraints) {}

  /** Puts columns on the page. */
  interface Layout {
    void add(Column column) throws IOException;

    default void finish() throws IOException {}
  }

  private Alignment() {}

  static void print(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    Summary.print(problem, result, out);
    if (!result.getFeasible()) {
      return;
    }
    List<String> x = Symbols.split(problem.getX());
    List<String> y = Symbols.split(problem.getY());
    int digits = Integer.toString(Math.max(x.size(), y.size())).length();
    boolean lines = Symbols.areLines(problem.getX());
    Layout layout =
        lines
            ? listing(digits, out.append('\n'))
            : new WrappedLayout(digits, problem.getX().hasTokens(), out);
    Marks marks = new Marks(problem, result);
    int z = 0;
    for (Edit edit : Edit.script(problem, result, lines ? Pairing.GAPS : pairing)) {
      Side side = edit.side();
      for (int step = 0; step < edit.length(); step++) {
        int i = edit.xStart() + (side == Side.Y_ONLY ? 0 : step);
        int j = edit.yStart() + (side == Side.X_ONLY ? 0 : step);
        String above = side == Side.Y_ONLY ? "" : x.get(i);
        String below = side == Side.X_ONLY ? "" : y.get(j);
        Set<Integer> constraints =
            switch (side) {
              case BOTH -> marks.at(z++);
              case CHANGED -> marks.around(i, j);
              case X_ONLY, Y_ONLY -> Set.of();
            };
        layout.add(new Column(side, above, below, i, j, constraints));
      }
    }
    layout.finish();
  }

  /** Lines are too long to stand side by side, so each has a row, with its number in X and Y. */
  private static Layout listing(int digits, Appendable out) {
    String row = "%" + digits + "s %" + digits + "s %s %s%s\n";
    return column ->
        out.append(
            row.formatted(
                column.side() == Side.Y_ONLY ? "" : column.x() + 1,
                column.side() == Side.X_ONLY ? "" : column.y() + 1,
                switch (column.side()) {
                  case BOTH -> column.constraints().isEmpty() ? " " : "^";
                  case X_ONLY, CHANGED -> "-";
                  case Y_ONLY -> "+";
                },
                Printable.line(
                    (column.side() == Side.Y_ONLY ? column.ySymbol() : column.xSymbol())
                        .replace("\t", "    ")),
                column.constraints().isEmpty() ? "" : "  " + Marks.label(column.constraints())));
  }
}

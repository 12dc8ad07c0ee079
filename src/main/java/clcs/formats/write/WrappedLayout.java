package clcs.formats.write;

import clcs.formats.Printable;
import clcs.formats.write.Alignment.Column;
import clcs.formats.write.Edit.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * X above Y, in numbered blocks.
 *
 * <pre>
 * X 1 GATTAC-A 7
 *       | || |
 * Y 1 --T-ACTA 5
 *       ^ ^^    #1
 * </pre>
 */
final class WrappedLayout implements Alignment.Layout {
  private static final int WIDTH = 60;

  private final int digits;
  private final String separator;
  private final Appendable out;
  private final List<Column> block = new ArrayList<>();
  private int used;

  WrappedLayout(int digits, boolean words, Appendable out) {
    this.digits = digits;
    this.separator = words ? " " : "";
    this.out = out;
  }

  @Override
  public void add(Column column) throws IOException {
    int width = width(column) + separator.length();
    if (used + width > WIDTH) {
      finish();
    }
    block.add(column);
    used += width;
  }

  @Override
  public void finish() throws IOException {
    if (block.isEmpty()) {
      return;
    }
    StringBuilder x = new StringBuilder();
    StringBuilder bars = new StringBuilder();
    StringBuilder y = new StringBuilder();
    StringBuilder carets = new StringBuilder();
    Set<Integer> constraints = new TreeSet<>();
    for (Column column : block) {
      int width = width(column);
      x.append(column.side() == Side.Y_ONLY ? "-".repeat(width) : padded(column.xSymbol(), width))
          .append(separator);
      bars.append((column.side() == Side.BOTH ? "|" : " ").repeat(width)).append(separator);
      y.append(column.side() == Side.X_ONLY ? "-".repeat(width) : padded(column.ySymbol(), width))
          .append(separator);
      carets.append((column.constraints().isEmpty() ? " " : "^").repeat(width)).append(separator);
      constraints.addAll(column.constraints());
    }
    Column first = block.get(0);
    Column last = block.get(block.size() - 1);
    out.append('\n');
    numbered("X", first.x(), x, last.x() + (last.side() == Side.Y_ONLY ? 0 : 1));
    indented(bars.toString());
    numbered("Y", first.y(), y, last.y() + (last.side() == Side.X_ONLY ? 0 : 1));
    if (!constraints.isEmpty()) {
      indented(carets + " " + Marks.label(constraints));
    }
    block.clear();
    used = 0;
  }

  private static int width(Column column) {
    return Math.max(
        Table.width(Printable.line(column.xSymbol())),
        Table.width(Printable.line(column.ySymbol())));
  }

  private static String padded(String symbol, int width) {
    String shown = Printable.line(symbol);
    return shown + " ".repeat(width - Table.width(shown));
  }

  /** A row of gaps alone repeats the position before it at both ends. */
  private void numbered(String name, int start, CharSequence row, int end) throws IOException {
    String first = Integer.toString(Math.min(start + 1, end));
    out.append(name).append(" ".repeat(1 + digits - first.length())).append(first);
    out.append(' ').append(row).append(' ').append(Integer.toString(end)).append('\n');
  }

  private void indented(String row) throws IOException {
    out.append((" ".repeat(digits + 3) + row).stripTrailing()).append('\n');
  }
}

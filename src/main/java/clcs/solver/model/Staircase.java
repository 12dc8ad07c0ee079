package clcs.solver.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The corners of some anchors' sites, which all lie on one monotone line through the grid. */
public final class Staircase {
  /** Row and column in one number. */
  private final TreeSet<Long> corners = new TreeSet<>();

  /** Whether one line can pass the site's two corners too. */
  public boolean admits(Box site) {
    return admits(site.top(), site.left()) && admits(site.bottom(), site.right());
  }

  private boolean admits(int row, int column) {
    Long before = corners.floor(corner(row, column));
    Long after = corners.ceiling(corner(row, column));
    return (before == null || before.intValue() <= column)
        && (after == null || after.intValue() >= column);
  }

  public void add(Box site) {
    corners.add(corner(site.top(), site.left()));
    corners.add(corner(site.bottom(), site.right()));
  }

  public boolean isEmpty() {
    return corners.isEmpty();
  }

  /** The boxes between neighbouring corners, from the grid's first cell to its last. */
  public List<Box> boxes(int rows, int columns) {
    List<Box> boxes = new ArrayList<>();
    int row = 0;
    int column = 0;
    for (long corner : corners) {
      boxes.add(new Box(row, column, (int) (corner >> Integer.SIZE), (int) corner));
      row = (int) (corner >> Integer.SIZE);
      column = (int) corner;
    }
    boxes.add(new Box(row, column, rows, columns));
    return boxes;
  }

  private static long corner(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }
}

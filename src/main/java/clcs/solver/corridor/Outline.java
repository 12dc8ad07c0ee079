package clcs.solver.corridor;

import clcs.solver.model.Box;

/** The columns that a sweep must cover in each row. Neither edge moves left further down. */
interface Outline {
  /** Every column. */
  Outline WHOLE = new Diagonals(0, -Integer.MAX_VALUE, Integer.MAX_VALUE);

  int first(int row);

  int last(int row);

  /** The columns from {@code left} to {@code right} of the line {@code slope * row}. */
  record Diagonals(double slope, int left, int right) implements Outline {
    @Override
    public int first(int row) {
      return (int) (slope * row) + left;
    }

    @Override
    public int last(int row) {
      return (int) (slope * row) + right;
    }
  }

  /** The part of an outline inside a box. */
  record Clipped(Outline outline, Box box) implements Outline {
    @Override
    public int first(int row) {
      return clip(outline.first(row));
    }

    @Override
    public int last(int row) {
      return clip(outline.last(row));
    }

    private int clip(int column) {
      return Math.max(box.left(), Math.min(box.right(), column));
    }

    /** The mean number of columns in a row, from a sample of rows. */
    int width() {
      int samples = Math.min(64, box.rows() + 1);
      long sum = 0;
      for (int sample = 0; sample < samples; sample++) {
        int row = box.top() + (int) (box.rows() * (2L * sample + 1) / (2L * samples));
        sum += last(row) - first(row);
      }
      return (int) (sum / samples);
    }
  }

  /** An outline as the backward sweep sees it. */
  record Mirrored(Outline outline, int rows, int columns) implements Outline {
    @Override
    public int first(int row) {
      return columns - outline.last(rows - row);
    }

    @Override
    public int last(int row) {
      return columns - outline.first(rows - row);
    }
  }
}

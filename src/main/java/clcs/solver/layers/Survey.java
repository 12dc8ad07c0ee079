package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Strip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One walk down a corridor. It finds the exact edges of every row, and the sites that an answer of
 * the corridor's length could use: those where pre + the motif's length + suf reaches it.
 */
final class Survey implements Serializable {
  static final String PURPOSE = "the places where the motifs could go";
  private static final long serialVersionUID = 1L;
  private static final int ROW_WORK = 60;

  /** With a site in this many cells, a motif is so common that the automaton is cheaper. */
  private static final int CROWDED = 64;

  /** The first and last column of the corridor in each row. */
  final int[] first;

  final int[] last;

  final List<Site> sites = new ArrayList<>();

  /** For each motif, the windows in X that have started and not yet ended, oldest first. */
  private final List<List<Opening>> openings = new ArrayList<>();

  private final int[] nextWindow;
  private long openValues;
  private long cells;
  private int row;

  /** A window in X, with pre at its start for each window in Y from {@code firstInY} on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot for a list.
  private record Opening(int inX, int firstInY, int[] pre) implements Serializable {}

  private Survey(int rows, int motifs) {
    first = new int[rows + 1];
    last = new int[rows + 1];
    nextWindow = new int[motifs];
    for (int motif = 0; motif < motifs; motif++) {
      openings.add(new ArrayList<>());
    }
  }

  /** Stops early, incomplete, if there are many sites and they are crowded. */
  static Survey of(Grid grid, Corridor corridor, List<Motif> motifs) {
    Control control = grid.control();
    int manySites = control.tuning().manySites();
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), 10);
    try (Memory.Lease memory = control.memory().lease(PURPOSE)) {
      memory.hold(2L * Integer.BYTES * grid.rows());
      try (Journal.Frame<Survey> frame =
              control.journal().enter(Survey.class, () -> new Survey(grid.rows(), motifs.size()));
          Strip strip = new Strip(grid, corridor)) {
        Survey survey = frame.state();
        while (!survey.complete() && (survey.sites.size() <= manySites || !survey.crowded())) {
          control.safepoint(survey.visitRow(strip, motifs, corridor.threshold()));
          control.rowsDone(survey.row - 1L);
          memory.hold(survey.bytes());
        }
        return survey;
      }
    }
  }

  boolean complete() {
    return row == first.length;
  }

  private boolean crowded() {
    return sites.size() >= cells / CROWDED;
  }

  long bytes() {
    return Integer.BYTES * (2L * first.length + openValues) + (long) Site.BYTES * sites.size();
  }

  long cells() {
    return cells;
  }

  /** Returns the work done. */
  private long visitRow(Strip strip, List<Motif> motifs, int threshold) {
    strip.moveTo(row);
    findEdges(strip);
    long work = ROW_WORK;
    for (int index = 0; index < nextWindow.length; index++) {
      Motif motif = motifs.get(index);
      List<Opening> open = openings.get(index);
      if (!open.isEmpty() && motif.inX.end(open.get(0).inX()) == row) {
        work += close(open.remove(0), index, motif, strip, threshold);
      }
      if (nextWindow[index] < motif.inX.count() && motif.inX.start(nextWindow[index]) == row) {
        open(nextWindow[index]++, motif, strip, open);
      }
    }
    row++;
    return work;
  }

  /** The corridor is a union of paths, so its edges only move right. */
  private void findEdges(Strip strip) {
    int left = row == 0 ? 0 : first[row - 1];
    for (int surplus; (surplus = strip.surplus(row, left)) < 0; ) {
      left -= surplus;
    }
    int right = Math.max(left, row == 0 ? 0 : last[row - 1]);
    for (int surplus; right < strip.last() && (surplus = strip.surplus(row, right + 1)) >= 0; ) {
      right = Math.min(strip.last(), right + 1 + surplus);
    }
    first[row] = left;
    last[row] = right;
    cells += right - left + 1;
  }

  private void open(int inX, Motif motif, Strip strip, List<Opening> open) {
    int firstInY = motif.inY.startingBefore(first[row]);
    int[] pre = new int[motif.inY.startingBefore(last[row] + 1) - firstInY];
    for (int k = 0; k < pre.length; k++) {
      pre[k] = strip.pre(row, motif.inY.start(firstInY + k));
    }
    if (pre.length > 0) {
      open.add(new Opening(inX, firstInY, pre));
      openValues += pre.length;
    }
  }

  private long close(Opening opening, int index, Motif motif, Strip strip, int threshold) {
    int[] pre = opening.pre();
    for (int k = 0; k < pre.length; k++) {
      int inY = opening.firstInY() + k;
      int right = motif.inY.end(inY);
      if (right >= first[row] && right <= last[row]) {
        int best = pre[k] + motif.length() + strip.suf(row, right);
        if (best >= threshold) {
          int top = motif.inX.start(opening.inX());
          sites.add(
              new Site(index, opening.inX(), inY, top, motif.inY.start(inY), row, right, best));
        }
      }
    }
    openValues -= pre.length;
    return 8L * pre.length;
  }
}

package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Strip;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One walk down a corridor. It finds the edges of every row, and the sites that an answer of the
 * corridor's length could use: those where pre + the motif's length + suf reaches it.
 */
final class Survey implements Serializable {
  static final String PURPOSE = "the places where the motifs could go";
  private static final long serialVersionUID = 1L;
  private static final int ROW_WORK = 40;
  private static final int ROWS_PER_EDGE = 16;

  /** With a site in this many cells, a motif is so common that the automaton is cheaper. */
  private static final int CROWDED = 64;

  /** For each row, columns at or just outside the two edges of the corridor. */
  final int[] first;

  final int[] last;

  transient List<Site> sites = new ArrayList<>();

  /** For each motif, the windows in X that have started and not yet ended, oldest first. */
  private final List<List<Opening>> openings = new ArrayList<>();

  /** For each motif: the next windows to start, and the next row in which one starts or ends. */
  private final int[] nextInX;

  private final int[] nextInY;
  private final int[] nextEvent;
  private int leftEdge;
  private long openValues;
  private long cells;
  private int row;

  /** A window in X, with pre at its start for each window in Y from {@code firstInY} on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot for a list.
  private record Opening(int inX, int firstInY, int[] pre) implements Serializable {}

  private Survey(int rows, int motifs) {
    first = new int[rows + 1];
    last = new int[rows + 1];
    nextInX = new int[motifs];
    nextInY = new int[motifs];
    nextEvent = new int[motifs];
    for (int motif = 0; motif < motifs; motif++) {
      openings.add(new ArrayList<>());
    }
  }

  /** Stops early, incomplete, if there are many sites and they are crowded. */
  static Survey of(Grid grid, Corridor corridor, List<Motif> motifs) {
    Control control = grid.control();
    int manySites = control.tuning().manySites();
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), 4);
    try (Memory.Lease memory = control.memory().lease(PURPOSE)) {
      memory.hold(2L * Integer.BYTES * grid.rows());
      try (Journal.Frame<Survey> frame =
              control.journal().enter(Survey.class, () -> new Survey(grid.rows(), motifs.size()));
          Strip strip = new Strip(grid, corridor)) {
        Survey survey = frame.state();
        while (!survey.complete() && (survey.sites.size() <= manySites || !survey.crowded())) {
          control.safepoint(survey.visitRows(strip, motifs, corridor.threshold()));
          control.skipTo(survey.row - 1L);
          memory.hold(survey.bytes());
        }
        return survey;
      }
    }
  }

  /** Millions of sites are saved many times faster as plain numbers than as objects. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(sites.size());
    for (Site site : sites) {
      site.write(out);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    sites = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      sites.add(Site.read(in));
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

  /** Visits the next few rows, and returns the work done. */
  private long visitRows(Strip strip, List<Motif> motifs, int threshold) {
    strip.moveTo(row);
    int end = Math.min(strip.bottom(), row + ROWS_PER_EDGE - 1);
    findEdges(strip, end);
    long work = (long) ROW_WORK * (end + 1 - row);
    for (; row <= end; row++) {
      for (int index = 0; index < nextEvent.length; index++) {
        if (nextEvent[index] == row) {
          work += visitMotif(index, motifs.get(index), strip, threshold);
        }
      }
    }
    return work;
  }

  /**
   * The corridor is a union of paths, so its edges only move right. The rows down to {@code end}
   * thus lie between the left edge of the row above them and the right edge of the last.
   */
  private void findEdges(Strip strip, int end) {
    int right = strip.last();
    for (int surplus; (surplus = strip.surplus(end, right)) < 0; ) {
      right += surplus;
    }
    Arrays.fill(first, row, end + 1, leftEdge);
    Arrays.fill(last, row, end + 1, right);
    cells += (end + 1L - row) * (right + 1 - leftEdge);
    for (int surplus; (surplus = strip.surplus(end, leftEdge)) < 0; ) {
      leftEdge -= surplus;
    }
  }

  private long visitMotif(int index, Motif motif, Strip strip, int threshold) {
    long work = 0;
    List<Opening> open = openings.get(index);
    if (!open.isEmpty() && motif.inX.end(open.get(0).inX()) == row) {
      work = close(open.remove(0), index, motif, strip, threshold);
    }
    if (motif.inX.start(nextInX[index]) == row) {
      open(index, motif, strip);
    }
    int nextEnd = open.isEmpty() ? Integer.MAX_VALUE : motif.inX.end(open.get(0).inX());
    nextEvent[index] = Math.min(nextEnd, motif.inX.start(nextInX[index]));
    return work;
  }

  private void open(int index, Motif motif, Strip strip) {
    while (motif.inY.start(nextInY[index]) < first[row]) {
      nextInY[index]++;
    }
    int firstInY = nextInY[index];
    int count = 0;
    while (motif.inY.start(firstInY + count) <= last[row]) {
      count++;
    }
    int[] pre = new int[count];
    for (int k = 0; k < count; k++) {
      pre[k] = strip.pre(row, motif.inY.start(firstInY + k));
    }
    int inX = nextInX[index]++;
    if (count > 0) {
      openings.get(index).add(new Opening(inX, firstInY, pre));
      openValues += count;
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

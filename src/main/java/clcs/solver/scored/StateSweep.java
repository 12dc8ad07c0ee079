package clcs.solver.scored;

import static clcs.solver.scored.Entries.BEST;
import static clcs.solver.scored.Entries.DOWN;
import static clcs.solver.scored.Entries.RIGHT;
import static clcs.solver.scored.Row.UNREACHED;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.model.Pair;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Deadlines;
import clcs.solver.pattern.Product;
import clcs.solver.scored.Histories.Kind;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gotoh's recurrence over the cells and the states of a {@link Product}: the exact search.
 *
 * <p>A path's value is its shifted score, plus the bonuses of the sites that it has really taken,
 * plus the credit that it has earned or is still granted, less the most credit that {@link Anchors}
 * allows any answer. At the last cell that is its total less {@link ScoredGrid#base}. The rest of a
 * path adds no more than the grid's best score from its cell on, which collects every bonus and
 * gives up nothing, plus the best {@link Chain} ahead. So a path is dropped if those three together
 * miss the threshold, or if it is past its state's {@link Deadlines}.
 *
 * <p>A <i>beam</i> also drops the paths whose bound is more than its width below the best one in
 * the row above. It finds good answers, and proves nothing.
 */
final class StateSweep implements AutoCloseable {
  /** The width of a sweep that is no beam. */
  static final long EXACT = 1L << 40;

  private static final int NANOS_PER_ENTRY = 30;

  /** The best path that came through. It is the best of all if it reaches the threshold. */
  record Outcome(long value, Histories.Traced traced) {}

  private interface Onward {
    void take(int way, int value, int history);
  }

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final Histories histories = new Histories();
    final Suffixes suffixes;

    /** For each slot of an anchor, the last row in which it can be begun. */
    final int[] lastStarts;

    /** The last row that is done. */
    Entries above = new Entries();

    int row;
    long entries;

    /** The highest bound of a path in the row above. */
    long lead;

    State(Suffixes suffixes, int[] lastStarts) {
      this.lastStarts = lastStarts;
      this.suffixes = new Suffixes(suffixes);
    }
  }

  private final Pair pair;
  private final Bounder bounder;
  private final ScoredGrid grid;
  private final Scores scores;
  private final Product product;
  private final Deadlines deadlines;
  private final Anchors anchors;
  private final Control control;
  private final long threshold;
  private final Memory.Lease memory;
  private final Memory.Lease historyMemory;
  private final Journal.Frame<State> frame;
  private final Histories histories;

  /** The optional anchors in no order, each as a cell of its last start and its slot. */
  private final long[] expiries;

  private final boolean anchored;
  private final boolean skips;
  private Entries here = new Entries();
  private int row;
  private int column;

  /** The first entry of the present cell. */
  private int cell;

  /** No lower value is of use in it, in any state. */
  private long needed;

  /** For each state, its entry in the present cell, if it has one there. */
  private int[] entryOf = new int[0];

  StateSweep(
      Pair pair,
      Bounder bounder,
      Bounder.Pass pass,
      Product product,
      Anchors anchors,
      long threshold,
      Control control) {
    this.pair = pair;
    this.bounder = bounder;
    this.product = product;
    this.anchors = anchors;
    this.threshold = threshold;
    this.control = control;
    grid = bounder.grid;
    scores = grid.scores;

    anchored = Arrays.stream(product.tracked()).anyMatch(slot -> product.rule(slot).anchor());
    skips = Arrays.stream(product.spelled()).anyMatch(this::skippable);
    memory = control.memory().lease("the states of a row");
    historyMemory = control.memory().lease("the paths of the states");
    control.meter().begin(Meter.Stage.SOLVING, grid.rows, Meter.UNKNOWN);
    frame = control.journal().enter(State.class, () -> start(pass));
    int[] lastStarts = frame.state().lastStarts;
    deadlines =
        new Deadlines(
            product,
            pair,
            slot -> product.rule(slot).anchor() ? lastStarts[slot] : Deadlines.NEVER);
    expiries =
        Arrays.stream(product.tracked())
            .filter(slot -> product.rule(slot).anchor() && !product.inChain(slot))
            .filter(slot -> product.rule(slot).optional())
            .mapToLong(slot -> ScoredGrid.cell(Math.max(0, lastStarts[slot]), slot))
            .sorted()
            .toArray();
    histories = frame.state().histories;
  }

  private State start(Bounder.Pass pass) {
    int[][] lastStarts = {{}};
    if (anchored) {
      control.journal().unsaved(() -> lastStarts[0] = bounder.lastStarts(pass, threshold, anchors));
    }
    return new State(pass.suffixes, lastStarts[0]);
  }

  /** Over the rows that it reached. */
  long entriesPerRow() {
    return frame.state().entries / frame.state().row;
  }

  /** Null if no path comes through. */
  @Nullable Outcome run(long width) {
    State state = frame.state();
    memory.hold(state.above.bytes() + here.bytes());
    historyMemory.hold(histories.bytes());
    while (state.row <= grid.rows && (state.row == 0 || state.above.size > 0)) {
      row = state.row;
      Entries above = state.above;
      anchors.chain.moveTo(row);
      Row suffix = bounder.suffixes(state.suffixes, row, threshold, () -> loss(above));
      long least = row == 0 ? threshold : Math.max(threshold, state.lead - width);
      sweepRow(above, suffix, least);
      // A beam widens rather than die.
      while (here.size == 0 && least > threshold) {
        least = Math.max(threshold, 2 * least - state.lead - 1);
        sweepRow(above, suffix, least);
      }
      state.lead = width == EXACT ? 0 : lead(suffix);
      state.entries += here.size;
      expire();
      histories.collect(here);
      state.above = here;
      state.row++;
      here = above;
      if (width == EXACT) {
        control.show(window(state.above));
      }
      control.rowsDone(row);
      control.safepoint(NANOS_PER_ENTRY * 8);
    }
    return finish(state.above);
  }

  private Window window(Entries done) {
    int first = done.size == 0 ? 1 : done.column(0);
    int last = done.size == 0 ? 0 : done.column(done.size - 1);
    return new Window(grid.base + threshold, row, first, last);
  }

  private ScoredGrid.Loss loss(Entries above) {
    ScoredGrid.Loss least = row == 0 ? ScoredGrid.Loss.NONE : ScoredGrid.Loss.NO_PATH;
    for (int entry = 0; entry < above.size; entry++) {
      long value = above.value(entry, BEST) + chainAhead(above.state(entry));
      least = least.or(grid.loss(row - 1, above.column(entry), value));
    }
    return least;
  }

  private long lead(Row suffix) {
    long lead = threshold;
    for (int entry = 0; entry < here.size; entry++) {
      long rest = suffix.best(grid.columns - here.column(entry)) + chainAhead(here.state(entry));
      lead = Math.max(lead, here.value(entry, BEST) + rest);
    }
    return lead;
  }

  private void sweepRow(Entries above, Row suffix, long least) {
    int lastColumn = grid.columns - suffix.first();
    column = Math.max(grid.columns - suffix.last(), row == 0 ? 0 : above.column(0));
    List<Product.Site> sites = anchored ? anchors.startingIn(row, column, lastColumn) : List.of();
    here.size = cell = 0;
    for (int first = 0, site = 0; column <= lastColumn; ) {
      int left = cell;
      cell = here.size;
      needed = least - suffix.best(grid.columns - column) - anchors.chain.most();
      if (row == 0 && column == 0) {
        enter(Product.START, -anchors.chainCredit, Histories.ROOT);
      }
      int next = first;
      for (; next < above.size && above.column(next) <= column; next++) {
        if (above.column(next) == column) {
          gap(above, next, DOWN);
        } else if (above.column(first++) == column - 1) {
          pair(above, next);
        }
      }
      for (int entry = left; entry < cell; entry++) {
        gap(here, entry, RIGHT);
      }
      endGaps();
      site = anchored ? passCorners(sites, site) : site;
      control.poll(NANOS_PER_ENTRY * (1L + here.size - cell));
      boolean onward = here.size > cell || first < next;
      column = onward ? column + 1 : next < above.size ? above.column(next) : Integer.MAX_VALUE;
    }
  }

  /** The diagonal step. A matching pair spells a symbol that both of its letters stand for. */
  private void pair(Entries above, int entry) {
    int letter = grid.x[row - 1];
    int other = grid.y[column - 1];
    int value = above.value(entry, BEST) + scores.pair(letter, other);
    int state = above.state(entry);
    int history = above.history(entry, BEST);
    if (value < needed || above.value(entry, BEST) == UNREACHED) {
      return;
    }
    if (product.spelled().length == 0 || !pair.matches(letter, other)) {
      offer(state, BEST, value, history);
    } else if (pair.plain()) {
      read(state, letter, value, history);
    } else {
      for (int symbol : pair.symbols(letter)) {
        if (symbol == pair.spelled(row - 1, column - 1)) {
          read(state, symbol, value, history);
        } else if (pair.holds(other, symbol)) {
          read(state, symbol, value, event(history, Kind.SYMBOL, symbol));
        }
      }
    }
  }

  private void read(int state, int symbol, int value, int history) {
    int target = product.next(state, symbol);
    if (target != Product.NONE
        && skips
        && product.due(target, false) != product.due(state, false)) {
      enter(target, value, history);
    } else if (target != Product.NONE) {
      offer(target, BEST, value, history);
    }
  }

  /** Enters a state in which another ordered substring is due, and those that give it up. */
  private void enter(int first, int firstValue, int firstHistory) {
    int state = first;
    int value = firstValue;
    int history = firstHistory;
    while (value >= needed) {
      offer(state, BEST, value, history);
      int due = product.due(state, false);
      if (!skippable(due)) {
        break;
      }
      state = product.from(state).meet(due).target();
      value -= anchors.granted(due);
      history = event(history, Kind.SKIP, due);
    }
  }

  private boolean skippable(int slot) {
    return slot < anchors.slots() && product.inChain(slot) && product.rule(slot).optional();
  }

  /** A step down or right. The bound pays for opening the gap again, so that is given back. */
  private void gap(Entries from, int entry, int way) {
    boolean atEdge = way == DOWN ? grid.edgeColumn(column) : grid.edgeRow(row);
    int opened =
        from.value(entry, BEST)
            - (way == DOWN ? scores.openDown(atEdge) : scores.openRight(atEdge));
    int source = opened > from.value(entry, way) ? BEST : way;
    int value =
        Math.max(opened, from.value(entry, way))
            + (way == DOWN ? scores.down(atEdge) : scores.right(atEdge));
    if (value + scores.open() >= needed && from.value(entry, BEST) != UNREACHED) {
      offer(from.state(entry), way, value, from.history(entry, source));
    }
  }

  /** Keeps a path in the present cell, if it is the best of its kind there. */
  private void offer(int wanted, int way, int wantedValue, int history) {
    int state = wanted;
    int value = wantedValue;
    while (row > deadlines.lastRow(state) || column > deadlines.lastColumn(state)) {
      // It may be too late only for an ordered anchor that the path can do without.
      int due = product.due(state, true);
      value -= skippable(due) ? anchors.granted(due) : 0;
      if (!skippable(due) || isOpen(state, due) || value + scores.open() < needed) {
        return;
      }
      state = product.from(state).meet(due).target();
    }
    if (value + scores.open() + chainAhead(state) < needed + anchors.chain.most()) {
      return;
    }
    if (state >= entryOf.length) {
      memory.add((long) Integer.BYTES * (product.capacity() - entryOf.length));
      entryOf = Arrays.copyOf(entryOf, product.capacity());
    }
    int entry = entryOf[state];
    if (entry < cell || entry >= here.size || here.state(entry) != state) {
      entry = entryOf[state] = here.add(column, state, memory);
    }
    if (value > here.value(entry, way)) {
      here.set(entry, way, value, history);
    }
  }

  private long chainAhead(int state) {
    if (anchors.chain.isEmpty()) {
      return 0;
    }
    int due = product.due(state, true);
    return anchors.chain.ahead(isOpen(state, due) ? due + 1 : due);
  }

  private boolean isOpen(int state, int slot) {
    for (Product.Site site : product.open(state)) {
      if (site.slot() == slot) {
        return true;
      }
    }
    return false;
  }

  /** Lets each best path end with a gap, if that beats the diagonal. */
  private void endGaps() {
    for (int entry = cell; entry < here.size; entry++) {
      int way = here.value(entry, DOWN) >= here.value(entry, RIGHT) ? DOWN : RIGHT;
      if (here.value(entry, way) > here.value(entry, BEST)) {
        int history = event(here.history(entry, way), Kind.GAP_END, 0);
        here.set(entry, BEST, here.value(entry, way), history);
      }
    }
  }

  /**
   * Closes the sites that end in this cell, then lets each path open or pass each one that starts
   * here. A bonus that has been offered is no longer to come. Returns the next site of the row.
   */
  private int passCorners(List<Product.Site> sites, int from) {
    for (int entry = cell, end = here.size; entry < end; entry++) {
      close(entry);
    }
    int next = from;
    for (; next < sites.size() && sites.get(next).box().left() <= column; next++) {
      Product.Site site = sites.get(next);
      if (site.box().left() == column) {
        needed += anchors.bonus(site);
        for (int entry = cell, end = here.size; entry < end; entry++) {
          open(entry, site);
        }
      }
    }
    return next;
  }

  private void close(int entry) {
    int state = here.state(entry);
    for (Product.Site site : product.open(state)) {
      if (site.box().bottom() == row && site.box().right() == column) {
        Product.Transition transition = product.from(state);
        transition.close(site);
        state = transition.target();
        pass(
            entry,
            site,
            anchors.bonus(site),
            (way, value, history) -> here.set(entry, way, value, history));
      }
    }
    for (int way = BEST; way < Entries.WAYS && state != here.state(entry); way++) {
      if (here.value(entry, way) != UNREACHED) {
        offer(state, way, here.value(entry, way), here.history(entry, way));
        here.set(entry, way, UNREACHED, Histories.ROOT);
      }
    }
  }

  private void open(int entry, Product.Site site) {
    int state = here.state(entry);
    int gain = anchors.bonus(site) + anchors.chainCredit(site);
    if (here.value(entry, BEST) == UNREACHED || product.past(state, site.slot())) {
      return;
    }
    while (product.inChain(site.slot()) && product.due(state, true) < site.slot()) {
      int due = product.due(state, true);
      if (!skippable(due) || isOpen(state, due)) {
        return;
      }
      gain -= anchors.granted(due);
      state = product.from(state).meet(due).target();
    }
    Product.Transition transition = product.from(state);
    if ((long) here.value(entry, BEST) + gain + scores.open() >= needed && transition.open(site)) {
      int target = transition.target();
      pass(entry, site, gain, (way, value, history) -> offer(target, way, value, history));
    }
    control.poll(NANOS_PER_ENTRY + anchors.slots());
  }

  /** Takes an entry's paths past a corner. A gap that runs through it stays one gap. */
  private void pass(int entry, Product.Site site, int gain, Onward onward) {
    for (int way = BEST; way < Entries.WAYS; way++) {
      if (here.value(entry, way) != UNREACHED) {
        int history = event(here.history(entry, way), Kind.CORNER, 2 * site.slot() + site.strand());
        onward.take(way, here.value(entry, way) + gain, history);
      }
    }
  }

  /**
   * Gives up the anchors that can no longer be begun, so that states which differ in them merge.
   */
  private void expire() {
    for (int slot : Anchors.slotsIn(expiries, row)) {
      for (int entry = 0; entry < here.size; entry++) {
        int state = here.state(entry);
        if (!product.past(state, slot) && !isOpen(state, slot)) {
          here.move(entry, product.from(state).meet(slot).target(), anchors.granted(slot));
          control.poll(NANOS_PER_ENTRY + anchors.slots());
        }
      }
    }
  }

  private int event(int parent, Kind kind, int detail) {
    return histories.add(parent, row, column, kind, detail, historyMemory);
  }

  /** The best path in the last cell, once it has given up what it has not met. */
  private @Nullable Outcome finish(Entries last) {
    long best = Long.MIN_VALUE;
    int history = Histories.ROOT;
    int end = Product.NONE;
    for (int entry = 0; entry < last.size; entry++) {
      Product.Transition transition = product.from(last.state(entry));
      control.poll(NANOS_PER_ENTRY + anchors.slots());
      long value = last.value(entry, BEST);
      if (last.column(entry) == grid.columns && value != UNREACHED && transition.finish()) {
        int state = transition.target();
        for (int slot : product.tracked()) {
          value -= product.past(state, slot) ? 0 : anchors.granted(slot);
        }
        if (value > best) {
          best = value;
          history = last.history(entry, BEST);
          end = state;
        }
      }
    }
    return end == Product.NONE
        ? null
        : new Outcome(best, histories.trace(history, end, product, pair, scores));
  }

  @Override
  public void close() {
    frame.close();
    historyMemory.close();
    memory.close();
  }
}

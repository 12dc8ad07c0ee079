package clcs.solver.scored;

import clcs.solver.control.Memory;
import clcs.solver.engine.Claims;
import clcs.solver.model.Alignment;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Product;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The histories of all live paths, as a tree of events that shares their common beginnings. Most
 * paths soon die or merge, and their events are collected, so little more than one path is kept.
 */
final class Histories implements Serializable {
  /** The empty history. */
  static final int ROOT = 0;

  private static final long serialVersionUID = 1L;
  private static final int FIELDS = 4;
  private static final Kind[] KINDS = Kind.values();

  /** What happened in a cell. */
  enum Kind {
    /** Since the last such event, the path ran diagonally and then through one gap to here. */
    GAP_END,
    /** The pair that led here spelled the symbol in the detail. */
    SYMBOL,
    /** The path passed a corner of a site. The detail is twice the slot, plus the strand. */
    CORNER,
    /** The path gave up the ordered substring whose slot is in the detail. */
    SKIP
  }

  record Traced(Path path, Claims claims) {}

  private record Event(int parent, int row, int column, Kind kind, int detail) {}

  private int[] events = new int[16 * FIELDS];
  private int size = 1;
  private int survivors;

  @SuppressWarnings("EnumOrdinal") // An event is four ints, and no other version reads it.
  int add(int parent, int row, int column, Kind kind, int detail, Memory.Lease memory) {
    int at = size * FIELDS;
    if (at == events.length) {
      // The old array lives beside the new one for a moment, as the marks do later.
      memory.hold(3L * Integer.BYTES * at);
      events = Arrays.copyOf(events, memory.arrayLength(2L * at));
    }
    events[at] = parent;
    events[at + 1] = row;
    events[at + 2] = column;
    events[at + 3] = detail * KINDS.length + kind.ordinal();
    return size++;
  }

  private Event get(int event) {
    int at = event * FIELDS;
    int label = events[at + 3];
    return new Event(
        events[at],
        events[at + 1],
        events[at + 2],
        KINDS[label % KINDS.length],
        label / KINDS.length);
  }

  /** The path of a history that ends in the last cell, in this state. */
  Traced trace(int history, int state, Product product, Pair pair, Scores scores) {
    Alignment alignment = new Alignment(pair);
    Map<Integer, Integer> symbols = new HashMap<>();
    Map<Integer, Claims.Claim> claims = new HashMap<>();
    for (int slot : product.spelled()) {
      if (product.inChain(slot) && product.past(state, slot)) {
        claims.put(product.rule(slot).index(), Claims.Claim.KEPT);
      }
    }
    for (int at = history; at != ROOT; at = get(at).parent()) {
      Event event = get(at);
      Box here = new Box(event.row(), event.column(), event.row(), event.column());
      switch (event.kind()) {
        case GAP_END -> alignment.prepend(event.row(), event.column());
        case SYMBOL -> symbols.put(event.row() - 1, event.detail());
        case SKIP -> claims.remove(product.rule(event.detail()).index());
        case CORNER ->
            claims.merge(
                product.rule(event.detail() / 2).index(),
                new Claims.Claim(here, event.detail() % 2),
                (end, start) ->
                    new Claims.Claim(
                        new Box(here.top(), here.left(), end.box().top(), end.box().left()),
                        end.strand()));
      }
    }
    alignment.prepend(0, 0);
    return new Traced(Path.of(alignment, pair, scores, symbols), new Claims(claims));
  }

  long bytes() {
    return 3L * Integer.BYTES * events.length / 2;
  }

  /** Drops the events that no entry leads back to, once there are enough to repay the search. */
  void collect(Entries live) {
    if (size < 2 * survivors + 4 * live.size + 1024) {
      return;
    }
    int[] numbers = new int[size];
    live.replaceHistories(
        event -> {
          numbers[event] = 1;
          return event;
        });
    for (int event = size - 1; event > ROOT; event--) {
      numbers[events[event * FIELDS]] |= numbers[event];
    }
    numbers[ROOT] = ROOT;
    survivors = 1;
    for (int event = 1; event < size; event++) {
      if (numbers[event] != 0) {
        System.arraycopy(events, event * FIELDS, events, survivors * FIELDS, FIELDS);
        events[survivors * FIELDS] = numbers[events[survivors * FIELDS]];
        numbers[event] = survivors++;
      }
    }
    size = survivors;
    live.replaceHistories(event -> numbers[event]);
  }
}

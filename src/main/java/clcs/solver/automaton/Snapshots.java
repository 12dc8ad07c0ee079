package clcs.solver.automaton;

import clcs.solver.control.Memory;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A stack of saved frontiers, in row order, from which the rows between them can be redone. While a
 * sweep pushes, every other one of its snapshots is dropped whenever they outgrow their room.
 */
final class Snapshots implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeping this many, whatever their size, makes every redone stretch shorter than the last. */
  private static final int FEWEST = 4;

  private final long room;
  private final List<Frontier> stack = new ArrayList<>();
  private long bytes;

  /** The index of the frontier that the current sweep started from. */
  private int sweepStart;

  private long sweepBytes;
  private int spacing;

  Snapshots(Frontier start, long room) {
    this.room = room;
    stack.add(start);
  }

  long bytes() {
    return bytes;
  }

  Frontier top() {
    return stack.get(stack.size() - 1);
  }

  void pop() {
    bytes -= stack.remove(stack.size() - 1).bytes();
  }

  /** Starts a sweep from the top frontier, at first keeping a row in every {@code spacing}. */
  void beginSweep(int spacing) {
    this.sweepStart = stack.size() - 1;
    this.sweepBytes = 0;
    this.spacing = spacing;
  }

  /** Keeps a copy of the frontier if one is due. */
  void offer(Frontier frontier, Memory.Lease memory) {
    if (frontier.row - top().row < spacing) {
      return;
    }
    memory.hold(bytes + frontier.bytes());
    Frontier copy = frontier.copy(0, Integer.MAX_VALUE - 1);
    stack.add(copy);
    bytes += copy.bytes();
    sweepBytes += copy.bytes();
    int pushed = stack.size() - 1 - sweepStart;
    if (sweepBytes > room && pushed >= FEWEST && pushed % 2 == 0) {
      thin(pushed);
    }
    memory.hold(bytes);
  }

  private void thin(int pushed) {
    for (int pair = 1; pair <= pushed / 2; pair++) {
      long dropped = stack.get(sweepStart + 2 * pair - 1).bytes();
      bytes -= dropped;
      sweepBytes -= dropped;
      stack.set(sweepStart + pair, stack.get(sweepStart + 2 * pair));
    }
    stack.subList(sweepStart + pushed / 2 + 1, stack.size()).clear();
    spacing *= 2;
  }
}

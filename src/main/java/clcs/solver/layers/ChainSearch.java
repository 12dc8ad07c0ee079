package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Memory;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Best-first search for the best chain of sites, one for each motif, guided by {@link Pricing}.
 * Where that bound is tight it goes straight to the answer and visits few of the 2^d sets of
 * motifs.
 */
final class ChainSearch {
  /** A set of motifs is the bits of a long. */
  static final int MOST_MOTIFS = Long.SIZE;

  private static final int NODE_BYTES = 160;
  private static final int NODE_WORK = 200;

  private record Key(int site, long missing) implements Serializable {}

  /**
   * A chain that ends at a site. Of equal bounds, the one with more motifs placed goes first.
   *
   * @param paid its length and its rewards
   */
  private record Node(int id, int parent, Key key, int shared, int paid, int bound)
      implements Serializable, Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      int order = Integer.compare(other.bound, bound);
      order = order != 0 ? order : Long.bitCount(key.missing) - Long.bitCount(other.key.missing);
      return order != 0 ? order : Integer.compare(id, other.id);
    }
  }

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final List<Node> nodes = new ArrayList<>();
    final PriorityQueue<Node> queue = new PriorityQueue<>();
    final Map<Key, Node> best = new HashMap<>();
    final Map<Integer, List<Hops.Hop>> hops = new HashMap<>();
    long hopCount;
    long work;
  }

  private final Plan plan;
  private final Pricing pricing;
  private final Hops graph;
  private final int threshold;
  private final State state;

  private ChainSearch(Plan plan, Pricing pricing, Hops graph, int threshold, State state) {
    this.plan = plan;
    this.pricing = pricing;
    this.graph = graph;
    this.threshold = threshold;
    this.state = state;
  }

  /**
   * The best chain, last site first, or an empty list if none reaches the corridor's threshold.
   * Absent if finding out takes more than {@code patience} work.
   */
  static Optional<List<Choice>> run(
      Grid grid, Corridor corridor, Plan plan, Pricing pricing, long patience) {
    Control control = grid.control();
    control.meter().begin(Meter.Stage.SOLVING, grid.rows(), 1);
    try (Journal.Frame<State> frame = control.journal().enter(State.class, State::new);
        Memory.Lease graphMemory = control.memory().lease(Survey.PURPOSE);
        Memory.Lease memory = control.memory().lease("the orders in which the motifs could come")) {
      State state = frame.state();
      Hops graph = new Hops(grid, corridor, plan, pricing, graphMemory);
      ChainSearch search = new ChainSearch(plan, pricing, graph, corridor.threshold(), state);
      if (state.nodes.isEmpty()) {
        long all = -1L >>> (Long.SIZE - plan.motifs.size());
        search.offer(-1, new Key(Hops.CORNER, all), 0, 0, Integer.MAX_VALUE);
      }
      while (!state.queue.isEmpty() && state.work <= patience) {
        Node node = state.queue.remove();
        if (node.key.site == Hops.CORNER && node.key.missing == 0) {
          control.rowsDone(grid.rows());
          return Optional.of(search.chain(node));
        }
        if (node.equals(state.best.get(node.key))) {
          search.expand(node);
        }
        memory.hold(NODE_BYTES * (state.nodes.size() + state.hopCount / 4));
        control.rowsDone(node.key.site == Hops.CORNER ? 0 : plan.sites.get(node.key.site).bottom());
        control.safepoint(NODE_WORK);
      }
      return state.queue.isEmpty() ? Optional.of(List.of()) : Optional.empty();
    }
  }

  private void expand(Node node) {
    List<Hops.Hop> hops = state.hops.get(node.key.site);
    if (hops == null) {
      hops = graph.from(node.key.site);
      state.hops.put(node.key.site, hops);
      state.hopCount += hops.size();
      state.work += graph.work();
    }
    long missing = node.key.missing;
    if (missing == 0) {
      int paid = node.paid + hops.get(hops.size() - 1).gain();
      offer(node.id, new Key(Hops.CORNER, 0), 0, paid, paid - pricing.rewards());
      return;
    }
    int deadline = graph.deadline(missing);
    for (Hops.Hop hop : hops) {
      if (hop.site() == Hops.CORNER || plan.sites.get(hop.site()).top() > deadline) {
        return;
      }
      int motif = plan.sites.get(hop.site()).motif();
      if ((missing >>> motif & 1) != 0) {
        int paid = node.paid + hop.gain() + pricing.reward(motif);
        Key key = new Key(hop.site(), missing ^ (1L << motif));
        offer(node.id, key, hop.shared(), paid, graph.bound(hop.site(), paid, key.missing));
      }
      state.work += NODE_WORK;
    }
  }

  private void offer(int parent, Key key, int shared, int paid, int bound) {
    Node rival = state.best.get(key);
    if (bound >= threshold && (rival == null || rival.paid < paid)) {
      Node node = new Node(state.nodes.size(), parent, key, shared, paid, bound);
      state.nodes.add(node);
      state.best.put(key, node);
      state.queue.add(node);
    }
  }

  private List<Choice> chain(Node exit) {
    List<Choice> choices = new ArrayList<>();
    for (Node node = state.nodes.get(exit.parent);
        node.parent >= 0;
        node = state.nodes.get(node.parent)) {
      choices.add(new Choice(plan.sites.get(node.key.site), node.shared));
    }
    return choices;
  }
}

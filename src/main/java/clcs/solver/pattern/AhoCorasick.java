package clcs.solver.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keyword tree of some patterns, with failure links. Nodes are numbered as they are added. */
public final class AhoCorasick {
  public static final int ROOT = 0;

  private static final class Node {
    final Map<Integer, Integer> children = new HashMap<>();
    final BitSet output = new BitSet();
    int failure = ROOT;
  }

  private final List<Node> nodes = new ArrayList<>(List.of(new Node()));

  public AhoCorasick(List<int[]> patterns) {
    for (int index = 0; index < patterns.size(); index++) {
      Node node = nodes.get(ROOT);
      for (int symbol : patterns.get(index)) {
        int child = node.children.computeIfAbsent(symbol, unused -> nodes.size());
        if (child == nodes.size()) {
          nodes.add(new Node());
        }
        node = nodes.get(child);
      }
      node.output.set(index);
    }
    Deque<Integer> queue = new ArrayDeque<>(nodes.get(ROOT).children.values());
    while (!queue.isEmpty()) {
      Node parent = nodes.get(queue.remove());
      parent.children.forEach(
          (symbol, number) -> {
            Node child = nodes.get(number);
            child.failure = next(parent.failure, symbol);
            child.output.or(nodes.get(child.failure).output);
            queue.add(number);
          });
    }
  }

  public int next(int node, int symbol) {
    int at = node;
    while (at != ROOT && !nodes.get(at).children.containsKey(symbol)) {
      at = nodes.get(at).failure;
    }
    return nodes.get(at).children.getOrDefault(symbol, ROOT);
  }

  /** The node of the longest proper suffix of a node's string that begins a pattern. */
  public int failure(int node) {
    return nodes.get(node).failure;
  }

  public int size() {
    return nodes.size();
  }

  /** The indexes of the patterns that end at a node. */
  public BitSet output(int node) {
    return nodes.get(node).output;
  }
}

package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.AhoCorasick;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.Strand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The strings that jumps spell. A required substring has one <i>word</i> for each strand, and for
 * each way to read its degenerate positions. An <i>overlap</i> is a string that ends one rule's
 * word and begins another's.
 */
final class Words {
  /** A pattern with more words is spelled. That costs about as much as this many jumps. */
  private static final int MOST_WORDS = 128;

  private static final int NODE_BYTES = 256;
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** One string. */
  static final class Word {
    final int index;
    final int slot;
    final int[] symbols;
    final Spans inX;
    final Spans inY;

    /** The rules that this string meets: its own, and those that it contains. */
    int[] meets;

    /** The overlaps that begin it. */
    int[] prefixes = {};

    /** The overlaps that end it, longest first. */
    int[] suffixes = {};

    /** The length of each of those, and then 0: a jump has a <i>stop</i> short of each. */
    int[] stops = {0};

    /** For each stop and window in Y, its column; or 0 until that is needed. */
    private int[][] stopColumns;

    private Word(int index, int slot, int[] symbols, Sites windows) {
      this.index = index;
      this.slot = slot;
      this.symbols = symbols;
      inX = windows.inX();
      inY = windows.inY();
      meets = new int[] {slot};
      stopColumns = new int[][] {inY.ends()};
    }

    /** The latest start, in a window of X, of what a stop leaves out. */
    int row(Pair pair, int stop, int window) {
      return latestStart(pair, pair.x(), inX.ends()[window], stops[stop]);
    }

    /** The same for the windows of Y, of which those that were measured are set. */
    int[] columns(int stop) {
      return stopColumns[stop];
    }

    void measure(Pair pair, int stop, int window) {
      if (stopColumns[stop][window] == 0) {
        stopColumns[stop][window] = latestStart(pair, pair.y(), inY.ends()[window], stops[stop]);
      }
    }

    private int latestStart(Pair pair, int[] text, int end, int length) {
      int at = end;
      for (int next = symbols.length - 1; next >= symbols.length - length; ) {
        next -= pair.holds(text[--at], symbols[next]) ? 1 : 0;
      }
      return at;
    }
  }

  /** Only its jumps matter. */
  final Relaxation relaxation;

  final List<Word> all = new ArrayList<>();

  /** Overlaps are numbered below this. */
  int overlaps;

  /** Whether a rule is a required substring that stands for few strings, which may lie anywhere. */
  static boolean fit(Rule rule) {
    if (rule.kind() != Rule.Kind.SUBSTRING || rule.pattern().hasEdges()) {
      return false;
    }
    double words = rule.pattern().strands().size();
    for (Strand.Position position : rule.pattern().strands().get(0).positions()) {
      words *=
          position.negated() || position.optional() ? MOST_WORDS + 1 : position.symbols().length;
    }
    return words <= MOST_WORDS;
  }

  /** The words of such a rule. */
  static List<int[]> of(Rule rule) {
    List<int[]> all = new ArrayList<>();
    for (Strand strand : rule.pattern().strands()) {
      List<int[]> words = new ArrayList<>(List.of(new int[strand.positions().size()]));
      for (int at = 0; at < strand.positions().size(); at++) {
        int[] symbols = strand.positions().get(at).symbols();
        for (int count = words.size(), index = 0; index < count * symbols.length; index++) {
          if (index >= count) {
            words.add(words.get(index % count).clone());
          }
          words.get(index)[at] = symbols[index / count];
        }
      }
      all.addAll(words);
    }
    return all;
  }

  /**
   * @param disjoint whether no two words may share a symbol of the answer
   * @param windows those of each of a rule's words
   */
  Words(
      Relaxation relaxation,
      boolean disjoint,
      Function<Rule, List<Sites>> windows,
      Control control,
      Memory.Lease memory) {
    this.relaxation = relaxation;
    for (int slot : relaxation.slots(relaxation::jumps)) {
      List<int[]> words = of(relaxation.rule(slot));
      List<Sites> sites = windows.apply(relaxation.rule(slot));
      for (int word = 0; word < words.size(); word++) {
        all.add(new Word(all.size(), slot, words.get(word), sites.get(word)));
      }
    }
    memory.hold(0);
    if (!disjoint && all.size() > 1) {
      memory.add(NODE_BYTES * all.stream().mapToLong(word -> word.symbols.length).sum());
      findOverlaps(new AhoCorasick(all.stream().map(w -> w.symbols).toList()), control, memory);
    }
  }

  /** A word's overlaps are on its node's chain of failure links. */
  private void findOverlaps(AhoCorasick tree, Control control, Memory.Lease memory) {
    int[] begins = new int[tree.size()];
    int[] depths = new int[tree.size()];
    Arrays.fill(begins, NOBODY);
    List<int[]> walks = new ArrayList<>();
    for (Word word : all) {
      int[] nodes = new int[word.symbols.length + 1];
      BitSet meets = new BitSet();
      for (int length = 1; length < nodes.length; length++) {
        int node = tree.next(nodes[length - 1], word.symbols[length - 1]);
        nodes[length] = node;
        depths[node] = length;
        meets.or(tree.output(node));
        if (length < word.symbols.length) {
          begins[node] = begins[node] == NOBODY || begins[node] == word.slot ? word.slot : SEVERAL;
        }
      }
      walks.add(nodes);
      word.meets = meets.stream().map(other -> all.get(other).slot).distinct().toArray();
      control.poll(100L * nodes.length);
    }
    int[] numbers = new int[tree.size()];
    for (Word word : all) {
      int whole = walks.get(word.index)[word.symbols.length];
      int[] nodes =
          IntStream.iterate(tree.failure(whole), node -> node != AhoCorasick.ROOT, tree::failure)
              .filter(node -> begins[node] != NOBODY && begins[node] != word.slot)
              .toArray();
      for (int node : nodes) {
        numbers[node] = numbers[node] == 0 ? ++overlaps : numbers[node];
      }
      word.suffixes = Arrays.stream(nodes).map(node -> numbers[node] - 1).toArray();
      word.stops =
          Arrays.copyOf(IntStream.of(nodes).map(n -> depths[n]).toArray(), nodes.length + 1);
      memory.add((long) Integer.BYTES * nodes.length * word.inY.count());
      word.stopColumns = new int[nodes.length + 1][];
      Arrays.setAll(
          word.stopColumns,
          stop -> stop < nodes.length ? new int[word.inY.count()] : word.inY.ends());
    }
    for (Word word : all) {
      word.prefixes =
          Arrays.stream(walks.get(word.index), 1, word.symbols.length)
              .map(node -> numbers[node] - 1)
              .filter(overlap -> overlap >= 0)
              .toArray();
    }
  }
}

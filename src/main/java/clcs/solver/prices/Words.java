package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.pattern.AhoCorasick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The strings that jumps spell, one for each strand of a literal substring, and their overlaps. */
final class Words {
  private static final int NODE_BYTES = 256;
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** One string. A <i>joint</i> is a string that ends one rule's word and begins another's. */
  static final class Word {
    final int index;
    final int slot;
    final int[] symbols;
    final Sites windows;

    /** The rules that this string meets: its own, and those that it contains. */
    int[] meets;

    /** The joints that begin it. */
    int[] prefixes = {};

    /** The joints that end it and their lengths, longest first. */
    int[] suffixes = {};

    int[] suffixLengths = {};

    /**
     * For each window in Y and each joint, where that starts at the latest; 0 until it is needed.
     */
    int[] jointColumns = {};

    /** The columns in which a window starts, if a joint begins the word. */
    final BitSet startColumns = new BitSet();

    private Word(int index, int slot, int[] symbols, Sites windows) {
      this.index = index;
      this.slot = slot;
      this.symbols = symbols;
      this.windows = windows;
      this.meets = new int[] {slot};
    }

    /** Fills in the latest start of each joint in {@code text[..end)}, and returns the first. */
    int jointStarts(Pair pair, int[] text, int end, int[] starts, int from) {
      int at = end;
      int length = 0;
      for (int joint = suffixes.length - 1; joint >= 0; joint--) {
        for (; length < suffixLengths[joint]; length++) {
          int symbol = symbols[symbols.length - 1 - length];
          do {
            at--;
          } while (!pair.holds(text[at], symbol));
        }
        starts[from + joint] = at;
      }
      return at;
    }
  }

  final List<Word> all = new ArrayList<>();

  /** Joints are numbered below this. */
  int joints;

  /** {@code windows} gives those of each strand of a slot. */
  Words(Terms terms, IntFunction<List<Sites>> windows, Control control, Memory.Lease memory) {
    for (int slot : terms.slots(terms::jumps)) {
      List<Sites> strands = windows.apply(slot);
      for (int strand = 0; strand < strands.size(); strand++) {
        int[] symbols = terms.rule(slot).pattern().strands().get(strand).word();
        all.add(new Word(all.size(), slot, symbols, strands.get(strand)));
      }
    }
    memory.hold(0);
    if (!terms.disjoint && all.size() > 1) {
      memory.add(NODE_BYTES * all.stream().mapToLong(word -> word.symbols.length).sum());
      findJoints(new AhoCorasick(all.stream().map(word -> word.symbols).toList()), control, memory);
    }
  }

  private void findJoints(AhoCorasick tree, Control control, Memory.Lease memory) {
    int[] begins = new int[tree.size()];
    int[] depths = new int[tree.size()];
    Arrays.fill(begins, NOBODY);
    List<int[]> walks = new ArrayList<>();
    for (Word word : all) {
      int[] nodes = new int[word.symbols.length + 1];
      for (int length = 1; length < nodes.length; length++) {
        int node = tree.next(nodes[length - 1], word.symbols[length - 1]);
        nodes[length] = node;
        depths[node] = length;
        if (length < word.symbols.length) {
          begins[node] = begins[node] == NOBODY || begins[node] == word.slot ? word.slot : SEVERAL;
        }
      }
      walks.add(nodes);
      word.meets =
          Arrays.stream(nodes)
              .flatMap(node -> tree.output(node).stream())
              .map(other -> all.get(other).slot)
              .distinct()
              .toArray();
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
        numbers[node] = numbers[node] == 0 ? ++joints : numbers[node];
      }
      word.suffixes = Arrays.stream(nodes).map(node -> numbers[node] - 1).toArray();
      word.suffixLengths = Arrays.stream(nodes).map(node -> depths[node]).toArray();
      if (nodes.length > 0) {
        int count = memory.arrayLength((long) nodes.length * word.windows.inY().count());
        memory.add((long) Integer.BYTES * count);
        word.jointColumns = new int[count];
      }
    }
    for (Word word : all) {
      word.prefixes =
          Arrays.stream(walks.get(word.index), 1, word.symbols.length)
              .map(node -> numbers[node] - 1)
              .filter(joint -> joint >= 0)
              .toArray();
      if (word.prefixes.length > 0) {
        Arrays.stream(word.windows.inY().starts()).forEach(word.startColumns::set);
        memory.add(word.startColumns.size() / Byte.SIZE);
      }
    }
  }
}

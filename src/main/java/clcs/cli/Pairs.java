package clcs.cli;

import clcs.formats.read.Entry;
import clcs.v1.Problem;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The problems of --all-pairs, each made only when it is wanted.
 *
 * @param seconds null to pair the first records among themselves
 * @param flushNotes says how many notes on the records were held back as repeats
 */
record Pairs(
    List<Entry> firsts,
    @Nullable List<Entry> seconds,
    Function<Pair, Problem> poser,
    Runnable flushNotes) {
  /** Two records to compare. */
  record Pair(Entry x, Entry y) {}

  long count() {
    long size = firsts.size();
    return seconds == null ? size * (size - 1) / 2 : size * seconds.size();
  }

  /** The records that stand as Y. */
  List<Entry> partners() {
    return seconds == null ? firsts : seconds;
  }

  /**
   * The index of the first partner of the first record of this index. The later ones all follow.
   */
  int firstPartner(int x) {
    return seconds == null ? x + 1 : 0;
  }

  Pair pair(int x, int y) {
    return new Pair(firsts.get(x), partners().get(y));
  }

  void forEach(Consumer<Pair> action) {
    for (int x = 0; x < firsts.size(); x++) {
      for (int y = firstPartner(x); y < partners().size(); y++) {
        action.accept(pair(x, y));
      }
    }
  }

  Problem problem(Pair pair) {
    return poser.apply(pair);
  }
}

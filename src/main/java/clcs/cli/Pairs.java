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
 */
record Pairs(List<Entry> firsts, @Nullable List<Entry> seconds, Function<Pair, Problem> poser) {
  /** Two records to compare. */
  record Pair(Entry x, Entry y) {}

  long count() {
    long size = firsts.size();
    return seconds == null ? size * (size - 1) / 2 : size * seconds.size();
  }

  void forEach(Consumer<Pair> action) {
    for (int index = 0; index < firsts.size(); index++) {
      for (Entry y : seconds == null ? firsts.subList(index + 1, firsts.size()) : seconds) {
        action.accept(new Pair(firsts.get(index), y));
      }
    }
  }

  Problem problem(Pair pair) {
    return poser.apply(pair);
  }
}

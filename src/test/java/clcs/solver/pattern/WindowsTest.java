package clcs.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WindowsTest {
  /** With 200 letters, a strand has more kinds of position than are kept at once. */
  @Test
  void findsTheIntervalsThatAScanFromEveryStartFinds() {
    int found = 0;
    for (int seed = 0; seed < 90; seed++) {
      Random random = new Random(seed);
      int letters = List.of(2, 4, 200).get(seed % 3);
      int[] text = random.ints(64 * random.nextInt(12) + seed % 4, 0, letters).toArray();
      Windows windows = new Windows(new Pair(text, text, letters), text);
      for (int length : List.of(1, 3, 20, 63, 64, 200)) {
        List<Strand.Position> positions =
            Stream.generate(() -> position(random, letters)).limit(length).toList();
        Map<Integer, Integer> startsByEnd = scan(positions, text);

        Spans spans = windows.of(new Strand(positions, Strand.Edge.FREE, Strand.Edge.FREE));

        assertThat(spans.ends()).containsExactly(startsByEnd.keySet().toArray(Integer[]::new));
        assertThat(spans.starts()).containsExactly(startsByEnd.values().toArray(Integer[]::new));
        found += spans.count();
      }
    }
    assertThat(found).isGreaterThan(10_000);
  }

  private static Strand.Position position(Random random, int letters) {
    boolean negated = random.nextInt(letters) > 2;
    return new Strand.Position(new int[] {random.nextInt(letters)}, negated, false);
  }

  private static Map<Integer, Integer> scan(List<Strand.Position> positions, int[] text) {
    Map<Integer, Integer> startsByEnd = new TreeMap<>();
    for (int start = 0; start < text.length; start++) {
      int read = 0;
      int end = start;
      while (read < positions.size() && end < text.length) {
        Strand.Position next = positions.get(read);
        read += (text[end++] == next.symbols()[0]) != next.negated() ? 1 : 0;
      }
      if (read == positions.size()) {
        startsByEnd.put(end, start);
      }
    }
    return startsByEnd;
  }
}

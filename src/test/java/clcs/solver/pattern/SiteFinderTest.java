package clcs.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a count of the mismatches at every start. */
class SiteFinderTest {
  private static final int LONGEST = 150;

  /** Alphabets that share planes too, and panels with more classes than there are planes for. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 20, 70, 300})
  void findsEverySiteAndTheClosest(int alphabet) {
    Random random = new Random(alphabet);
    int sites = 0;
    for (int length : new int[] {0, 1, 63, 64, 65, 128, 700, 2000}) {
      int[] text = random.ints(length, 0, alphabet).toArray();
      int[][] sets = new int[alphabet][];
      boolean ambiguous = alphabet == 20 && length % 2 == 0;
      Arrays.setAll(sets, at -> ambiguous && at > 16 ? new int[] {at % 4, at - 9} : new int[] {at});
      Pair plain = new Pair(text, text, alphabet);
      var finder =
          new SiteFinder(
              ambiguous ? plain.ambiguous(sets) : plain, text, LONGEST, SiteFinder.Account.NONE);
      for (int round = 0; round < 40; round++) {
        Strand strand = strand(random, text, alphabet);
        int size = strand.positions().size();
        int most = random.nextInt(3) == 0 ? 0 : random.nextInt(size);
        int[] counts = counts(strand, text, sets);
        int fewest = Math.min(most, Arrays.stream(counts).min().orElse(0));

        Spans found = finder.sites(strand, most);

        assertThat(found.starts()).isEqualTo(within(counts, most));
        assertThat(found.ends())
            .isEqualTo(Arrays.stream(found.starts()).map(start -> start + size).toArray());
        assertThat(finder.has(strand)).isEqualTo(within(counts, 0).length > 0);
        assertThat(finder.closest(List.of(strand), most, Integer.MAX_VALUE).get(0).starts())
            .isEqualTo(within(counts, fewest));
        sites += found.count();
      }
    }
    assertThat(sites).isGreaterThan(100);
  }

  /** Much like some stretch of the text. */
  private static Strand strand(Random random, int[] text, int alphabet) {
    int length = 1 + random.nextInt(random.nextBoolean() ? 12 : LONGEST);
    int start = random.nextInt(Math.max(1, text.length - length + 1));
    int changes = random.nextInt(4);
    List<Strand.Position> positions = new ArrayList<>();
    for (int at = start; at < start + length; at++) {
      positions.add(
          at < text.length && random.nextInt(8) >= changes
              ? new Strand.Position(new int[] {text[at]}, false, false)
              : new Strand.Position(
                  random.ints(1 + random.nextInt(3), 0, alphabet).sorted().distinct().toArray(),
                  random.nextInt(3) == 0,
                  false));
    }
    return new Strand(positions, edge(random), edge(random));
  }

  private static Strand.Edge edge(Random random) {
    return random.nextInt(10) == 0 ? Strand.Edge.BOUND : Strand.Edge.FREE;
  }

  private static int[] counts(Strand strand, int[] text, int[][] sets) {
    int length = strand.positions().size();
    int[] counts = new int[Math.max(0, text.length - length + 1)];
    for (int start = 0; start < counts.length; start++) {
      for (int at = 0; at < length; at++) {
        Strand.Position position = strand.positions().get(at);
        boolean admitted = false;
        for (int symbol : sets[text[start + at]]) {
          admitted |= Arrays.binarySearch(position.symbols(), symbol) >= 0 != position.negated();
        }
        counts[start] += admitted ? 0 : 1;
      }
      if ((strand.start() == Strand.Edge.BOUND && start > 0)
          || (strand.end() == Strand.Edge.BOUND && start < counts.length - 1)) {
        counts[start] = Integer.MAX_VALUE;
      }
    }
    return counts;
  }

  private static int[] within(int[] counts, int most) {
    return IntStream.range(0, counts.length).filter(start -> counts[start] <= most).toArray();
  }
}

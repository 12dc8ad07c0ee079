package clcs.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Control;
import clcs.solver.control.Controls;
import clcs.solver.control.Memory;
import clcs.solver.control.Tuning;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.testing.Inputs;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Waves give the same lengths and bands as bit rows and the textbook table. */
class WavesTest {
  @Test
  void agreeWithTheTableOnShortInputsWithRepeatsAndAmbiguity() {
    int close = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Inputs inputs = new Inputs(seed);
      String letters = "0123".substring(0, inputs.between(1, 4));
      String x = inputs.text(inputs.between(1, 40), letters).repeat(inputs.between(1, 4));
      String y = inputs.mutated(x, 0.1 * (seed % 6), "0123");
      Pair pair = pair(x.chars().map(c -> c - '0'), y.chars().map(c -> c - '0'), 4);
      pair = seed % 5 == 0 ? pair.ambiguous(new int[][] {{0}, {1}, {2}, {0, 1}}) : pair;
      Tuning tuning = tuning(4 * inputs.between(1, 9), inputs.between(1, 5));
      close += agree(pair, tuning, inputs.between(0, 12), true) ? 1 : 0;
    }
    assertThat(close).isGreaterThan(1000);
  }

  @Test
  void agreeWithBitRowsOnLongInputsOfAnyAlphabet() {
    for (int alphabet : new int[] {4, 256, 257, 65_536, 65_537}) {
      Random random = new Random(alphabet);
      // These letters differ in their highest byte alone.
      int[] x = random.ints(20_000, 0, 2).map(bit -> bit * (alphabet - 1)).toArray();
      IntStream y =
          IntStream.of(x)
              .filter(letter -> random.nextInt(200) > 0)
              .map(letter -> random.nextInt(100) == 0 ? random.nextInt(alphabet) : letter);

      assertThat(agree(pair(IntStream.of(x), y, alphabet), Tuning.DEFAULT, 20, false)).isTrue();
    }
  }

  @Test
  void giveUpOnDistantInputsAndHoldNoMemoryThen() {
    Random random = new Random(0);
    Pair pair = pair(random.ints(20_000, 0, 4), random.ints(20_000, 0, 4), 4);

    assertThat(agree(pair, Tuning.DEFAULT, 0, false)).isFalse();
  }

  /** False if the waves gave up. */
  private static boolean agree(Pair pair, Tuning tuning, int slack, boolean tabulated) {
    Control control = Controls.unlimited(tuning);
    try (Waves waves = Waves.of(pair, control)) {
      if (waves == null) {
        assertThat(control.memory().held()).isZero();
        return false;
      }
      Grid grid = new Grid(pair, control, new Memory(Long.MAX_VALUE).lease("a test"));
      int threshold = Math.max(0, waves.length() - slack);
      Bounds bounds = Bounds.downTo(grid, threshold, 0);
      assertThat(waves.length()).isEqualTo(bounds.length());
      Path path = new Path();
      if (!waves.trace(path)) {
        return false;
      }
      assertThat(path.length()).isEqualTo(waves.length());
      isCommon(pair, path);
      Band band = waves.band(threshold);
      if (band == null) {
        return false;
      }
      assertThat(band)
          .usingRecursiveComparison()
          .isEqualTo(Band.around(grid, bounds.corridor(grid, threshold)));
      if (tabulated) {
        CorridorChecks checks = new CorridorChecks();
        checks.see(new PlainLcs.Length(pair, waves.length()));
        checks.see(new PlainLcs.Banded(pair, threshold, band));
      }
      return true;
    }
  }

  private static void isCommon(Pair pair, Path path) {
    assertThat(IntStream.range(0, path.length()))
        .allMatch(at -> pair.matches(pair.x()[path.rowAt(at)], pair.y()[path.columnAt(at)]))
        .allMatch(
            at ->
                at == 0
                    || (path.rowAt(at - 1) < path.rowAt(at)
                        && path.columnAt(at - 1) < path.columnAt(at)));
  }

  private static Tuning tuning(int stripRows, int blockRows) {
    return new Tuning(stripRows, 1 << 20, 0, blockRows, 0, 0, 0, 1, 1);
  }

  private static Pair pair(IntStream first, IntStream second, int alphabet) {
    int[] x = first.toArray();
    int[] y = second.toArray();
    return x.length < y.length
        ? new Pair(/* x= */ y, /* y= */ x, alphabet)
        : new Pair(x, y, alphabet);
  }
}

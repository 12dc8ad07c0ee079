package clcs.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.model.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TileTwinsTest {
  @Test
  void tilesAdvanceAlikeAtEverySizeAndAlphabet() {
    Kernel vector = Kernels.vector().orElseThrow();
    for (int seed = 0; seed < 400; seed++) {
      assertThat(advanced(vector, seed))
          .as("seed %s", seed)
          .isEqualTo(advanced(ScalarKernel.INSTANCE, seed));
    }
  }

  /** Some alphabets have more letters than the vector kernel has profiles, or than a table has. */
  private static List<String> advanced(Kernel kernel, int seed) {
    Random random = new Random(seed);
    int alphabet = new int[] {2, 4, 40, 600}[seed % 4];
    int rows = 1 + random.nextInt(20);
    int columns = seed % 50 == 0 ? Tile.MOST_COLUMNS : 1 + random.nextInt(90);
    Scores scores =
        new Scores(alphabet, (x, y) -> (7 * x + y) % 11 - 6, 4, seed % 7, seed % 3, false, false);
    Tile tile =
        new Tile(
            random.ints(rows + 3, 0, alphabet).toArray(),
            random.ints(columns + 9, 0, alphabet).toArray(),
            scores);
    List<int[]> sides = List.of(tile.best, tile.down, tile.edge, tile.right);
    sides.forEach(side -> Arrays.setAll(side, at -> random.nextInt(200)));
    kernel.advanceTile(tile, 3, rows, 5, columns);
    return sides.stream().map(Arrays::toString).toList();
  }
}

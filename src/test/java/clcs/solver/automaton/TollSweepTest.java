package clcs.solver.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Control;
import clcs.solver.control.Meter;
import clcs.solver.control.Tuning;
import clcs.solver.corridor.Bounds;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.kernel.ScalarKernel;
import clcs.solver.model.Outcome;
import clcs.solver.model.Pair;
import clcs.solver.model.Rule;
import clcs.testing.Inputs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both inputs are ten blocks, and each block has a forbidden site that costs one symbol. */
class TollSweepTest {
  private static final int BLOCKS = 10;
  private static final int BLOCK_ROWS = 64;
  private static final int ROWS = BLOCKS * BLOCK_ROWS;
  private static final List<Rule> SITE = List.of(new Rule(0, false, true, symbols("EF")));

  private final Grid grid = grid(new Inputs(1).text(BLOCK_ROWS - 10, "ABCD") + "EFABCDABCD");

  @Test
  void aRowsTollCountsTheSitesBelowIt() {
    Tolls tolls = TollSweep.measure(grid, corridor(ROWS - BLOCKS), SITE);

    assertThat(IntStream.rangeClosed(0, BLOCKS).map(blocks -> tolls.at(blocks * BLOCK_ROWS)))
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(tolls.total()).hasValue(BLOCKS);
    assertThat(tolls.cover(ROWS - BLOCKS)).isTrue();
    assertThat(tolls.cover(ROWS - BLOCKS - 1)).isFalse();
  }

  @Test
  void aThresholdThatTheSitesRuleOutEndsThePassAtOnce() {
    Corridor corridor = corridor(ROWS - BLOCKS + 1);
    Tolls tolls = TollSweep.measure(grid, corridor, SITE);

    var tolled = (Outcome.FellShort) Automaton.solve(grid, corridor, SITE, tolls, 0);
    var free = (Outcome.FellShort) Automaton.solve(grid, corridor, SITE, Tolls.NONE, 0);

    assertThat(tolls.total()).isEmpty();
    assertThat(tolled.work() - tolls.work()).isLessThan(free.work() / 100);
  }

  private Corridor corridor(int threshold) {
    return Bounds.downTo(grid, threshold, 0).corridor(grid, threshold);
  }

  private static Grid grid(String block) {
    int[] input = symbols(block.repeat(BLOCKS));
    var limits = new Control.Limits(1, Long.MAX_VALUE, Long.MAX_VALUE, (first, last) -> true);
    Control control = new Control(limits, new Meter(), Tuning.DEFAULT, () -> ScalarKernel.INSTANCE);
    return new Grid(new Pair(input, input, 6), control, control.memory().lease(Grid.PURPOSE));
  }

  private static int[] symbols(String letters) {
    return letters.chars().map(letter -> letter - 'A').toArray();
  }
}

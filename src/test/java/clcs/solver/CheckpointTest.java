package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.kernel.ScalarKernel;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckpointTest {
  private static final int SEEDS = Integer.getInteger("clcs.seeds", 1);

  /** Starts from a given state, and saves at every {@code interval}-th chance. */
  private static final class Recorder implements Checkpoints {
    final List<byte[]> saved = new ArrayList<>();
    final Set<Progress.Phase> phases = EnumSet.noneOf(Progress.Phase.class);
    private final byte[] start;
    private final int interval;
    private Progress progress;
    private int chances;

    Recorder(byte[] start, int interval) {
      this.start = start;
      this.interval = interval;
    }

    Result solve(Setup setup, Problem problem) {
      Solver solver =
          new Solver().explain(true).checkpoints(this).listener(view -> (progress = view) != null);
      return setup.solve(problem, solver, ScalarKernel.INSTANCE);
    }

    @Override
    public Optional<byte[]> load() {
      return Optional.ofNullable(start);
    }

    @Override
    public boolean due() {
      return ++chances % interval == 0;
    }

    @Override
    public void save(byte[] state) {
      saved.add(state);
      phases.add(progress.phase());
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"AUTO", "PAPER"})
  void resumesFromAnyPhaseToTheSameWitness(Setup setup) {
    Set<Progress.Phase> phases = EnumSet.noneOf(Progress.Phase.class);
    for (int seed = 0; seed < 8 * SEEDS; seed++) {
      Inputs inputs = new Inputs(seed);
      String x = inputs.text(inputs.between(40, 70), Inputs.DNA);
      List<Constraint> constraints = inputs.motifs(x, inputs.between(1, 3), 4);
      if (seed % 2 == 1) {
        constraints.add(
            new Constraint(
                List.of(Constraint.Kind.values()).get(seed / 2 % 3 + 1),
                inputs.piece(x, 3 + seed % 5)));
      }
      if (seed % 4 == 2) {
        constraints =
            List.of(
                new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, "GATTACA"),
                new Constraint(Constraint.Kind.EXCLUDE_SUBSTRING, "CG"));
      }
      phases.addAll(
          resumesAnywhere(setup, new Problem(x, inputs.text(50, Inputs.DNA), constraints)));
    }
    assertThat(phases).containsExactly(Progress.Phase.values());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "AUTO|.*PAPER")
  void resumesAnyMixOfAnchorsOrderAndWeights(Setup setup) {
    int saving = 0;
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      saving += resumesAnywhere(setup, new Inputs(seed).mix(20, 4)).isEmpty() ? 0 : 1;
    }
    assertThat(saving).isGreaterThan(20);
  }

  /** Returns the phases in which the solve was saved. */
  private static Set<Progress.Phase> resumesAnywhere(Setup setup, Problem problem) {
    Recorder first = new Recorder(null, 3);
    Object expected = Setup.answer(first.solve(setup, problem));
    int stride = 1 + first.saved.size() / (25 * SEEDS);
    for (int index = 0; index < first.saved.size(); index += stride) {
      Recorder second = new Recorder(first.saved.get(index), Integer.MAX_VALUE);
      Result resumed = second.solve(setup, problem);

      assertThat(resumed.statistics().resumed()).isTrue();
      assertThat(Setup.answer(resumed)).as("%s from %s", problem, index).isEqualTo(expected);
      assertThat(second.chances).as("work left").isLessThanOrEqualTo(first.chances - 3 * index);
    }
    return first.phases;
  }

  @Test
  void restartsCleanlyFromADamagedUnknownOrForeignCheckpoint() {
    Inputs inputs = new Inputs(1);
    String x = inputs.text(80, Inputs.DNA);
    Problem problem = new Problem(x, inputs.text(80, Inputs.DNA), inputs.motifs(x, 2, 6));
    Recorder recorder = new Recorder(null, 50);
    Object expected = Setup.answer(recorder.solve(Setup.NARROW_PRICES, problem));
    byte[] good = recorder.saved.get(recorder.saved.size() / 2);
    List<byte[]> bad = new ArrayList<>(List.of(new byte[0], Arrays.copyOf(good, good.length / 2)));
    for (int at = 3; at < good.length; at += 97) {
      bad.add(good.clone());
      bad.get(bad.size() - 1)[at] ^= 4;
    }
    Recorder otherProblem = new Recorder(null, 50);
    otherProblem.solve(
        Setup.NARROW_PRICES, new Problem(problem.x(), problem.y(), inputs.motifs(x, 2, 6)));
    Recorder otherAlgorithm = new Recorder(null, 50);
    otherAlgorithm.solve(Setup.CRAMPED_PAPER, problem);
    bad.addAll(List.of(otherProblem.saved.get(0), otherAlgorithm.saved.get(0)));

    for (byte[] checkpoint : bad) {
      Result result =
          new Recorder(checkpoint, Integer.MAX_VALUE).solve(Setup.NARROW_PRICES, problem);

      assertThat(result.statistics().resumed()).isFalse();
      assertThat(Setup.answer(result)).isEqualTo(expected);
    }
  }
}

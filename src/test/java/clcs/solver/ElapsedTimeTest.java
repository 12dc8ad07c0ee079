package clcs.solver;

import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.kernel.ScalarKernel;
import clcs.testing.Inputs;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A result's time is that of the whole solve. Each test holds the solver up for a known time. */
class ElapsedTimeTest {
  private static final Duration DELAY = Duration.ofMillis(300);

  private static Problem problem(int length, int motifs) {
    Inputs inputs = new Inputs(1);
    String x = inputs.text(length, DNA);
    return new Problem(x, inputs.text(length, DNA), inputs.motifs(x, motifs, 8));
  }

  private static void delay() {
    for (long start = System.nanoTime(); System.nanoTime() - start < DELAY.toNanos(); ) {
      Thread.onSpinWait();
    }
  }

  @Test
  void anUnprovenAnswerCountsTheTimeAfterItWasFound() {
    Duration[] whenFound = new Duration[1];
    Progress.Listener listener =
        progress -> {
          if (progress.answered()) {
            whenFound[0] = progress.best().orElseThrow().statistics().elapsed();
            delay();
          }
          return !progress.answered();
        };

    Result result = new Solver().bestEffort(true).listener(listener).solve(problem(3000, 50));

    assertThat(((Result.Found) result).proven()).isFalse();
    assertThat(result.statistics().elapsed()).isGreaterThanOrEqualTo(whenFound[0].plus(DELAY));
  }

  @Test
  void aResumedSolveCountsTheTimeBeforeItsCheckpoint() {
    Problem problem = problem(60, 2);
    Solver solver = new Solver().checkpoints(new OneLateCheckpoint());
    Setup.AUTOMATON.solve(problem, solver, ScalarKernel.INSTANCE);

    Result.Statistics resumed =
        Setup.AUTOMATON.solve(problem, solver, ScalarKernel.INSTANCE).statistics();

    assertThat(resumed.resumed()).isTrue();
    assertThat(resumed.elapsed()).isGreaterThanOrEqualTo(DELAY);
  }

  private static final class OneLateCheckpoint implements Checkpoints {
    private Optional<byte[]> saved = Optional.empty();

    @Override
    public Optional<byte[]> load() {
      return saved;
    }

    @Override
    public boolean due() {
      if (saved.isEmpty()) {
        delay();
      }
      return saved.isEmpty();
    }

    @Override
    public void save(byte[] state) {
      saved = Optional.of(state);
    }
  }
}

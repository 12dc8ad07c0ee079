package clcs.solver.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class CoresTest {
  private final Cores cores = new Cores(2);

  private int threadsUsed() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    cores.both(
        () -> threads.add(Thread.currentThread()), () -> threads.add(Thread.currentThread()));
    return threads.size();
  }

  @Test
  void aSolveTakesASecondCoreOnlyWhileNoOtherSolveNeedsIt() {
    assertThat(cores.occupy(this::threadsUsed)).isEqualTo(2);
    assertThat(cores.occupy(() -> cores.occupy(this::threadsUsed))).isEqualTo(1);
    assertThat(cores.occupy(this::threadsUsed)).isEqualTo(2);
  }
}

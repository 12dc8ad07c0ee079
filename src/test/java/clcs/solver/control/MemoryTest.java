package clcs.solver.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void aTableThatCannotGrowDoesNotBlameTheBudget() {
    Memory.Lease lease = new Memory(Long.MAX_VALUE).lease("the paths");

    assertThatExceptionOfType(Stopped.class)
        .isThrownBy(() -> lease.atMost(2L << 25, 1L << 25))
        .extracting(Stopped::limit)
        .isEqualTo(Stopped.Limit.SIZE);
  }

  @Test
  void aLeaseGivesBackItsSharesToo() {
    Memory memory = new Memory(100);
    try (Memory.Lease lease = memory.lease("the paths")) {
      lease.hold(10);
      lease.share().hold(20);
      assertThat(memory.held()).isEqualTo(30);
    }
    assertThat(memory.held()).isZero();
  }
}

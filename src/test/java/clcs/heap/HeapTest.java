package clcs.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.wire.Refusal;
import clcs.wire.Refusal.Reason;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class HeapTest {
  private static final long MIB = 1 << 20;

  private final Heap heap = new Heap(100 * MIB);

  @Test
  void whatCanNeverFitIsRefusedForGoodAndWhatMustWaitForNow() {
    try (Heap.Lease first = heap.lease()) {
      first.reserve(60 * MIB);
      assertThat(refusal(heap.lease(), 101 * MIB)).isEqualTo(Reason.LIMIT_EXCEEDED);
      assertThat(refusal(heap.lease(), 41 * MIB)).isEqualTo(Reason.SERVER_BUSY);
    }
    assertThatNoException().isThrownBy(() -> heap.lease().reserve(100 * MIB));
  }

  @Test
  void aRefusedRequestMakesRoomForItsRivalAtOnce() {
    Heap.Lease first = heap.lease();
    Heap.Lease second = heap.lease();
    first.reserve(40 * MIB);
    second.reserve(40 * MIB);

    assertThat(refusal(first, 60 * MIB)).isEqualTo(Reason.SERVER_BUSY);
    second.reserve(60 * MIB);
    assertThat(refusal(second, 1)).isEqualTo(Reason.LIMIT_EXCEEDED);
  }

  @Test
  void aSmallRequestIsAdmittedToAFullHeap() {
    heap.lease().reserve(100 * MIB);

    assertThatNoException().isThrownBy(() -> heap.lease().reserve(10_000));
  }

  @Test
  void requestsBorrowOnlyWhatNoJobHolds() {
    AtomicLong granted = new AtomicLong(70 * MIB);
    heap.shareWithJobs(70 * MIB, granted::get);
    Heap.Lease lease = heap.lease();
    lease.reserve(30 * MIB);
    assertThat(heap.borrowed()).isZero();
    assertThat(refusal(lease, 20 * MIB)).isEqualTo(Reason.SERVER_BUSY);

    granted.set(35 * MIB);
    lease.reserve(50 * MIB);

    assertThat(heap.borrowed()).isEqualTo(20 * MIB);
  }

  @Test
  void memoryIsFreeOnlyOnceItsLastHolderIsDone() {
    Heap.Lease connection = heap.lease();
    connection.reserve(100 * MIB);
    Heap.Lease work = connection.share();

    connection.close();
    assertThat(refusal(heap.lease(), MIB)).isEqualTo(Reason.SERVER_BUSY);
    work.close();

    assertThat(refusal(work, MIB)).as("nobody would give it back").isEqualTo(Reason.SERVER_BUSY);
    assertThatNoException().isThrownBy(() -> heap.lease().reserve(100 * MIB));
  }

  private static Reason refusal(Heap.Lease lease, long bytes) {
    return catchThrowableOfType(Refusal.class, () -> lease.reserve(bytes)).reason();
  }
}

package clcs.worker;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.v1.BoundsSample;
import clcs.v1.Progress;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundsHistoryTest {
  @Test
  void itHasTheChangesFromTheStartOnceTheJobIsNoLongerShort() {
    BoundsHistory history = new BoundsHistory(List.of());
    Progress unanswered = Progress.newBuilder().setUpperBound(9).build();
    assertThat(history.add(unanswered, Duration.ofMillis(250)).getHistoryList()).isEmpty();
    history.add(bounds(-4, 9), Duration.ofSeconds(2));

    List<BoundsSample> samples = history.add(bounds(-4, 9), Duration.ofSeconds(3)).getHistoryList();

    assertThat(samples).map(BoundsSample::hasLowerBound).containsExactly(false, true);
    assertThat(samples.get(1).getLowerBound()).isEqualTo(-4);
    assertThat(samples.get(1).getRunTime().getSeconds()).isEqualTo(2);
  }

  @Test
  void aLongJobKeepsFewSamplesThatCoverAllOfItsAttempts() {
    Progress progress = Progress.getDefaultInstance();
    for (int attempt = 0; attempt < 10; attempt++) {
      BoundsHistory history = new BoundsHistory(progress.getHistoryList());
      for (int second = 1000 * attempt + 1; second <= 1000 * (attempt + 1); second++) {
        progress = history.add(bounds(second, 20_000), Duration.ofSeconds(second));
      }
    }

    List<Integer> kept =
        progress.getHistoryList().stream().map(BoundsSample::getLowerBound).toList();
    assertThat(kept).hasSize(BoundsHistory.MOST_SAMPLES).isSorted().startsWith(1).endsWith(10_000);
    for (int index = 1; index < kept.size(); index++) {
      assertThat(kept.get(index) - kept.get(index - 1)).isLessThan(400);
    }
  }

  private static Progress bounds(int lower, int upper) {
    return Progress.newBuilder()
        .setAnswered(true)
        .setLowerBound(lower)
        .setUpperBound(upper)
        .build();
  }
}

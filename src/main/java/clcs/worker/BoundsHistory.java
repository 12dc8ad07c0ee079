package clcs.worker;

import clcs.v1.BoundsSample;
import clcs.v1.Progress;
import com.google.protobuf.util.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** How a job's best answer and bound have changed, in few enough samples for its row. */
final class BoundsHistory {
  static final int MOST_SAMPLES = 64;

  /** Nobody watches a job that is over by then, so it stores no history. */
  private static final Duration SHORT_JOB = Duration.ofSeconds(1);

  private final List<BoundsSample> samples;

  BoundsHistory(List<BoundsSample> earlier) {
    samples = new ArrayList<>(earlier);
  }

  /** Notes the bounds if they have changed, and returns the progress with its history. */
  Progress add(Progress now, Duration runTime) {
    BoundsSample.Builder sample = BoundsSample.newBuilder().setUpperBound(now.getUpperBound());
    if (now.getAnswered()) {
      sample.setLowerBound(now.getLowerBound());
    }
    if (samples.isEmpty()
        || !samples.get(samples.size() - 1).toBuilder()
            .clearRunTime()
            .build()
            .equals(sample.build())) {
      samples.add(sample.setRunTime(Durations.fromMillis(runTime.toMillis())).build());
    }
    if (samples.size() > MOST_SAMPLES) {
      samples.remove(mostCrowded());
    }
    return runTime.compareTo(SHORT_JOB) < 0
        ? now
        : now.toBuilder().clearHistory().addAllHistory(samples).build();
  }

  /** The sample whose loss leaves the shortest gap. The first and the last always stay. */
  private int mostCrowded() {
    int crowded = 1;
    for (int index = 2; index < samples.size() - 1; index++) {
      if (gapWithout(index) < gapWithout(crowded)) {
        crowded = index;
      }
    }
    return crowded;
  }

  private long gapWithout(int index) {
    return Durations.toMillis(samples.get(index + 1).getRunTime())
        - Durations.toMillis(samples.get(index - 1).getRunTime());
  }
}

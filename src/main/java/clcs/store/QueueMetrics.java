package clcs.store;

import clcs.v1.JobState;
import clcs.wire.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** The queue's metrics. Counters count this process's writes; gauges read the whole queue. */
@Singleton
final class QueueMetrics {
  private static final Duration CENSUS_LIFE = Duration.ofSeconds(1);
  private static final Duration[] BUCKETS =
      LongStream.of(
              5, 25, 100, 500, 2_500, 10_000, 60_000, 300_000, 1_800_000, 7_200_000, 43_200_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final Map<JobState, Counter> finished = new EnumMap<>(JobState.class);
  private final MeterRegistry registry;
  private final JobListing listing;
  private final Counter submitted;
  private final Counter retries;
  private final Counter leasesLost;
  private final Counter checkpoints;
  private final Timer waits;
  private final Timer durations;
  private Optional<JobListing.Census> census = Optional.empty();
  private long censusExpiry = System.nanoTime();

  QueueMetrics(MeterRegistry registry, JobListing listing) {
    this.registry = registry;
    this.listing = listing;
    submitted = registry.counter("clcs.jobs.submitted");
    retries = registry.counter("clcs.job.retries");
    leasesLost = registry.counter("clcs.leases.lost");
    checkpoints = registry.counter("clcs.checkpoints.saved");
    waits = Timer.builder("clcs.job.wait").serviceLevelObjectives(BUCKETS).register(registry);
    durations =
        Timer.builder("clcs.job.duration").serviceLevelObjectives(BUCKETS).register(registry);
    for (String state : List.of("SUCCEEDED", "FAILED", "CANCELLED")) {
      finished.put(
          Columns.state(state),
          registry.counter("clcs.jobs.finished", "state", state.toLowerCase(Locale.ROOT)));
    }
    gauge("clcs.jobs.queued", JobListing.Census::queued);
    gauge("clcs.jobs.running", JobListing.Census::running);
    gauge("clcs.workers", JobListing.Census::workers);
    gauge("clcs.queue.oldest.age.seconds", JobListing.Census::oldestQueuedSeconds);
  }

  void submitted() {
    submitted.increment();
  }

  void started(Duration wait) {
    waits.record(wait);
  }

  void ran(Duration duration) {
    durations.record(duration);
  }

  void finished(JobState state) {
    Objects.requireNonNull(finished.get(state)).increment();
  }

  void leaseLost(boolean retried) {
    leasesLost.increment();
    if (retried) {
      retries.increment();
    } else {
      finished(JobState.JOB_STATE_FAILED);
    }
  }

  void checkpointSaved() {
    checkpoints.increment();
  }

  private void gauge(String name, ToDoubleFunction<JobListing.Census> part) {
    Gauge.builder(name, () -> census().map(part::applyAsDouble).orElse(Double.NaN))
        .register(registry);
  }

  /** One query serves all the gauges of a scrape. */
  private synchronized Optional<JobListing.Census> census() {
    if (System.nanoTime() - censusExpiry >= 0) {
      try {
        census = Optional.of(listing.census(Optional.empty()));
      } catch (Refusal outage) {
        census = Optional.empty();
      }
      censusExpiry = System.nanoTime() + CENSUS_LIFE.toNanos();
    }
    return census;
  }
}

package clcs.solver;

import clcs.solver.control.Meter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The public view of a solve's meter, and of its best answer. */
final class LiveProgress implements Progress {
  private final Meter meter;
  private volatile @Nullable Supplier<Result.Found> best;

  LiveProgress(Meter meter) {
    this.meter = meter;
  }

  @Override
  public boolean answered() {
    return best != null;
  }

  boolean improvedBy(int score) {
    return !answered() || score > meter.lowerBound();
  }

  /** The answer comes first, so that whoever sees the bound rise can have it. */
  void keep(int score, Supplier<Result.Found> answer) {
    best = answer;
    meter.atLeast(score);
  }

  @Override
  public Optional<Result.Found> best() {
    return Optional.ofNullable(best).map(Supplier::get);
  }

  @Override
  public Phase phase() {
    return switch (meter.stage()) {
      case BOUNDING -> Phase.BOUNDING;
      case SOLVING -> Phase.SOLVING;
      case TRACING -> Phase.TRACING;
    };
  }

  @Override
  public long rowsDone() {
    return meter.rowsDone();
  }

  @Override
  public long rowsTotal() {
    return meter.rowsTotal();
  }

  @Override
  public double fraction() {
    return meter.fraction();
  }

  @Override
  public Optional<Duration> timeLeft() {
    return meter.nanosLeft().stream().mapToObj(Duration::ofNanos).findFirst();
  }

  @Override
  public int lowerBound() {
    return meter.lowerBound();
  }

  @Override
  public int upperBound() {
    return meter.upperBound();
  }
}

package clcs.solver;

import clcs.solver.control.Meter;
import java.time.Duration;
import java.util.Optional;

/** The public view of a solve's meter. */
record LiveProgress(Meter meter) implements Progress {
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

package clcs.client;

import com.google.common.util.concurrent.Uninterruptibles;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/** Repeats calls through an outage of a server that was reached before. */
final class Retries {
  private static final long FIRST_PAUSE_MILLIS = 200;
  private static final long LONGEST_PAUSE_MILLIS = 3000;

  /** A connection that breaks mid-call can give other codes, but so can faults that never heal. */
  private static final int MOST_DOUBTFUL_FAILURES = 3;

  private final ManagedChannel channel;
  private final Target target;
  private final Client.Patience patience;
  private volatile boolean reached;
  private int failures;
  private int doubtfulFailures;
  private long outageStart;

  Retries(ManagedChannel channel, Target target, Client.Patience patience) {
    this.channel = channel;
    this.target = target;
    this.patience = patience;
    awaitFirstConnection();
  }

  /** A wrong address should be reported at once, and not waited on. */
  private void awaitFirstConnection() {
    ConnectivityState state = channel.getState(false);
    if (state == ConnectivityState.READY) {
      reached = true;
    } else if (state != ConnectivityState.SHUTDOWN) {
      channel.notifyWhenStateChanged(state, this::awaitFirstConnection);
    }
  }

  /** Makes a call that is safe to repeat. */
  <T> T call(Supplier<T> call) {
    while (true) {
      try {
        T response = call.get();
        heard();
        return response;
      } catch (StatusRuntimeException failure) {
        CallException problem = CallException.of(failure, target);
        if (channel.isShutdown() || !mayHeal(failure.getStatus().getCode(), problem)) {
          throw problem;
        }
        pause(problem);
      }
    }
  }

  /** The server answered, so any outage is over. */
  void heard() {
    reached = true;
    failures = 0;
    doubtfulFailures = 0;
  }

  private boolean mayHeal(Status.Code code, CallException problem) {
    boolean fromServer = !problem.reason().isEmpty();
    return switch (code) {
      case UNAVAILABLE -> fromServer ? !problem.reason().equals("WORKER_ONLY") : reached;
      case CANCELLED, UNKNOWN, INTERNAL, DEADLINE_EXCEEDED ->
          reached && !fromServer && ++doubtfulFailures <= MOST_DOUBTFUL_FAILURES;
      default -> false;
    };
  }

  private void pause(CallException problem) {
    if (failures == 0) {
      outageStart = System.nanoTime();
    }
    if (Duration.ofNanos(System.nanoTime() - outageStart).compareTo(patience.limit()) >= 0) {
      throw problem;
    }
    if (failures == 0) {
      String cause =
          problem.reason().isEmpty()
              ? "Lost the connection to " + target + "."
              : problem.getMessage();
      boolean busy = problem.reason().matches("SERVER_BUSY|DISK_FULL");
      patience.onOutage().accept(cause + (busy ? " Waiting." : " Reconnecting."));
    }
    long most = Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failures++, 10));
    // At random, so that a restarted server's clients do not all return at once.
    Uninterruptibles.sleepUninterruptibly(
        Duration.ofMillis(ThreadLocalRandom.current().nextLong(most / 2, most)));
    // The channel's own back-off grows to two minutes.
    channel.resetConnectBackoff();
  }
}

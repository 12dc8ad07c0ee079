package clcs.cli;

import clcs.solver.Progress;
import clcs.solver.Solver;
import clcs.wire.Messages;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Shows a local solve's progress from another thread, so that the solver pays nothing for it. */
final class ProgressPoller implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 100;

  private final ProgressDisplay display;
  private final Timer timer = new Timer("progress", true);
  private volatile @Nullable Progress live;
  private boolean closed;

  ProgressPoller(ProgressDisplay display) {
    this.display = display;
  }

  Solver attachTo(Solver solver) {
    if (!display.isVisible()) {
      return solver;
    }
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        INTERVAL_MILLIS,
        INTERVAL_MILLIS);
    return solver.listener(
        progress -> {
          if (live == null) {
            live = progress;
          }
          return true;
        });
  }

  private synchronized void show() {
    Progress progress = live;
    if (!closed && progress != null) {
      display.show(Messages.toMessage(progress));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    Terminal.clearStatus();
  }
}

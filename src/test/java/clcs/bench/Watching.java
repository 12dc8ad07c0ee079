package clcs.bench;

import clcs.solver.Progress;

/** A listener that does what a worker's does: it keeps the view, and reads a cancellation flag. */
final class Watching implements Progress.Listener {
  private volatile Progress view;
  private volatile boolean wanted = true;

  @Override
  public boolean onRow(Progress progress) {
    if (view == null) {
      view = progress;
    }
    return wanted;
  }
}

package clcs.cli;

import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Progress;
import java.time.Duration;
import picocli.CommandLine.Option;

/** Shows progress on standard error: a bar for a terminal, and for a pipe nothing unless asked. */
final class ProgressDisplay {
  /** The choices, as they are typed. */
  enum Mode {
    auto,
    plain,
    none
  }

  private static final int BAR_WIDTH = 20;
  private static final long PLAIN_INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  @Option(
      names = "--progress",
      paramLabel = "MODE",
      order = 34,
      description = "auto (a bar, on a terminal only), plain (lines, for logs) or none.")
  Mode mode = Mode.auto;

  private final long start = System.nanoTime();
  private String lastStage = "";
  private long lastLine;

  boolean isVisible() {
    return mode == Mode.plain || (mode == Mode.auto && Terminal.isInteractive());
  }

  void show(Job job) {
    if (job.getState() == JobState.JOB_STATE_QUEUED) {
      showWaiting("Waiting for a worker");
    } else if (job.getState() == JobState.JOB_STATE_RUNNING) {
      show(job.getProgress(), Words.secondsRun(job));
    }
  }

  /** Shows a solve in this process. */
  void show(Progress progress) {
    show(progress, Duration.ofNanos(System.nanoTime() - start).toSeconds());
  }

  private void show(Progress progress, long secondsRun) {
    String phase = Words.phase(progress.getPhase());
    String text = Words.progress(progress, secondsRun);
    if (progress.getFractionUnknown()) {
      write(phase, text);
    } else {
      draw(phase, progress.getFraction(), text);
    }
  }

  void showCount(long done, long total) {
    double fraction = (double) done / total;
    long secondsLeft = (long) ((System.nanoTime() - start) / 1e9 * (total - done) / done);
    String left = Words.time(secondsLeft) + " left";
    draw(
        "pairs",
        fraction,
        Words.percent(fraction) + "  " + left + "  " + done + "/" + total + " pairs");
  }

  void showWaiting(String what) {
    write(what, mode == Mode.plain ? what : what + "...");
  }

  /** A line with no bar. */
  private void write(String stage, String text) {
    if (mode == Mode.plain) {
      log(stage, text);
    } else if (isVisible()) {
      Terminal.showStatus(fit(text, Terminal.columns() - 1));
    }
  }

  private void draw(String stage, double fraction, String text) {
    if (mode == Mode.plain) {
      log(stage, text);
    } else if (isVisible()) {
      int width = Math.min(BAR_WIDTH, Terminal.columns() / 5);
      int filled = (int) (Math.max(0, Math.min(1, fraction)) * width);
      String done = "#".repeat(filled);
      String bar = (Terminal.wantsColour() ? "\033[32m" + done + "\033[0m" : done);
      // A line that wrapped could not be erased.
      String rest = fit("] " + text, Terminal.columns() - width - 2);
      Terminal.showStatus("[" + bar + "-".repeat(width - filled) + rest);
    }
  }

  private void log(String stage, String line) {
    long now = System.nanoTime();
    if (!stage.equals(lastStage) || now - lastLine >= PLAIN_INTERVAL_NANOS) {
      Terminal.say(line);
      lastStage = stage;
      lastLine = now;
    }
  }

  private static String fit(String text, int columns) {
    return text.substring(0, Math.max(0, Math.min(text.length(), columns)));
  }
}

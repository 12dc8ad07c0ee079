package clcs.cli;

import clcs.solver.SolverException;
import clcs.v1.Answer;
import clcs.v1.Job;
import clcs.v1.Phase;
import clcs.v1.Progress;
import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The contract's values, in words for people. */
final class Words {
  private Words() {}

  static String state(Job job) {
    return lastWord(job.getState());
  }

  static String phase(Phase phase) {
    return phase == Phase.PHASE_UNSPECIFIED ? "starting" : lastWord(phase);
  }

  static String lastWord(Enum<?> constant) {
    String name = constant.name();
    return name.substring(name.lastIndexOf('_') + 1).toLowerCase(Locale.ROOT);
  }

  /** A job's answer in brief, or a dash. */
  static String answer(Job job) {
    if (job.hasAnswer()) {
      return job.getAnswer().getFeasible() ? "" + job.getAnswer().getLength() : "no answer";
    }
    return job.hasBestAnswer() ? job.getBestAnswer().getLength() + " unproven" : "-";
  }

  /** A further sentence on the answer that a stopped job has kept, or nothing. */
  static String bestSoFar(Job job) {
    if (!job.hasBestAnswer()) {
      return "";
    }
    Answer best = job.getBestAnswer();
    int score = best.hasScore() ? best.getScore() : best.getLength();
    return bestSoFar(best.getLength(), score, best.getUpperBound());
  }

  /** Why a local solve stopped, and what it had found. */
  static String stopped(SolverException stop) {
    return stop.getMessage()
        + stop.best()
            .map(
                best ->
                    bestSoFar(
                        best.lcs().length(), best.score(), best.upperBound().orElse(best.score())))
            .map(sentence -> sentence + " Ask for it with --best-effort.")
            .orElse("");
  }

  private static String bestSoFar(int length, int score, int bound) {
    return " An unproven answer of length %s exists, %s short of the bound of %s."
        .formatted(length, bound - score, bound);
  }

  /**
   * The most wanted comes first, because a narrow terminal cuts the end. Where there is no basis
   * for a time, that is the gap between the best answer and its bound.
   */
  static String progress(Progress progress) {
    StringBuilder text = new StringBuilder(percent(progress.getFraction()));
    int best = progress.getLowerBound();
    int bound = progress.getUpperBound();
    if (progress.hasTimeLeft()) {
      text.append("  ").append(time(progress.getTimeLeft().getSeconds())).append(" left");
    } else if (best > 0) {
      text.append("  gap ").append(bound - best);
    }
    if (bound > 0) {
      text.append(best > 0 ? "  best " + best + ", at most " : "  at most ").append(bound);
    }
    text.append("  ").append(phase(progress.getPhase()));
    if (progress.getRowsTotal() > 0) {
      text.append(" row " + progress.getRowsDone() + "/" + progress.getRowsTotal());
    }
    return text.toString();
  }

  static String percent(double fraction) {
    return (int) (100 * fraction) + "%";
  }

  static String time(long seconds) {
    if (seconds < 60) {
      return seconds == 0 ? "<1s" : seconds + "s";
    }
    return seconds < 3600
        ? seconds / 60 + "m " + seconds % 60 + "s"
        : seconds / 3600 + "h " + seconds / 60 % 60 + "m";
  }

  /** In this machine's time zone. */
  static String moment(Timestamp time) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
        .format(Instant.ofEpochSecond(time.getSeconds()).atZone(ZoneId.systemDefault()));
  }
}

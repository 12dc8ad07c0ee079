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
      return job.getAnswer().getFeasible() ? size(job, job.getAnswer()) : "no answer";
    }
    return job.hasBestAnswer() ? size(job, job.getBestAnswer()) + " unproven" : "-";
  }

  private static String size(Job job, Answer answer) {
    return job.getScored() ? "score " + answer.getScore() : "" + answer.getLength();
  }

  /** A further sentence on the answer that a stopped job has kept, or nothing. */
  static String bestSoFar(Job job) {
    if (!job.hasBestAnswer()) {
      return "";
    }
    Answer best = job.getBestAnswer();
    int score = best.hasScore() ? best.getScore() : best.getLength();
    return bestSoFar(job.getScored(), best.getLength(), score, best.getUpperBound());
  }

  /** Why a local solve stopped, and what it had found. */
  static String stopped(SolverException stop) {
    return stop.getMessage()
        + stop.best()
            .map(
                best ->
                    bestSoFar(
                        best.alignment().isPresent(),
                        best.lcs().length(),
                        best.score(),
                        best.upperBound().orElse(best.score())))
            .map(sentence -> sentence + " Ask for it with --best-effort.")
            .orElse("");
  }

  private static String bestSoFar(boolean scored, int length, int score, int bound) {
    return " An unproven answer of %s exists, %s short of the bound of %s."
        .formatted(scored ? "score " + score : "length " + length, bound - score, bound);
  }

  /** How long workers have run a job. A server that does not say is taken to have run it once. */
  static long secondsRun(Job job) {
    return job.hasRunTime()
        ? job.getRunTime().getSeconds()
        : Math.max(0, Instant.now().getEpochSecond() - job.getStartTime().getSeconds());
  }

  /**
   * The most wanted comes first, because a narrow terminal cuts the end. Where there is no basis
   * for a fraction and a time left, that is the time spent, and the gap between the best answer and
   * its bound.
   */
  static String progress(Progress progress, long secondsRun) {
    StringBuilder text =
        new StringBuilder(
            progress.getFractionUnknown()
                ? time(secondsRun) + " so far"
                : percent(progress.getFraction()));
    int best = progress.getLowerBound();
    int bound = progress.getUpperBound();
    // An older server says that it has an answer only by its length.
    boolean answered = progress.getAnswered() || best > 0;
    if (progress.hasTimeLeft()) {
      text.append("  ").append(time(progress.getTimeLeft().getSeconds())).append(" left");
    } else if (answered) {
      text.append("  gap ").append((long) bound - best);
    }
    if (answered || bound != 0) {
      text.append(answered ? "  best " + best + ", at most " : "  at most ").append(bound);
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

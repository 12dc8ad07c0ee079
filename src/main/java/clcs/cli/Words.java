package clcs.cli;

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

  /** The most wanted comes first, because a narrow terminal cuts the end. */
  static String progress(Progress progress) {
    StringBuilder text = new StringBuilder(percent(progress.getFraction()));
    if (progress.hasTimeLeft()) {
      text.append("  ").append(time(progress.getTimeLeft().getSeconds())).append(" left");
    }
    text.append("  ").append(phase(progress.getPhase()));
    if (progress.getRowsTotal() > 0) {
      text.append(" row " + progress.getRowsDone() + "/" + progress.getRowsTotal());
      text.append("  length " + progress.getLowerBound() + ".." + progress.getUpperBound());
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

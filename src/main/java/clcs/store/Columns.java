package clcs.store;

import clcs.v1.JobState;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.util.Map;

/** How values are written in the job table. */
final class Columns {
  /** The assignments that go with every final state. */
  static final String END =
      "end_time = now(), expire_time = now() + retention_days * interval '1 day'";

  private static final String STATE_PREFIX = "JOB_STATE_";

  private Columns() {}

  static JobState state(String column) {
    return JobState.valueOf(STATE_PREFIX + column);
  }

  static String state(JobState state) {
    return state.name().substring(STATE_PREFIX.length());
  }

  static <T> T message(Parser<T> parser, byte[] column) {
    try {
      return parser.parseFrom(column);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A stored message is damaged.", e);
    }
  }

  /** Replaces NUL, which PostgreSQL's text cannot hold. */
  static String text(String value) {
    return value.replace('\0', '\uFFFD');
  }

  static String[] labels(Map<String, String> labels) {
    return labels.entrySet().stream()
        .map(label -> text(label.getKey() + "=" + label.getValue()))
        .toArray(String[]::new);
  }
}

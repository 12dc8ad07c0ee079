package clcs.store;

import clcs.v1.JobState;
import clcs.v1.Progress;
import clcs.v1.Result;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** How values are written in the job table. */
final class Columns {
  /** The assignments that go with every final state. */
  static final String END =
      "end_time = now(), expire_time = now() + retention_days * interval '1 day'";

  /** The condition of every write by a worker. */
  static final String GUARD = "id = :id and claim = :claim and state = 'RUNNING'";

  /**
   * The stored number of a result's page. An older API process would serve a scored result as an
   * LCS, so those pages count down from -1, where it does not look.
   */
  static final String PAGE = "case when scored then -page else page end";

  /** The most that one statement carries of a large value. */
  static final int PART_BYTES = 16 << 20;

  private static final String STATE_PREFIX = "JOB_STATE_";

  private Columns() {}

  static JobState state(String column) {
    return JobState.valueOf(STATE_PREFIX + column);
  }

  static String state(JobState state) {
    return state.name().substring(STATE_PREFIX.length());
  }

  /** A list of SQL literals. */
  static String states(Collection<JobState> states) {
    return states.stream()
        .map(Columns::state)
        .sorted()
        .collect(Collectors.joining("', '", "'", "'"));
  }

  static <T> T message(Parser<T> parser, byte[] column) {
    try {
      return parser.parseFrom(column);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A stored message is damaged.", e);
    }
  }

  /** Workers before revision 2 said that they had an answer only by its length. */
  static Progress progress(byte[] column) {
    Progress stored = message(Progress.parser(), column);
    return stored.toBuilder()
        .setAnswered(stored.getAnswered() || stored.getLowerBound() > 0)
        .build();
  }

  static byte[][] pages(List<Result> pages) {
    return pages.stream().map(Result::toByteArray).toArray(byte[][]::new);
  }

  static long size(List<Result> pages) {
    return pages.stream().mapToLong(Result::getSerializedSize).sum();
  }

  /** Begins a large value from a row that has its first part and its whole size. */
  static ByteBuffer firstPart(ResultSet row) throws SQLException {
    return ByteBuffer.allocate(row.getInt(2)).put(row.getBytes(1));
  }

  /** A large value, with its further parts, which count from 1. Empty if one is missing. */
  @SuppressWarnings("ByteBufferBackingArray") // It is one that firstPart allocated.
  static Optional<byte[]> join(ByteBuffer whole, IntFunction<Optional<byte[]>> parts) {
    for (int number = 1; whole.hasRemaining(); number++) {
      Optional<byte[]> part = parts.apply(number);
      if (part.isEmpty()) {
        return Optional.empty();
      }
      whole.put(part.get());
    }
    return Optional.of(whole.array());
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

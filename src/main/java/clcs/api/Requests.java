package clcs.api;

import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Limits;
import clcs.wire.Refusal;
import com.google.protobuf.util.Durations;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Checks the fields of requests. */
final class Requests {
  private static final Pattern JOB_ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern SHORT_ID = Pattern.compile("\\p{XDigit}{8}");
  private static final int REQUEST_ID_LENGTH = 256;
  private static final int LABELS = 32;
  private static final int KEY_LENGTH = 63;
  private static final int VALUE_LENGTH = 256;
  private static final long TIMEOUT_SECONDS = 10L * 365 * 24 * 60 * 60;

  private Requests() {}

  static void check(SubmitRequest request, Limits limits) {
    if (!request.hasProblem()) {
      throw Refusal.invalid("problem", "is missing.");
    }
    limits.check(request.getProblem(), request.getAlgorithm());
    Refusal.checkLimit(
        "request_id", request.getRequestId().length(), REQUEST_ID_LENGTH, "characters");
    Refusal.checkLimit("name", request.getName().length(), Limits.NAME_LENGTH, "characters");
    check(request.getLabelsMap());
    if (request.hasTimeout()) {
      if (!Durations.isValid(request.getTimeout()) || !Durations.isPositive(request.getTimeout())) {
        throw Refusal.invalid("timeout", "must be positive. Leave it out for no limit.");
      }
      Refusal.checkLimit("timeout", request.getTimeout().getSeconds(), TIMEOUT_SECONDS, "seconds");
    }
  }

  static void check(ListJobsRequest request) {
    if (request.getPageSize() < 0) {
      throw Refusal.invalid("page_size", "may not be negative.");
    }
    if (request.getStatesList().contains(JobState.JOB_STATE_UNSPECIFIED)
        || request.getStatesList().contains(JobState.UNRECOGNIZED)) {
      throw Refusal.invalid("states", "has a value that is not the state of any job.");
    }
    check(request.getLabelsMap());
    Refusal.checkLimit(
        "name_contains", request.getNameContains().length(), Limits.NAME_LENGTH, "characters");
  }

  /** A forgotten field must not mean every job. */
  static void checkSelection(Map<String, String> labels) {
    if (labels.isEmpty()) {
      throw Refusal.invalid("labels", "is missing: give at least one label to choose the jobs by.");
    }
    check(labels);
  }

  /** The request, with a name made of its inputs' names if it has none of its own. */
  static SubmitRequest named(SubmitRequest request) {
    String x = request.getProblem().getX().getName();
    String y = request.getProblem().getY().getName();
    return !request.getName().isEmpty() || (x + y).isEmpty()
        ? request
        : request.toBuilder().setName(part(x, "X") + " vs " + part(y, "Y")).build();
  }

  private static String part(String name, String otherwise) {
    // Two parts, of symbols that may be two chars each, must fit the limit of a name.
    int symbols = Math.min(name.codePointCount(0, name.length()), Limits.NAME_LENGTH / 5);
    return name.isEmpty() ? otherwise : name.substring(0, name.offsetByCodePoints(0, symbols));
  }

  static boolean isShortId(String text) {
    return SHORT_ID.matcher(text).matches();
  }

  private static void check(Map<String, String> labels) {
    Refusal.checkLimit("labels", labels.size(), LABELS, "labels");
    labels.forEach(
        (key, value) -> {
          if (key.isEmpty() || key.contains("=")) {
            throw Refusal.invalid("labels", "has a key that is empty or contains '='.");
          }
          Refusal.checkLimit("labels", key.length(), KEY_LENGTH, "characters in a key");
          Refusal.checkLimit("labels", value.length(), VALUE_LENGTH, "characters in a value");
        });
  }

  /** Ids are opaque to callers, so a malformed one is merely unknown. */
  static UUID jobId(String text) {
    if (text.isEmpty()) {
      throw Refusal.invalid("job_id", "is missing.");
    }
    if (!JOB_ID.matcher(text).matches()) {
      throw Failures.noSuchJob(text);
    }
    return UUID.fromString(text);
  }
}

package clcs.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords the API's messages for the command line. A refusal starts with the path of the field at
 * fault, in every release, so this serves the messages of any server.
 */
final class Flags {
  private static final Pattern FIELD = Pattern.compile("^[a-z_]+(\\[\\d+]|\\.[a-z_]+)*(?= )");
  private static final Pattern CONSTRAINT = Pattern.compile("^problem\\.constraints\\[(\\d{1,9})]");
  private static final Pattern STATE = Pattern.compile("(?<=its state is )JOB_STATE_([A-Z]+)");

  /** A path that is not here takes the words of the nearest field that holds it. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("problem", "The problem"),
          Map.entry("problem.x", "X"),
          Map.entry("problem.x.name", "The name of X"),
          Map.entry("problem.x.tokens", "A word or line of X"),
          Map.entry("problem.y", "Y"),
          Map.entry("problem.y.name", "The name of Y"),
          Map.entry("problem.y.tokens", "A word or line of Y"),
          Map.entry("problem.ambiguity", "--ambiguous"),
          Map.entry("problem.ordered", "--ordered"),
          Map.entry("problem.scoring", "--scoring"),
          Map.entry("problem.scoring.match", "--match"),
          Map.entry("problem.scoring.mismatch", "--mismatch"),
          Map.entry("problem.scoring.gap_open", "--gap-open"),
          Map.entry("problem.scoring.gap_extend", "--gap-extend"),
          Map.entry("problem.scoring.free_ends", "--free-ends"),
          Map.entry("problem.scoring.matrix", "The matrix of --scoring"),
          Map.entry("problem.scoring.matrix.name", "The name of the matrix of --scoring"),
          Map.entry("problem.constraints", "The list of patterns"),
          Map.entry("constraint", "Constraint #"),
          Map.entry("constraint.pattern", "The pattern of constraint #"),
          Map.entry("constraint.pattern.name", "The name of constraint #"),
          Map.entry("constraint.syntax", "--pattern-syntax, for constraint #,"),
          Map.entry("constraint.weight", "--weight, for constraint #,"),
          Map.entry("constraint.intervals", "--anchor-at, constraint #,"),
          Map.entry("constraint.mismatches", "--anchor-mismatches, for constraint #,"),
          Map.entry("algorithm", "--algorithm"),
          Map.entry("request_id", "--request-id"),
          Map.entry("name", "--name"),
          Map.entry("name_contains", "--name"),
          Map.entry("labels", "--label"),
          Map.entry("states", "--state"),
          Map.entry("timeout", "--timeout"),
          Map.entry("job_id", "The job's id"));

  private static final Map<String, String> PHRASES =
      Map.of(
          "This request_id ", "This --request-id ",
          ", or no explain", ", or no --explain",
          "which best_effort returns", "which --best-effort prints",
          "Use the automatic one.", "Use --algorithm auto.",
          "Give it a longer one.", "Give it a longer --timeout.");

  private Flags() {}

  static String forFields(String message) {
    String text = withSubject(message);
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    return STATE.matcher(text).replaceAll(state -> state.group(1).toLowerCase(Locale.ROOT));
  }

  private static String withSubject(String message) {
    Matcher field = FIELD.matcher(message);
    if (!field.find()) {
      return message;
    }
    Matcher constraint = CONSTRAINT.matcher(field.group());
    String number = constraint.find() ? "" + (Integer.parseInt(constraint.group(1)) + 1) : "";
    String path = constraint.replaceFirst("constraint");
    while (!WORDS.containsKey(path) && path.contains(".")) {
      path = path.substring(0, path.lastIndexOf('.'));
    }
    String words = WORDS.get(path);
    return words == null ? message : words.replace("#", number) + message.substring(field.end());
  }
}

package clcs.solver;

import clcs.solver.model.Rule;
import clcs.solver.search.Rules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Says in words why a problem has no answer, or why its solve stopped. */
record Explanations(Problem problem, Algorithm algorithm) {
  static final String NO_ANSWER = "No common subsequence meets all of the constraints together.";

  private static final int QUOTED_CODE_POINTS = 40;
  private static final long MEBIBYTE = 1 << 20;

  String absent(Rules.Absent absent, String input) {
    return "The required pattern %s does not occur in %s, even with gaps."
        .formatted(name(absent.rule()), input);
  }

  String contradiction(Rules.Contradiction contradiction) {
    return "Any answer with the required pattern %s also has the forbidden pattern %s."
        .formatted(name(contradiction.required()), name(contradiction.forbidden()));
  }

  String outOfMemory(long budget, String purpose, Progress progress) {
    String size = budget < MEBIBYTE ? budget + " bytes" : budget / MEBIBYTE + " MiB";
    return "The solver needs more than its memory budget of %s for %s. %s"
        .formatted(size, purpose, advice("a larger memory budget", progress));
  }

  String outOfTime(Duration timeout, Progress progress) {
    String time = timeout.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    return "The solver reached its timeout of %s. %s"
        .formatted(time, advice("a longer timeout", progress));
  }

  /** What makes the problem large, what is known so far, and what to try. */
  private String advice(String higherLimit, Progress progress) {
    List<String> causes = new ArrayList<>();
    List<String> remedies = new ArrayList<>();
    if (algorithm == Algorithm.PAPER) {
      remedies.add("the auto algorithm");
    }
    long subsequences = problem.constraints().stream().filter(c -> !c.kind().contiguous()).count();
    long motifs =
        problem.constraints().stream()
            .filter(c -> c.kind() == Constraint.Kind.INCLUDE_SUBSTRING)
            .count();
    if (subsequences > 1) {
      causes.add("each of its " + subsequences + " subsequence constraints multiplies the states");
      remedies.add("fewer or shorter subsequence patterns");
    }
    if (motifs > 1) {
      causes.add("each of its " + motifs + " required substrings can double the states");
      remedies.add("fewer required substrings");
    }
    remedies.add("shorter inputs");
    return String.format(
        Locale.ROOT,
        "The problem compares %,d symbols with %,d%s. No answer is longer than %,d. Try %s or %s.",
        problem.x().length(),
        problem.y().length(),
        causes.isEmpty() ? "" : ", and " + String.join(", and ", causes),
        progress.upperBound(),
        String.join(", ", remedies),
        higherLimit);
  }

  private String name(Rule rule) {
    Sequence pattern = problem.constraints().get(rule.index()).pattern();
    String text =
        pattern instanceof Sequence.Tokens tokens
            ? String.join(" ", tokens.values())
            : ((Sequence.Text) pattern).value();
    if (text.codePointCount(0, text.length()) > QUOTED_CODE_POINTS) {
      text = text.substring(0, text.offsetByCodePoints(0, QUOTED_CODE_POINTS)) + "...";
    }
    return "\"%s\" (constraint %s)".formatted(text, rule.index() + 1);
  }
}

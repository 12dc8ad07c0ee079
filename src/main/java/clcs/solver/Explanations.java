package clcs.solver;

import clcs.solver.control.Stopped;
import clcs.solver.presolve.Presolve;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says in words why a problem has no answer, or why its solve stopped. */
record Explanations(Problem problem, Algorithm algorithm) {
  static final String BEYOND_THE_PAPER =
      "The paper's algorithm takes only literal patterns: no anchors, pattern syntax, strands,"
          + " weights, order, ambiguity or scores. Use the auto algorithm.";

  private static final int QUOTED_CODE_POINTS = 40;
  private static final int NAMED_CONSTRAINTS = 10;
  private static final long MEBIBYTE = 1 << 20;

  /** {@code swapped} says that the user's Y gives the rows. */
  String absent(Presolve.Absent absent, boolean swapped) {
    boolean inX = swapped ? absent.inColumns() : absent.inRows();
    boolean inY = swapped ? absent.inRows() : absent.inColumns();
    String name = name(absent.rule().index());
    String what = (absent.rule().anchor() ? "The anchor " : "The required pattern ") + name;
    if (inX && inY) {
      return what + " occurs in X and in Y, but not on the same strand.";
    }
    String input = inX ? "Y" : inY ? "X" : "X or in Y";
    return what
        + " does not occur in "
        + input
        + (absent.rule().anchor() ? "." : ", even with gaps.");
  }

  String contradiction(Presolve.Contradiction contradiction) {
    return "Any answer with the required pattern %s also has the forbidden pattern %s."
        .formatted(name(contradiction.required().index()), name(contradiction.forbidden().index()));
  }

  String conflict(Conflict conflict) {
    List<Integer> indexes = conflict.indexes();
    List<String> names = new ArrayList<>();
    indexes.stream()
        .limit(NAMED_CONSTRAINTS)
        .forEach(index -> names.add(role(index) + name(index)));
    if (indexes.size() > names.size()) {
      names.add(indexes.size() - names.size() + " more");
    }
    if (names.size() < 2) {
      return "No common subsequence meets " + String.join("", names) + ".";
    }
    String last = names.remove(names.size() - 1);
    return "No common subsequence meets all of the constraints together. These clash%s: %s and %s.%s"
        .formatted(
            problem.ordered() ? ", in the order given" : "",
            String.join(", ", names),
            last,
            conflict.minimal()
                ? ""
                : " Fewer of them may clash too: there was no time to find out.");
  }

  SolverException stopped(
      Stopped stopped, Solve.Settings settings, Progress progress, Result.@Nullable Found best) {
    long budget = settings.memoryBudget();
    return switch (stopped.limit()) {
      case CANCELLATION ->
          new SolverException(SolverException.Reason.CANCELLED, "The solve was cancelled.", best);
      case TIME ->
          new SolverException(
              SolverException.Reason.TIMEOUT,
              "The solver reached its timeout of %s. %s"
                  .formatted(
                      settings
                          .timeout()
                          .toString()
                          .substring("PT".length())
                          .toLowerCase(Locale.ROOT),
                      advice("a longer timeout", progress)),
              best);
      case SIZE ->
          new SolverException(
              SolverException.Reason.MEMORY_BUDGET_EXCEEDED,
              "The solver has reached the largest table that it can keep for %s, whatever its memory budget. %s"
                  .formatted(stopped.getMessage(), advice("fewer constraints", progress)),
              best);
      case MEMORY ->
          new SolverException(
              SolverException.Reason.MEMORY_BUDGET_EXCEEDED,
              "The solver needs more than its memory budget of %s for %s. %s"
                  .formatted(
                      budget < MEBIBYTE ? budget + " bytes" : budget / MEBIBYTE + " MiB",
                      stopped.getMessage(),
                      advice("a larger memory budget", progress)),
              best);
    };
  }

  /** What makes the problem large, what is known so far, and what to try. */
  private String advice(String higherLimit, Progress progress) {
    List<String> causes = new ArrayList<>();
    List<String> remedies = new ArrayList<>();
    if (algorithm == Algorithm.PAPER) {
      remedies.add("the auto algorithm");
    }
    long subsequences = count(c -> !c.kind().contiguous());
    long motifs = count(c -> c.kind() == Constraint.Kind.INCLUDE_SUBSTRING);
    long degenerate = count(c -> c.syntax() != Constraint.Syntax.LITERAL);
    if (subsequences > 1) {
      causes.add("each of its " + subsequences + " subsequence constraints multiplies the states");
      remedies.add("fewer or shorter subsequence patterns");
    }
    if (motifs > 1) {
      causes.add(
          "each of its "
              + motifs
              + " required substrings or anchors can double the states where they compete for a place");
      remedies.add("fewer required substrings");
    }
    if (degenerate > 0) {
      causes.add("a degenerate pattern with long gaps has many states");
    }
    remedies.add("shorter inputs");
    return String.format(
        Locale.ROOT,
        "The problem compares %,d symbols with %,d%s. No answer %s than %,d. Try %s or %s.",
        problem.x().length(),
        problem.y().length(),
        causes.isEmpty() ? "" : ", and " + String.join(", and ", causes),
        problem.scoring().isPresent() || count(c -> c.weight().isPresent()) > 0
            ? "scores more"
            : "is longer",
        progress.upperBound(),
        String.join(", ", remedies),
        higherLimit);
  }

  private long count(Predicate<Constraint> test) {
    return problem.constraints().stream().filter(test).count();
  }

  private String role(int index) {
    Constraint constraint = problem.constraints().get(index);
    return "the %s%s "
        .formatted(
            constraint.anchored()
                ? "anchor"
                : constraint.kind().required() ? "required" : "forbidden",
            constraint.anchored()
                ? ""
                : constraint.kind().contiguous() ? " pattern" : " subsequence");
  }

  private String name(int index) {
    Constraint constraint = problem.constraints().get(index);
    if (constraint.intervals().isPresent()) {
      Constraint.Intervals at = constraint.intervals().get();
      return "at %s-%s:%s-%s (constraint %s)"
          .formatted(at.xStart() + 1, at.xEnd(), at.yStart() + 1, at.yEnd(), index + 1);
    }
    String text =
        constraint.pattern() instanceof Sequence.Tokens tokens
            ? String.join(" ", tokens.values())
            : ((Sequence.Text) constraint.pattern()).value();
    if (text.codePointCount(0, text.length()) > QUOTED_CODE_POINTS) {
      text = text.substring(0, text.offsetByCodePoints(0, QUOTED_CODE_POINTS)) + "...";
    }
    return "\"%s\" (constraint %s)".formatted(text, index + 1);
  }
}

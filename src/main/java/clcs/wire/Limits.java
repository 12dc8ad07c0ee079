package clcs.wire;

import clcs.v1.Algorithm;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Matrix;
import clcs.v1.Problem;
import clcs.v1.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The largest problem that is accepted, and the check that a problem is well formed. */
public record Limits(int sequenceSymbols, int constraints, int patternSymbols) {
  /** The longest name, in characters. */
  public static final int NAME_LENGTH = 1000;

  /** A page of a result holds whole tokens, so one must fit a page. */
  private static final int TOKEN_BYTES = 3 << 20;

  /** The default limits, or those that the CLCS_MAX_ variables set. */
  public static Limits fromEnvironment() {
    return new Limits(
        setting("CLCS_MAX_SEQUENCE_SYMBOLS", 10_000_000),
        setting("CLCS_MAX_CONSTRAINTS", 1000),
        setting("CLCS_MAX_PATTERN_SYMBOLS", 10_000));
  }

  private static int setting(String name, int standard) {
    String value = System.getenv(name);
    if (value == null || value.isEmpty()) {
      return standard;
    }
    if (!value.matches("\\d{1,9}")) {
      throw Refusal.invalid(name, "must be a whole number of at most 9 digits.");
    }
    return Integer.parseInt(value);
  }

  /** Checks a problem, and that the algorithm can solve it. */
  public void check(Problem problem, Algorithm algorithm) {
    check(problem);
    if (algorithm == Algorithm.UNRECOGNIZED) {
      throw Refusal.unknown("algorithm");
    }
    if (algorithm == Algorithm.ALGORITHM_PAPER
        && !Messages.toSolver(algorithm).accepts(Messages.toSolver(problem))) {
      throw Refusal.invalid(
          "algorithm",
          "is the paper's, which knows no scoring, anchors, degenerate patterns, strands, weights,"
              + " order or ambiguity. Use the automatic one.");
    }
  }

  /**
   * Checks a problem.
   *
   * @throws Refusal naming the first field that is missing, malformed or too large
   */
  public void check(Problem problem) {
    if (!problem.hasX() || !problem.hasY()) {
      throw Refusal.invalid(problem.hasX() ? "problem.y" : "problem.x", "is missing.");
    }
    boolean tokens = Messages.usesTokens(problem);
    check("problem.x", problem.getX(), sequenceSymbols, tokens);
    check("problem.y", problem.getY(), sequenceSymbols, tokens);
    Refusal.checkLimit(
        "problem.constraints", problem.getConstraintsCount(), constraints, "constraints");
    for (int index = 0; index < problem.getConstraintsCount(); index++) {
      check("problem.constraints[" + index + "]", problem.getConstraints(index), tokens);
    }
    Matrix matrix = problem.getScoring().getMatrix();
    Refusal.checkLimit(
        "problem.scoring.matrix.name", matrix.getName().length(), NAME_LENGTH, "characters");
    checkUnicode("problem.scoring.matrix.symbols", matrix.getSymbols());
    Messages.toSolver(problem);
  }

  private void check(String field, Constraint constraint, boolean tokens) {
    if (constraint.getKind() == ConstraintKind.CONSTRAINT_KIND_UNSPECIFIED) {
      throw Refusal.invalid(field + ".kind", "is missing.");
    }
    if (constraint.getKind() == ConstraintKind.UNRECOGNIZED) {
      throw Refusal.unknown(field + ".kind");
    }
    boolean placed = constraint.getKind() == ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT;
    if (placed != constraint.hasIntervals()) {
      throw Refusal.invalid(
          field + ".intervals", placed ? "is missing." : "is only for CONSTRAINT_KIND_ANCHOR_AT.");
    }
    if (!placed && Messages.length(constraint.getPattern()) == 0) {
      throw Refusal.invalid(field + ".pattern", "is empty: a pattern needs at least one symbol.");
    }
    check(field + ".pattern", constraint.getPattern(), patternSymbols, tokens);
  }

  private static void check(String field, Sequence sequence, int symbols, boolean tokens) {
    Refusal.checkLimit(field, Messages.length(sequence), symbols, "symbols");
    Refusal.checkLimit(field + ".name", sequence.getName().length(), NAME_LENGTH, "characters");
    if (tokens && !sequence.getText().isEmpty()) {
      throw Refusal.invalid(field, "is text, but a problem must be all text or all tokens.");
    }
    checkUnicode(field, sequence.getText());
    List<String> values = sequence.getTokens().getValuesList();
    for (int index = 0; index < values.size(); index++) {
      String token = values.get(index);
      checkUnicode(field, token);
      // A char takes at most 3 bytes, so short tokens need no encoding.
      if (token.length() > TOKEN_BYTES / 3) {
        int bytes = token.getBytes(StandardCharsets.UTF_8).length;
        Refusal.checkLimit(field + ".tokens.values[" + index + "]", bytes, TOKEN_BYTES, "bytes");
      }
    }
  }

  /** JSON can carry half of a surrogate pair, which protobuf would silently store as "?". */
  private static void checkUnicode(String field, String text) {
    int at = 0;
    while (at < text.length()) {
      int symbol = text.codePointAt(at);
      if (symbol >= Character.MIN_SURROGATE && symbol <= Character.MAX_SURROGATE) {
        throw Refusal.invalid(field, "is not valid Unicode: it has half of a surrogate pair.");
      }
      at += Character.charCount(symbol);
    }
  }
}

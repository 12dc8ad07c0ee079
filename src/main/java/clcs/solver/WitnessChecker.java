package clcs.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Confirms that an answer is a common subsequence that meets every constraint. That proves it
 * valid, not longest. This class shares no code with the engines, so that their faults are not its.
 */
public final class WitnessChecker {
  private final Map<String, Integer> tokenIds = new HashMap<>();

  private WitnessChecker() {}

  /** The first thing wrong with the answer, in words, or empty if it is valid. */
  public static Optional<String> fault(Problem problem, Result.Found answer) {
    if (answer.lcs().getClass() != problem.x().getClass()) {
      return Optional.of("One of the answer and the inputs is text, and the other is tokens.");
    }
    WitnessChecker checker = new WitnessChecker();
    int[] z = checker.symbols(answer.lcs());
    return witnessFault(checker.symbols(problem.x()), checker.symbols(problem.y()), z, answer)
        .or(() -> checker.constraintFault(problem.constraints(), z, answer));
  }

  private static Optional<String> witnessFault(int[] x, int[] y, int[] z, Result.Found answer) {
    int xEnd = 0;
    int yEnd = 0;
    int zEnd = 0;
    for (Result.Run run : answer.witness()) {
      if (run.length() < 1 || run.xStart() < xEnd || run.yStart() < yEnd) {
        return Optional.of("The witness is out of order after symbol " + zEnd + " of the answer.");
      }
      if (run.length() > x.length - run.xStart() || run.length() > y.length - run.yStart()) {
        return Optional.of("The witness runs past the end of an input.");
      }
      if (run.length() > z.length - zEnd) {
        return Optional.of("The witness is longer than the answer.");
      }
      xEnd = run.xStart();
      yEnd = run.yStart();
      for (int k = 0; k < run.length(); k++) {
        if (x[xEnd++] != z[zEnd] || y[yEnd++] != z[zEnd]) {
          return Optional.of(
              "Symbol " + (zEnd + 1) + " of the answer is not where the witness puts it.");
        }
        zEnd++;
      }
    }
    if (zEnd < z.length) {
      return Optional.of("The witness is shorter than the answer.");
    }
    return z.length > answer.unconstrainedLength()
        ? Optional.of("The answer is longer than the stated plain LCS.")
        : Optional.empty();
  }

  private Optional<String> constraintFault(
      List<Constraint> constraints, int[] z, Result.Found answer) {
    List<Result.Placement> expected = new ArrayList<>();
    for (int index = 0; index < constraints.size(); index++) {
      Constraint.Kind kind = constraints.get(index).kind();
      int[] pattern = symbols(constraints.get(index).pattern());
      Optional<Span> span = kind.contiguous() ? substring(z, pattern) : subsequence(z, pattern);
      if (span.isPresent() != kind.required()) {
        String what = kind.required() ? "lacks the required" : "contains the forbidden";
        return Optional.of("The answer " + what + " pattern of constraint " + (index + 1) + ".");
      }
      if (span.isPresent()) {
        Result.Run first = locate(answer.witness(), span.get().start());
        Result.Run last = locate(answer.witness(), span.get().end() - 1);
        expected.add(
            new Result.Placement(
                index,
                span.get().start(),
                span.get().end(),
                first.xStart(),
                last.xStart() + 1,
                first.yStart(),
                last.yStart() + 1));
      }
    }
    return expected.equals(answer.placements())
        ? Optional.empty()
        : Optional.of("The placements are not where the required patterns first occur.");
  }

  private record Span(int start, int end) {}

  /** Compares rolling hashes first, so that long patterns in repeats take linear time. */
  private static Optional<Span> substring(int[] z, int[] pattern) {
    long base = 0x9E3779B97F4A7C15L;
    long wanted = 0;
    long leaving = 1;
    for (int symbol : pattern) {
      wanted = wanted * base + symbol;
      leaving *= base;
    }
    long hash = 0;
    for (int end = 1; end <= z.length; end++) {
      int start = end - pattern.length;
      hash = hash * base + z[end - 1] - (start > 0 ? leaving * z[start - 1] : 0);
      if (start >= 0
          && hash == wanted
          && Arrays.equals(z, start, end, pattern, 0, pattern.length)) {
        return Optional.of(new Span(start, end));
      }
    }
    return Optional.empty();
  }

  private static Optional<Span> subsequence(int[] z, int[] pattern) {
    int start = 0;
    int matched = 0;
    for (int at = 0; at < z.length; at++) {
      if (z[at] == pattern[matched]) {
        start = matched == 0 ? at : start;
        if (++matched == pattern.length) {
          return Optional.of(new Span(start, at + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** The run of one symbol that the witness gives for an offset in the answer. */
  private static Result.Run locate(List<Result.Run> witness, int offset) {
    int left = offset;
    int index = 0;
    while (left >= witness.get(index).length()) {
      left -= witness.get(index++).length();
    }
    return new Result.Run(
        witness.get(index).xStart() + left, witness.get(index).yStart() + left, 1);
  }

  private int[] symbols(Sequence sequence) {
    if (sequence instanceof Sequence.Text text) {
      return text.value().codePoints().toArray();
    }
    return ((Sequence.Tokens) sequence)
        .values().stream()
            .mapToInt(token -> tokenIds.computeIfAbsent(token, unseen -> tokenIds.size()))
            .toArray();
  }
}

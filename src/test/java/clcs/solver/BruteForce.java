package clcs.solver;

/** The optimum by trying every subsequence of the shorter input. */
final class BruteForce {
  private BruteForce() {}

  /** The length, or null if there is no answer. */
  static Integer length(Problem problem) {
    String x = text(problem.x());
    String y = text(problem.y());
    String shorter = x.length() < y.length() ? x : y;
    int best = -1;
    for (int subset = 0; subset < 1 << shorter.length(); subset++) {
      if (Integer.bitCount(subset) > best) {
        String z = pick(shorter, subset);
        if (isSubsequence(z, x)
            && isSubsequence(z, y)
            && problem.constraints().stream().allMatch(constraint -> holds(constraint, z))) {
          best = z.length();
        }
      }
    }
    return best < 0 ? null : best;
  }

  private static boolean holds(Constraint constraint, String z) {
    String pattern = text(constraint.pattern());
    return switch (constraint.kind()) {
      case INCLUDE_SUBSTRING -> z.contains(pattern);
      case EXCLUDE_SUBSTRING -> !z.contains(pattern);
      case INCLUDE_SUBSEQUENCE -> isSubsequence(pattern, z);
      case EXCLUDE_SUBSEQUENCE -> !isSubsequence(pattern, z);
    };
  }

  private static String pick(String text, int subset) {
    StringBuilder picked = new StringBuilder();
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      picked.append(text.charAt(Integer.numberOfTrailingZeros(rest)));
    }
    return picked.toString();
  }

  private static boolean isSubsequence(String part, String whole) {
    int matched = 0;
    for (int at = 0; at < whole.length() && matched < part.length(); at++) {
      matched += whole.charAt(at) == part.charAt(matched) ? 1 : 0;
    }
    return matched == part.length();
  }

  private static String text(Sequence sequence) {
    return ((Sequence.Text) sequence).value();
  }
}

package clcs.solver.model;

/** Greedy embeddings of a pattern in a text, with gaps. */
public final class Subsequences {
  private Subsequences() {}

  /** The earliest end of {@code pattern[skip..]} in {@code text[from..]}, or -1 if it is absent. */
  public static int earliestEnd(int[] pattern, int skip, int[] text, int from) {
    int at = from;
    for (int k = skip; k < pattern.length; k++) {
      int symbol = pattern[k];
      while (at < text.length && text[at] != symbol) {
        at++;
      }
      if (at++ == text.length) {
        return -1;
      }
    }
    return at;
  }

  /**
   * Fills {@code starts[k]} with the latest start of {@code pattern[k..]} in {@code text[..end)},
   * or with -1 if it is absent. Returns {@code starts[0]}.
   */
  public static int latestStarts(int[] pattern, int[] text, int end, int[] starts) {
    int at = end;
    for (int k = pattern.length - 1; k >= 0; k--) {
      int symbol = pattern[k];
      at = Math.max(at - 1, -1);
      while (at >= 0 && text[at] != symbol) {
        at--;
      }
      starts[k] = at;
    }
    return at;
  }
}

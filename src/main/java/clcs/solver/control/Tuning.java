package clcs.solver.control;

/**
 * The sizes at which the engines change strategy. Any values give an optimal answer, but they can
 * change which one, so they never depend on the machine or on the memory budget.
 *
 * @param stripRows the fewest rows between two kept bit rows
 * @param keptBytes the room for kept rows, beyond an allowance for each symbol
 * @param tableWords the largest bit table that is traced without being split
 * @param blockRows the rows of a band that share their first and last column
 * @param margin the columns that prices are tried in, on each side of a likely site
 * @param patience the rounds of prices that may pass without a better bound
 * @param sparseMotifs the most required substrings that the automaton takes, or -1 for no rules at
 *     all; the largest int gives it all that it can solve
 * @param beam the states that the automaton's first pass keeps in a row
 * @param pollWork the work, in nanoseconds roughly, between two looks at the clock
 */
public record Tuning(
    int stripRows,
    long keptBytes,
    int tableWords,
    int blockRows,
    int margin,
    int patience,
    int sparseMotifs,
    int beam,
    int pollWork) {
  public static final Tuning DEFAULT =
      new Tuning(128, 4L << 20, 1 << 15, 16, 8, 30, 3, 1 << 10, 1 << 17);
}

package clcs.solver.control;

/**
 * The sizes at which the engines change strategy. Any values give an optimal answer, but they can
 * change which one, so they never depend on the machine or on the memory budget.
 *
 * @param stripRows the fewest rows between two kept bit rows
 * @param keptBytes the room for kept rows, beyond an allowance for each symbol
 * @param tableWords the largest bit table that is traced without being split
 * @param layerValues the most values in one row of the layers
 * @param manySites the sites for motifs above which a crowded corridor goes to the automaton
 * @param pricingValues the values of the layers that cost as much to sweep as one site to price
 * @param pollWork the work, in nanoseconds roughly, between two looks at the clock
 */
public record Tuning(
    int stripRows,
    long keptBytes,
    int tableWords,
    long layerValues,
    int manySites,
    int pricingValues,
    int pollWork) {
  public static final Tuning DEFAULT =
      new Tuning(128, 4L << 20, 1 << 15, 1L << 26, 1 << 21, 1024, 1 << 17);
}

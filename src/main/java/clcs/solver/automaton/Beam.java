package clcs.solver.automaton;

import clcs.solver.pattern.Product;
import clcs.solver.pattern.Rule;
import java.util.Arrays;

/**
 * Keeps a row to its most promising states. A state's promise is the length that it could reach,
 * less a charge for how unlikely the rest of a random answer is to hold what its patterns lack.
 *
 * @param width the most states in a row
 * @param caution the symbols charged for each factor of e by which it is unlikely
 * @param chancesPerRow how often a given symbol is expected in the answer, for each row
 */
record Beam(int width, double caution, double chancesPerRow, int rows, int longestPattern) {
  /** Returns whether it dropped any. */
  boolean narrow(Frontier frontier, Stepper stepper, Product product) {
    if (frontier.size <= width) {
      return false;
    }
    double[] costs = costs(chancesPerRow * (rows - frontier.row + 1));
    double[] promises = new double[frontier.size];
    for (int entry = 0; entry < frontier.size; entry++) {
      promises[entry] =
          stepper.potential(frontier, entry)
              - caution * lack(product, frontier.states[entry], costs);
    }
    double[] sorted = promises.clone();
    Arrays.sort(sorted);
    // Leaving some room spares most rows the sorting.
    int keep = width - width / 4;
    double least = sorted[sorted.length - keep];
    int ties = keep - (int) Arrays.stream(sorted).filter(promise -> promise > least).count();
    int kept = 0;
    for (int entry = 0; entry < promises.length; entry++) {
      if (promises[entry] > least || (promises[entry] == least && ties-- > 0)) {
        frontier.set(
            kept++,
            frontier.states[entry],
            frontier.from[entry],
            frontier.to[entry],
            frontier.base[entry]);
      }
    }
    frontier.size = kept;
    return true;
  }

  /** The sum, over the required rules, of what the symbols that they lack cost. */
  private static double lack(Product product, int state, double[] costs) {
    double lack = 0;
    for (int slot : product.tracked()) {
      if (!product.past(state, slot)) {
        Rule rule = product.rule(slot);
        int matched = product.automaton(slot).depth(product.partial(state, slot));
        int lacking = rule.pattern().longest() - matched;
        lack += rule.gapped() ? costs[Math.min(lacking, costs.length - 1)] : lacking;
      }
    }
    return lack;
  }

  /** For each k, minus the logarithm of the chance that a Poisson count of this mean reaches k. */
  private double[] costs(double mean) {
    double[] costs = new double[longestPattern + 1];
    int most = 2 * longestPattern + 32;
    double term = -mean;
    double[] terms = new double[most];
    for (int count = 0; count < most; count++) {
      terms[count] = term;
      term += StrictMath.log(mean / (count + 1));
    }
    double tail = mean > most ? 0 : terms[most - 1];
    for (int count = most - 2; count > 0 && mean <= most; count--) {
      double high = Math.max(tail, terms[count]);
      tail = high + StrictMath.log1p(StrictMath.exp(Math.min(tail, terms[count]) - high));
      if (count < costs.length) {
        costs[count] = -tail;
      }
    }
    return costs;
  }
}

package clcs.solver.reference;

import clcs.solver.Constraint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A best answer, as a path through the grid. X gives the rows, whichever input is longer.
 *
 * @param score with the weights
 * @param path every cell from (0, 0) to (n, m). Each lies a step down, right or diagonally from the
 *     one before. Without scoring, every diagonal step is a match.
 * @param kept the indexes of the required patterns and anchors that are met, optional or not
 * @param sites the site of each kept anchor, by its index. Both of its corners are on the path.
 */
public record Optimum(int score, List<Cell> path, Set<Integer> kept, Map<Integer, Site> sites) {
  /**
   * The cell after {@code row} symbols of X and {@code column} of Y.
   *
   * @param symbol what the step into it spells, if that is a match: a code point or a token
   */
  public record Cell(int row, int column, Optional<String> symbol) {}

  /** Where an anchor is aligned, and whether as its reverse complement. */
  public record Site(Constraint.Intervals intervals, boolean reverseStrand) {}

  /** The common subsequence, Z. */
  public String spelled() {
    return path.stream().flatMap(cell -> cell.symbol().stream()).collect(Collectors.joining());
  }
}

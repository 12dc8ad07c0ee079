package clcs.solver.reference;

import clcs.solver.Constraint;
import clcs.solver.model.Box;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * A known optimum in the engines' terms, which no bound may exclude, like the debug solution of
 * HiGHS. The longer input gives the rows, and symbols are numbers.
 *
 * @param score with the weights
 * @param path every cell from the first corner to the last
 * @param kept the indexes of the required patterns and anchors that are met
 * @param sites the site of each kept anchor, by its index
 */
public record DebugSolution(
    int score, List<Cell> path, Set<Integer> kept, Map<Integer, Box> sites) {
  /** {@code symbol} is what the step into the cell spells, or -1 if that is not a match. */
  public record Cell(int row, int column, int symbol) {}

  /** {@code swapped} says whether the user's Y gives the rows. */
  public static DebugSolution of(Optimum optimum, boolean swapped, ToIntFunction<String> numbers) {
    List<Cell> path =
        optimum.path().stream()
            .map(
                cell ->
                    new Cell(
                        swapped ? cell.column() : cell.row(),
                        swapped ? cell.row() : cell.column(),
                        cell.symbol().map(numbers::applyAsInt).orElse(-1)))
            .toList();
    Map<Integer, Box> sites = new TreeMap<>();
    for (var site : optimum.sites().entrySet()) {
      Constraint.Intervals at = site.getValue().intervals();
      Box box = new Box(at.xStart(), at.yStart(), at.xEnd(), at.yEnd());
      sites.put(site.getKey(), swapped ? box.transposed() : box);
    }
    return new DebugSolution(optimum.score(), path, optimum.kept(), sites);
  }

  /** The cells that a match leads into, one for each symbol of the answer. */
  public List<Cell> matches() {
    return path.stream().filter(cell -> cell.symbol() >= 0).toList();
  }
}

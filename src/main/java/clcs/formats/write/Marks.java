package clcs.formats.write;

import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The symbols of the answer that spell a required pattern. */
final class Marks {
  private final Map<Integer, Set<Integer>> numbersByOffset = new TreeMap<>();

  Marks(Problem problem, Result result) {
    List<String> answer = Symbols.split(result.getLcs());
    for (Placement placement : result.getPlacementsList()) {
      int index = placement.getConstraintIndex();
      List<String> pattern = Symbols.split(problem.getConstraints(index).getPattern());
      // A subsequence has other symbols between its own.
      int matched = 0;
      for (int z = placement.getZStart(); z < placement.getZEnd(); z++) {
        if (matched < pattern.size() && answer.get(z).equals(pattern.get(matched))) {
          matched++;
          numbersByOffset.computeIfAbsent(z, unmarked -> new TreeSet<>()).add(index + 1);
        }
      }
    }
  }

  /** The numbers, from 1, of the constraints that use this symbol of the answer. */
  Set<Integer> at(int offset) {
    return numbersByOffset.getOrDefault(offset, Set.of());
  }

  static String label(Set<Integer> numbers) {
    return numbers.stream().map(number -> "#" + number).collect(Collectors.joining(" "));
  }
}

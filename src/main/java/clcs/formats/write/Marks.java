package clcs.formats.write;

import clcs.formats.Bases;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.PatternSyntax;
import clcs.v1.Placement;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The symbols of the answer that spell a required pattern, or lie in an anchor. */
final class Marks {
  private final Map<Integer, Set<Integer>> numbersByOffset = new TreeMap<>();
  private final List<Placement> anchors = new ArrayList<>();

  Marks(Problem problem, Result result) {
    List<String> answer = Symbols.split(result.getLcs());
    for (Placement placement : result.getPlacementsList()) {
      int index = placement.getConstraintIndex();
      Constraint constraint = problem.getConstraints(index);
      boolean gapped = constraint.getKind() == ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE;
      List<String> pattern = strand(constraint.getPattern(), placement.getReverseStrand());
      int matched = 0;
      if (constraint.getKind() == ConstraintKind.CONSTRAINT_KIND_ANCHOR
          || constraint.hasIntervals()) {
        anchors.add(placement);
      }
      for (int z = placement.getZStart(); z < placement.getZEnd(); z++) {
        // A subsequence has other symbols between its own.
        if (!gapped
            || (matched < pattern.size()
                && fits(answer.get(z), pattern.get(matched), constraint))) {
          matched++;
          numbersByOffset.computeIfAbsent(z, unmarked -> new TreeSet<>()).add(index + 1);
        }
      }
    }
  }

  private static List<String> strand(Sequence pattern, boolean reverse) {
    return Symbols.split(
        reverse
            ? pattern.toBuilder().setText(Bases.reverseComplement(pattern.getText())).build()
            : pattern);
  }

  private static boolean fits(String symbol, String wanted, Constraint constraint) {
    if (constraint.getSyntax() != PatternSyntax.PATTERN_SYNTAX_IUPAC
        && !constraint.getBothStrands()) {
      return symbol.equals(wanted);
    }
    int base = Bases.set(symbol.charAt(0));
    return constraint.getSyntax() == PatternSyntax.PATTERN_SYNTAX_IUPAC
        ? Bases.isPlain(symbol.charAt(0)) && (base & Bases.set(wanted.charAt(0))) != 0
        : base == Bases.set(wanted.charAt(0));
  }

  /** The numbers, from 1, of the constraints that use this symbol of the answer. */
  Set<Integer> at(int offset) {
    return numbersByOffset.getOrDefault(offset, Set.of());
  }

  /** The numbers of the anchors that a substitution at these offsets of X and Y lies in. */
  Set<Integer> around(int x, int y) {
    Set<Integer> numbers = new TreeSet<>();
    for (Placement at : anchors) {
      if (at.getXStart() <= x && x < at.getXEnd() && at.getYStart() <= y && y < at.getYEnd()) {
        numbers.add(at.getConstraintIndex() + 1);
      }
    }
    return numbers;
  }

  static String label(Set<Integer> numbers) {
    return numbers.stream().map(number -> "#" + number).collect(Collectors.joining(" "));
  }
}

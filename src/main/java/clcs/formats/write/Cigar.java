package clcs.formats.write;

import clcs.formats.write.Edit.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An alignment from its first pair to its last, with X as the query.
 *
 * @param plainM whether matches and substitutions are both written as M
 */
record Cigar(List<Edit> edits, boolean plainM) {
  /** Absent if nothing is paired. An LCS starts and ends with a match. */
  static Optional<Cigar> of(List<Edit> edits, boolean scored, Pairing pairing) {
    Predicate<Edit> bounds = edit -> scored ? edit.isPaired() : edit.side() == Side.BOTH;
    int start = 0;
    int end = edits.size();
    while (start < end && !bounds.test(edits.get(start))) {
      start++;
    }
    while (start < end && !bounds.test(edits.get(end - 1))) {
      end--;
    }
    return start == end
        ? Optional.empty()
        : Optional.of(new Cigar(edits.subList(start, end), pairing == Pairing.CIGAR_M));
  }

  Edit first() {
    return edits.get(0);
  }

  Edit last() {
    return edits.get(edits.size() - 1);
  }

  long columns() {
    return edits.stream().mapToLong(Edit::length).sum();
  }

  String operations() {
    StringBuilder text = new StringBuilder();
    int length = 0;
    for (int index = 0; index < edits.size(); index++) {
      length += edits.get(index).length();
      if (index + 1 == edits.size() || operation(index + 1) != operation(index)) {
        text.append(length).append(operation(index));
        length = 0;
      }
    }
    return text.toString();
  }

  private char operation(int index) {
    return switch (edits.get(index).side()) {
      case BOTH -> plainM ? 'M' : '=';
      case CHANGED -> plainM ? 'M' : 'X';
      case X_ONLY -> 'I';
      case Y_ONLY -> 'D';
    };
  }
}

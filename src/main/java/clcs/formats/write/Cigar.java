package clcs.formats.write;

import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.util.List;

/** An answer that is not empty, from its first match to its last, with X as the query. */
record Cigar(List<Edit> edits, Pairing pairing) {
  static Cigar of(Problem problem, Result result, Pairing pairing) {
    List<Edit> edits = Edit.script(problem, result, pairing);
    int start = 0;
    int end = edits.size();
    while (edits.get(start).side() != Side.BOTH) {
      start++;
    }
    while (edits.get(end - 1).side() != Side.BOTH) {
      end--;
    }
    return new Cigar(edits.subList(start, end), pairing);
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
      case BOTH -> pairing == Pairing.CIGAR_M ? 'M' : '=';
      case CHANGED -> pairing == Pairing.CIGAR_M ? 'M' : 'X';
      case X_ONLY -> 'I';
      case Y_ONLY -> 'D';
    };
  }
}

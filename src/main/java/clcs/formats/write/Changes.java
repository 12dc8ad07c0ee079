package clcs.formats.write;

import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import java.io.IOException;
import java.util.List;

/** A row for each substitution and gap that turns Y into X, named by its place in Y. */
final class Changes {
  private static final List<String> HEADER =
      List.of("name", "kind", "y_position", "x_position", "y_symbols", "x_symbols");

  private final List<String> x;
  private final List<String> y;
  private final boolean reverse;
  private final boolean bases;

  private Changes(Mapping mapping) {
    x = Symbols.split(Sequence.newBuilder().setText(mapping.x()).build());
    y = Symbols.split(Sequence.newBuilder().setText(mapping.y()).build());
    reverse = mapping.reverse();
    bases = Symbols.areBases(mapping.problem());
  }

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    Mapping mapping = new Mapping(problem);
    Changes changes = new Changes(mapping);
    Tsv table = new Tsv(HEADER, result, out);
    int matches = 0;
    for (Edit edit : mapping.place(ScoredPath.of(problem, result).charged())) {
      if (edit.side() == Side.BOTH) {
        matches += edit.length();
      } else if (edit.side() == Side.CHANGED) {
        for (int step = 0; step < edit.length(); step++) {
          table.row(
              changes.row(new Edit(Side.CHANGED, edit.xStart() + step, edit.yStart() + step, 1)));
        }
        matches = 0;
      } else {
        Edit gap = changes.leftmost(edit, matches);
        table.row(changes.row(gap));
        matches = edit.yStart() - gap.yStart();
      }
    }
  }

  /** In a repeat a gap has several places. The leftmost gives one change one name, as in VCF. */
  private Edit leftmost(Edit gap, int matchesBefore) {
    List<String> own = gap.side() == Side.X_ONLY ? x : y;
    int before = (gap.side() == Side.X_ONLY ? gap.xStart() : gap.yStart()) - 1;
    int shift = 0;
    while (shift < matchesBefore
        && own.get(before - shift).equals(own.get(before - shift + gap.length()))) {
      shift++;
    }
    return new Edit(gap.side(), gap.xStart() - shift, gap.yStart() - shift, gap.length());
  }

  private List<Object> row(Edit edit) {
    String from = String.join("", y.subList(edit.yStart(), edit.yEnd()));
    String to = String.join("", x.subList(edit.xStart(), edit.xEnd()));
    int first = edit.yStart() + 1;
    String name = from + first + to;
    String kind = "substitution";
    if (edit.side() == Side.X_ONLY) {
      name = place(first - 1) + "_" + place(first) + "ins" + to;
      kind = "insertion";
    } else if (edit.side() == Side.Y_ONLY) {
      name = place(first) + (edit.length() == 1 ? "" : "_" + place(edit.yEnd())) + "del";
      kind = "deletion";
    }
    // The input that lacks the symbols has the position before the gap. X counts as it was given.
    int xStart = reverse ? x.size() - edit.xEnd() : edit.xStart();
    return List.of(
        name, kind, from.isEmpty() ? first - 1 : first, xStart + (to.isEmpty() ? 0 : 1), from, to);
  }

  /** A position of Y, which in a protein goes with its residue. */
  private String place(int position) {
    return bases || position < 1 || position > y.size()
        ? Integer.toString(position)
        : y.get(position - 1) + position;
  }
}

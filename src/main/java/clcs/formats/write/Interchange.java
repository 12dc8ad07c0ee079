package clcs.formats.write;

import clcs.formats.Printable;
import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.List;

/** The formats that other sequence tools read. */
final class Interchange {
  private static final int FASTA_WIDTH = 60;
  private static final int UNKNOWN_MAPPING_QUALITY = 255;

  private Interchange() {}

  static void fasta(Problem problem, Result result, Appendable out) throws IOException {
    out.append(">lcs length=" + result.getLength())
        .append(" x=" + id(problem.getX(), "X"))
        .append(" y=" + id(problem.getY(), "Y"))
        .append('\n');
    int[] symbols = result.getLcs().getText().codePoints().toArray();
    for (int start = 0; start < symbols.length; start += FASTA_WIDTH) {
      String line = new String(symbols, start, Math.min(FASTA_WIDTH, symbols.length - start));
      out.append(Printable.line(line)).append('\n');
    }
  }

  /** X is the query and Y the target. The line runs from the first match to the last. */
  static void paf(Problem problem, Result result, Appendable out) throws IOException {
    if (result.getLength() == 0) {
      return;
    }
    List<Edit> edits = Edit.script(problem, result);
    while (edits.get(0).side() != Side.BOTH) {
      edits = edits.subList(1, edits.size());
    }
    while (edits.get(edits.size() - 1).side() != Side.BOTH) {
      edits = edits.subList(0, edits.size() - 1);
    }
    Edit first = edits.get(0);
    Edit last = edits.get(edits.size() - 1);
    long columns = edits.stream().mapToLong(Edit::length).sum();
    for (Object field :
        List.of(
            Printable.cell(id(problem.getX(), "X")),
            Messages.length(problem.getX()),
            first.xStart(),
            last.xEnd(),
            "+",
            Printable.cell(id(problem.getY(), "Y")),
            Messages.length(problem.getY()),
            first.yStart(),
            last.yEnd(),
            result.getLength(),
            columns,
            UNKNOWN_MAPPING_QUALITY,
            "NM:i:" + (columns - result.getLength()))) {
      out.append(field.toString()).append('\t');
    }
    out.append("cg:Z:");
    for (Edit edit : edits) {
      out.append(Integer.toString(edit.length())).append(operation(edit.side()));
    }
    out.append('\n');
  }

  private static char operation(Side side) {
    return switch (side) {
      case BOTH -> '=';
      case X_ONLY -> 'I';
      case Y_ONLY -> 'D';
    };
  }

  private static String id(Sequence sequence, String fallback) {
    return Symbols.name(sequence, fallback).replace(' ', '_');
  }
}

package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Printable;
import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** The formats that other sequence tools read. X is the query, and Y the target or reference. */
final class Interchange {
  private static final int FASTA_WIDTH = 60;
  private static final int UNKNOWN_MAPPING_QUALITY = 255;
  private static final int UNMAPPED = 4;
  private static final int LONGEST_QUERY_NAME = 254;

  private Interchange() {}

  static void fasta(Problem problem, Result result, Appendable out) throws IOException {
    out.append(">lcs length=" + result.getLength())
        .append(" x=" + id(problem.getX(), "X"))
        .append(" y=" + id(problem.getY(), "Y"))
        .append(result.hasScore() ? " score=" + result.getScore() : "")
        .append(result.getUnproven() ? " unproven upper_bound=" + result.getUpperBound() : "")
        .append('\n');
    int[] symbols = result.getLcs().getText().codePoints().toArray();
    for (int start = 0; start < symbols.length; start += FASTA_WIDTH) {
      String line = new String(symbols, start, Math.min(FASTA_WIDTH, symbols.length - start));
      out.append(Printable.line(line)).append('\n');
    }
  }

  static void paf(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    if (result.getLength() == 0) {
      return;
    }
    Cigar cigar = Cigar.of(problem, result, pairing);
    List<Object> fields =
        List.of(
            Printable.cell(id(problem.getX(), "X")),
            Messages.length(problem.getX()),
            cigar.first().xStart(),
            cigar.last().xEnd(),
            "+",
            Printable.cell(id(problem.getY(), "Y")),
            Messages.length(problem.getY()),
            cigar.first().yStart(),
            cigar.last().yEnd(),
            result.getLength(),
            cigar.columns(),
            UNKNOWN_MAPPING_QUALITY,
            "NM:i:" + (cigar.columns() - result.getLength()),
            "cg:Z:" + cigar.operations(),
            "tp:A:P");
    line(fields, result, out);
  }

  /** The ends of X beyond the matches are soft clips. An empty answer leaves X unmapped. */
  static void sam(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    String x = problem.getX().getText();
    String y = problem.getY().getText();
    String reference = id(problem.getY(), "Y").replaceAll("[^-\\w!#$%&*+./:;=?@^|~]|^[-+@*=]", "_");
    String id = id(problem.getX(), "X").replaceAll("[^!-?A-~]|^[-+=\"*]", "_");
    String query = id.substring(0, Math.min(id.length(), LONGEST_QUERY_NAME));
    String bases = x.isEmpty() ? "*" : x;
    out.append("@HD\tVN:1.6\tSO:coordinate\n")
        .append(y.isEmpty() ? "" : "@SQ\tSN:" + reference + "\tLN:" + y.length() + "\n")
        .append("@PG\tID:clcs\tPN:clcs\n");
    if (result.getLength() == 0) {
      line(List.of(query, UNMAPPED, "*", 0, 0, "*", "*", 0, 0, bases, "*"), result, out);
      return;
    }
    Cigar cigar =
        Cigar.of(problem, result, pairing == Pairing.GAPS ? Pairing.SUBSTITUTIONS : pairing);
    String operations =
        clip(cigar.first().xStart()) + cigar.operations() + clip(x.length() - cigar.last().xEnd());
    int position = cigar.first().yStart() + 1;
    String distance = "NM:i:" + (cigar.columns() - plainMatches(cigar, x, y));
    line(
        List.of(
            query,
            0,
            reference,
            position,
            UNKNOWN_MAPPING_QUALITY,
            operations,
            "*",
            0,
            0,
            bases,
            "*",
            distance),
        result,
        out);
  }

  private static String clip(int length) {
    return length == 0 ? "" : length + "S";
  }

  /** SAM's edit distance counts an ambiguity code as a mismatch, and ignores case. */
  private static long plainMatches(Cigar cigar, String x, String y) {
    long matches = 0;
    for (Edit edit : cigar.edits()) {
      boolean paired = edit.side() == Side.BOTH || edit.side() == Side.CHANGED;
      for (int step = 0; paired && step < edit.length(); step++) {
        char base = x.charAt(edit.xStart() + step);
        boolean same = Bases.set(base) == Bases.set(y.charAt(edit.yStart() + step));
        matches += same && Bases.isPlain(base) ? 1 : 0;
      }
    }
    return matches;
  }

  /** Tags in small letters are left for each tool to define. */
  private static void line(List<Object> fields, Result result, Appendable out) throws IOException {
    out.append(fields.stream().map(Object::toString).collect(Collectors.joining("\t")))
        .append(result.hasScore() ? "\tAS:i:" + result.getScore() : "")
        .append(result.getUnproven() ? "\tst:Z:unproven\tub:i:" + result.getUpperBound() : "")
        .append('\n');
  }

  private static String id(Sequence sequence, String fallback) {
    return Symbols.name(sequence, fallback).replace(' ', '_');
  }
}

package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Printable;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats that other sequence tools read. X is the query, and Y the target or reference. */
final class Interchange {
  private static final int FASTA_WIDTH = 60;
  private static final int UNKNOWN_MAPPING_QUALITY = 255;
  private static final int UNMAPPED = 4;
  private static final int REVERSE_STRAND = 16;
  private static final int LONGEST_QUERY_NAME = 254;

  private Interchange() {}

  static void fasta(Problem problem, Result result, Appendable out) throws IOException {
    out.append(">lcs length=" + result.getLength())
        .append(" x=" + Symbols.id(problem.getX(), "X"))
        .append(" y=" + Symbols.id(problem.getY(), "Y"))
        .append(result.hasScore() ? " score=" + result.getScore() : "")
        .append(result.getUnproven() ? " unproven upper_bound=" + result.getUpperBound() : "")
        .append('\n');
    wrapped(result.getLcs().getText(), out);
  }

  /** Y as the other formats name it and count along it. */
  static void reference(Problem problem, Appendable out) throws IOException {
    Mapping mapping = new Mapping(problem);
    out.append('>').append(mapping.contig()).append('\n');
    wrapped(Symbols.areBases(problem.getY()) ? Mapping.asDna(mapping.y()) : mapping.y(), out);
  }

  private static void wrapped(String text, Appendable out) throws IOException {
    int[] symbols = text.codePoints().toArray();
    for (int start = 0; start < symbols.length; start += FASTA_WIDTH) {
      String line = new String(symbols, start, Math.min(FASTA_WIDTH, symbols.length - start));
      out.append(Printable.line(line)).append('\n');
    }
  }

  /** On either strand, PAF counts along the query as it was given. */
  static void paf(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    Mapping mapping = new Mapping(problem);
    Cigar cigar = cigar(mapping, result, pairing).orElse(null);
    if (cigar == null) {
      return;
    }
    int length = Messages.length(problem.getX());
    boolean reverse = mapping.reverse();
    List<Object> fields =
        List.of(
            Printable.cell(Symbols.id(problem.getX(), "X")),
            length,
            reverse ? length - cigar.last().xEnd() : cigar.first().xStart(),
            reverse ? length - cigar.first().xStart() : cigar.last().xEnd(),
            reverse ? "-" : "+",
            Printable.cell(mapping.yName()),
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

  /** The ends of X beyond its pairs are soft clips. With no pair, X is unmapped. */
  static void sam(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    Mapping mapping = new Mapping(problem);
    String y = mapping.y();
    String id = Symbols.id(problem.getX(), "X").replaceAll("[^!-?A-~]|^[-+=\"*]", "_");
    String query = id.substring(0, Math.min(id.length(), LONGEST_QUERY_NAME));
    out.append("@HD\tVN:1.6\tSO:coordinate\n")
        .append(y.isEmpty() ? "" : "@SQ\tSN:" + mapping.contig() + "\tLN:" + y.length() + "\n")
        .append("@PG\tID:clcs\tPN:clcs\n");
    Cigar cigar =
        cigar(mapping, result, pairing == Pairing.GAPS ? Pairing.SUBSTITUTIONS : pairing)
            .orElse(null);
    if (cigar == null) {
      String given = Mapping.asDna(problem.getX().getText());
      String bases = given.isEmpty() ? "*" : given;
      line(List.of(query, UNMAPPED, "*", 0, 0, "*", "*", 0, 0, bases, "*"), result, out);
      return;
    }
    String x = Mapping.asDna(mapping.x());
    String operations =
        clip(cigar.first().xStart()) + cigar.operations() + clip(x.length() - cigar.last().xEnd());
    line(
        List.of(
            query,
            mapping.reverse() ? REVERSE_STRAND : 0,
            mapping.contig(),
            cigar.first().yStart() + 1,
            UNKNOWN_MAPPING_QUALITY,
            operations,
            "*",
            0,
            0,
            x,
            "*",
            "NM:i:" + (cigar.columns() - plainMatches(cigar, x, y))),
        result,
        out);
  }

  private static Optional<Cigar> cigar(Mapping mapping, Result result, Pairing pairing) {
    List<Edit> edits = mapping.place(Edit.script(mapping.problem(), result, pairing));
    return Cigar.of(edits, result.hasAlignment(), pairing);
  }

  private static String clip(int length) {
    return length == 0 ? "" : length + "S";
  }

  /** SAM's edit distance counts an ambiguity code as a mismatch, and ignores case. */
  private static long plainMatches(Cigar cigar, String x, String y) {
    long matches = 0;
    for (Edit edit : cigar.edits()) {
      for (int step = 0; edit.isPaired() && step < edit.length(); step++) {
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
}

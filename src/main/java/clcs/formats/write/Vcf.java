package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Printable;
import clcs.formats.write.Edit.Side;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The variants that turn Y into X, as one haploid sample.
 *
 * <p>Each record is normalised as Tan, Abecasis and Kang define it (Bioinformatics 31, 2015): it is
 * as far left and as short as it can be. That rule looks at the reference alone, so it can move an
 * indel onto the record before it. The two then become one, because tools skip a record that
 * overlaps another.
 */
final class Vcf {
  private static final String HEADER =
      """
      ##fileformat=VCFv4.2
      ##source=clcs
      ##contig=<ID=%s,length=%s>
      ##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
      %s#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t%s
      """;

  /** An interval of the reference, and that of the sample which replaces it. */
  private record Variant(int refStart, int refEnd, int altStart, int altEnd) {
    /** An indel at the very start has no base before it, and is written with the base after it. */
    int padding() {
      return refStart == refEnd || altStart == altEnd ? 1 : 0;
    }
  }

  private final String reference;

  /** The reference with every change made. Between two variants, the two are equal. */
  private final StringBuilder sample = new StringBuilder();

  private final Deque<Variant> variants = new ArrayDeque<>();

  private Vcf(String reference, String x, List<Edit> edits) {
    this.reference = reference;
    sample.append(reference, 0, edits.isEmpty() ? 0 : edits.get(0).yStart());
    for (Edit edit : edits) {
      if (edit.side() == Side.BOTH) {
        // A code that matches is no evidence of a change.
        sample.append(reference, edit.yStart(), edit.yEnd());
      } else if (edit.side() == Side.CHANGED) {
        for (int step = 0; step < edit.length(); step++) {
          int at = edit.yStart() + step;
          replace(at, at + 1, x.substring(edit.xStart() + step, edit.xStart() + step + 1));
        }
      } else {
        replace(edit.yStart(), edit.yEnd(), x.substring(edit.xStart(), edit.xEnd()));
      }
    }
    int aligned = edits.isEmpty() ? 0 : edits.get(edits.size() - 1).yEnd();
    sample.append(reference, aligned, reference.length());
  }

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    Mapping mapping = new Mapping(problem);
    List<Edit> edits = mapping.place(ScoredPath.of(problem, result).charged());
    Vcf vcf = new Vcf(alleleSymbols(mapping.y()), alleleSymbols(mapping.x()), edits);
    String contig = mapping.contig();
    String unproven =
        result.getUnproven() ? "##clcs_unproven_upper_bound=" + result.getUpperBound() + "\n" : "";
    out.append(
        HEADER.formatted(
            contig,
            vcf.reference.length(),
            "##clcs_score=" + result.getScore() + "\n" + unproven,
            Printable.cell(Symbols.id(problem.getX(), "X"))));
    for (Variant at : vcf.variants) {
      out.append(contig + "\t" + (at.refStart + 1) + "\t.\t")
          .append(vcf.reference, at.refStart, at.refEnd + at.padding())
          .append('\t')
          .append(vcf.sample, at.altStart, at.altEnd + at.padding())
          .append("\t.\tPASS\t.\tGT\t1\n");
    }
  }

  /** An allele has only A, C, G, T and N. */
  private static String alleleSymbols(String bases) {
    char[] symbols = Mapping.asDna(bases).toCharArray();
    for (int at = 0; at < symbols.length; at++) {
      symbols[at] = Bases.isPlain(symbols[at]) ? Character.toUpperCase(symbols[at]) : 'N';
    }
    return new String(symbols);
  }

  /** Adds the next change, and normalises it. */
  private void replace(int start, int end, String bases) {
    int refStart = start;
    int refEnd = end;
    int altStart = sample.length();
    int altEnd = sample.append(bases).length();
    while (true) {
      Variant last = variants.peekLast();
      boolean noRef = refStart == refEnd;
      boolean noAlt = altStart == altEnd;
      if (last != null && refStart < last.refEnd + last.padding()) {
        variants.removeLast();
        refStart = last.refStart;
        altStart = last.altStart;
      } else if (noRef && noAlt) {
        return;
      } else if (!noRef && !noAlt && reference.charAt(refEnd - 1) == sample.charAt(altEnd - 1)) {
        refEnd--;
        altEnd--;
      } else if ((noRef || noAlt) && refStart > 0) {
        refStart--;
        altStart--;
      } else {
        break;
      }
    }
    while (Math.min(refEnd - refStart, altEnd - altStart) > 1
        && reference.charAt(refStart) == sample.charAt(altStart)) {
      refStart++;
      altStart++;
    }
    variants.add(new Variant(refStart, refEnd, altStart, altEnd));
  }
}

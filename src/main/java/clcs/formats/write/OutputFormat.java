package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.Locale;

/** The ways to print a result. */
public enum OutputFormat {
  /** A short summary for people. */
  TEXT,
  /** The inputs one above the other, wrapped and numbered, with the required patterns marked. */
  ALIGNMENT,
  /** The answer as one FASTA record. */
  FASTA,
  /** One line of the pairwise mapping format, with a CIGAR. */
  PAF,
  /** One SAM record, with X as the read and Y as the reference. */
  SAM,
  /** A unified diff that turns X into Y. */
  DIFF,
  /** The whole result, in protobuf's JSON mapping. */
  JSON;

  /**
   * Refuses a problem that this format cannot show. Ask before solving, so that no work is lost.
   *
   * @throws InputException if the format is not for the problem's kind of symbols
   */
  public void requireFits(Problem problem) {
    if (this == DIFF && !(Symbols.areLines(problem.getX()) && Symbols.areLines(problem.getY()))) {
      throw new InputException(
          "The diff format is for files compared by line.",
          "Solve or submit them with --unit line.");
    }
    if (this == SAM && !(isBases(problem.getX()) && isBases(problem.getY()))) {
      throw new InputException("The sam format is for DNA and RNA alone.", "Use --format paf.");
    }
    if (this == FASTA && Messages.usesTokens(problem)) {
      throw new InputException(
          "The fasta format is for characters, not for words or lines.",
          "Use --format alignment or --format json.");
    }
  }

  private static boolean isBases(Sequence input) {
    return !input.hasTokens() && Bases.firstStranger(input.getText()) < 0;
  }

  /** The end of a file's name in this format, without its dot. */
  public String extension() {
    if (this == TEXT) {
      return "txt";
    }
    return this == ALIGNMENT ? "alignment.txt" : toString();
  }

  /** Whether the format can say that no answer exists. The others then print nothing. */
  public boolean showsInfeasible() {
    return this == TEXT || this == ALIGNMENT || this == JSON;
  }

  /**
   * Prints a whole result.
   *
   * @throws InputException if the format is not for the problem's kind of symbols
   */
  public void print(Problem problem, Result result, Appendable out) throws IOException {
    print(problem, result, Pairing.GAPS, out);
  }

  /** Likewise, with a choice of how substitutions are shown. */
  public void print(Problem problem, Result result, Pairing pairing, Appendable out)
      throws IOException {
    requireFits(problem);
    if (!result.getFeasible() && !showsInfeasible()) {
      return;
    }
    switch (this) {
      case TEXT -> Summary.print(problem, result, out);
      case ALIGNMENT -> Alignment.print(problem, result, pairing, out);
      case FASTA -> Interchange.fasta(problem, result, out);
      case PAF -> Interchange.paf(problem, result, pairing, out);
      case SAM -> Interchange.sam(problem, result, pairing, out);
      case DIFF -> UnifiedDiff.print(problem, result, out);
      case JSON -> {
        JsonFormat.printer().alwaysPrintFieldsWithNoPresence().appendTo(result, out);
        out.append('\n');
      }
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

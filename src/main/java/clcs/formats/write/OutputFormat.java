package clcs.formats.write;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.List;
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
  JSON,
  /** A table with a row for each constraint. */
  TSV,
  /** The variants that turn Y into X, from a scored alignment of DNA. */
  VCF,
  /** A table of a scored alignment's substitutions and gaps, with names such as N501Y. */
  CHANGES,
  /** Y as one FASTA record, as SAM and VCF name it and count along it. */
  REFERENCE;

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
    if (this == SAM && !(Symbols.areBases(problem.getX()) && Symbols.areBases(problem.getY()))) {
      throw new InputException("The sam format is for DNA and RNA alone.", "Use --format paf.");
    }
    if (List.of(FASTA, VCF, CHANGES, REFERENCE).contains(this) && Messages.usesTokens(problem)) {
      throw new InputException(
          "The " + this + " format is for characters, not for words or lines.",
          "Use --format alignment or --format json.");
    }
    if (this == VCF && !Symbols.areBases(problem)) {
      throw new InputException(
          "The vcf format is for DNA and RNA alone.",
          "For proteins, use --scoring blosum62 --format changes.");
    }
    if ((this == VCF || this == CHANGES) && !problem.hasScoring()) {
      throw new InputException(
          "The " + this + " format needs a scored alignment: the gaps of an LCS are not variants.",
          "Solve or submit with --scoring " + (Symbols.areBases(problem) ? "dna." : "blosum62."));
    }
    if (this == VCF && (problem.getX().getText().isEmpty() || problem.getY().getText().isEmpty())) {
      throw new InputException(
          "The vcf format cannot describe an empty input.", "Use --format changes.");
    }
  }

  /** What the reader of this format should know about a result, and cannot see in it. */
  public List<Note> notes(Problem problem, Result result) {
    return Caveats.of(this, problem, result);
  }

  /** The end of a file's name in this format, without its dot. */
  public String extension() {
    return switch (this) {
      case TEXT -> "txt";
      case ALIGNMENT -> "alignment.txt";
      case CHANGES -> "changes.tsv";
      case REFERENCE -> "reference.fasta";
      default -> toString();
    };
  }

  /** Whether the format has something to print if no answer exists. */
  public boolean showsInfeasible() {
    return this == TEXT || this == ALIGNMENT || this == JSON || this == REFERENCE;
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
      case TSV -> ConstraintRows.print(problem, result, out);
      case VCF -> Vcf.print(problem, result, out);
      case CHANGES -> Changes.print(problem, result, out);
      case REFERENCE -> Interchange.reference(problem, out);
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

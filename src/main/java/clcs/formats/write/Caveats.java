package clcs.formats.write;

import static clcs.formats.write.OutputFormat.CHANGES;
import static clcs.formats.write.OutputFormat.FASTA;
import static clcs.formats.write.OutputFormat.PAF;
import static clcs.formats.write.OutputFormat.REFERENCE;
import static clcs.formats.write.OutputFormat.SAM;
import static clcs.formats.write.OutputFormat.TEXT;
import static clcs.formats.write.OutputFormat.VCF;

import clcs.formats.Bases;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.Turn;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a format changes or cannot say, and what the next tool would otherwise get wrong. */
final class Caveats {
  private static final String WRITE_Y = "Write that reference with --format reference.";

  private Caveats() {}

  static List<Note> of(OutputFormat format, Problem problem, Result result) {
    List<Note> notes = new ArrayList<>();
    if (!result.getFeasible() || format == REFERENCE) {
      return notes;
    }
    if (result.getUnproven() && format != TEXT) {
      notes.add(new Note(true, Remarks.unproven(result), ""));
    }
    if (Set.of(FASTA, PAF, SAM, VCF, CHANGES).contains(format)) {
      absent(result)
          .ifPresent(
              message ->
                  notes.add(
                      new Note(false, message.replace('\n', ' '), "--format tsv lists them.")));
    }
    if ((format == SAM || format == PAF)
        && !problem.hasScoring()
        && !Messages.usesTokens(problem)) {
      notes.add(
          new Note(
              false,
              "This is an LCS, which pays nothing for a gap, so its gaps are not variants.",
              "For those, use --scoring " + (Symbols.areBases(problem) ? "dna." : "blosum62.")));
    }
    if (Set.of(PAF, SAM, VCF, CHANGES).contains(format)) {
      reference(format, new Mapping(problem), notes);
    }
    if (format == SAM || format == VCF) {
      symbols(format, problem, notes);
    }
    if (format == VCF || format == CHANGES) {
      ScoredPath path = ScoredPath.of(problem, result);
      if (!path.edits().equals(path.charged())) {
        notes.add(
            Note.of("Free ends are not listed as changes. The alignment has " + path.span() + "."));
      }
    }
    return notes;
  }

  /** Says how many of the required substrings in an answer an input does not have. */
  static Optional<String> absent(Result result) {
    long count =
        result.getScatteredList().stream()
            .filter(sites -> !(sites.getUnbrokenInX() && sites.getUnbrokenInY()))
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Printable.count(count, "kept pattern")
                + (count == 1 ? " has" : " have")
                + " no unbroken site in one input or both.\nThe answer spells such a pattern by"
                + " leaving symbols out, which does not show that it is present.");
  }

  private static void reference(OutputFormat format, Mapping mapping, List<Note> notes) {
    if (Turn.of(mapping.problem().getY()).rotation() != 0) {
      notes.add(
          new Note(
              true,
              "Positions count along the rotated Y, %s, which is not in Y's file."
                  .formatted(mapping.contig()),
              WRITE_Y));
    } else if ((format == SAM || format == VCF) && !mapping.contig().equals(mapping.yName())) {
      notes.add(
          new Note(
              true,
              "The %s format does not allow Y's name, so the reference is called %s."
                  .formatted(format, mapping.contig()),
              WRITE_Y));
    }
    if (format == VCF && mapping.contig().contains(":")) {
      notes.add(
          new Note(
              true,
              "Positions count from the start of Y, but bcftools consensus takes the name %s for a region of a longer sequence."
                  .formatted(mapping.contig()),
              "For that tool, give Y a name without a colon."));
    }
    if (mapping.reverse() && (format == VCF || format == CHANGES)) {
      notes.add(
          Note.of(
              "The changes are on the strand that Y's file has, and give X's reverse complement."));
    }
  }

  private static void symbols(OutputFormat format, Problem problem, List<Note> notes) {
    String x = problem.getX().getText();
    String y = problem.getY().getText();
    if (!Mapping.asDna(y).equals(y)) {
      String message = "The %s format has no U, so it is written as T. Tools need T in Y too.";
      notes.add(new Note(false, message.formatted(format), WRITE_Y));
    } else if (!Mapping.asDna(x).equals(x)) {
      notes.add(Note.of("The %s format has no U, so it is written as T.".formatted(format)));
    }
    if (format == VCF && !(x + y).chars().allMatch(Bases::isUsual)) {
      notes.add(
          new Note(
              true,
              "The vcf format has no ambiguity code but N, so the others are written as N. Where a record covers one in Y, bcftools consensus needs N there too.",
              "--format changes keeps the codes."));
    }
  }
}

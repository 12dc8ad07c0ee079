package clcs.cli;

import static clcs.solver.Scoring.MAX_VALUE;

import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.v1.FreeEnds;
import clcs.v1.Matrix;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scores of an alignment, in place of the LCS. */
final class ScoringOptions {
  /** The free ends, as they are typed. */
  enum Ends {
    x,
    y,
    both
  }

  @Option(
      names = "--scoring",
      paramLabel = "NAME|FILE",
      order = 17,
      description =
          "Align with scores and gap costs, in place of the LCS: dna, blosum62, or a matrix file in NCBI's layout.")
  @Nullable String scoring;

  @Option(
      names = "--match",
      paramLabel = "N",
      order = 17,
      description = "What a matching pair scores under dna: 2 by default. Values are 0 to 100.")
  @Nullable String match;

  @Option(
      names = "--mismatch",
      paramLabel = "N",
      order = 17,
      description = "What any other pair costs under dna: 4 by default.")
  @Nullable String mismatch;

  @Option(
      names = "--gap-open",
      paramLabel = "N",
      order = 17,
      description = "What each gap costs: 4 under dna, and 11 with a matrix.")
  @Nullable String gapOpen;

  @Option(
      names = "--gap-extend",
      paramLabel = "N",
      order = 17,
      description = "What each symbol of a gap costs besides: 2 under dna, and 1 with a matrix.")
  @Nullable String gapExtend;

  @Option(
      names = "--free-ends",
      paramLabel = "x|y|both",
      order = 17,
      description = "That input overhangs the other at no cost. For a gene X in a genome Y, use y.")
  @Nullable Ends freeEnds;

  /** What is not typed stays unset, and so keeps the preset's value. */
  Optional<Scoring> scoring(Function<String, Matrix> matrixReader) {
    Scoring.Builder chosen = Scoring.newBuilder();
    value("--match", match, chosen::setMatch);
    value("--mismatch", mismatch, chosen::setMismatch);
    value("--gap-open", gapOpen, chosen::setGapOpen);
    value("--gap-extend", gapExtend, chosen::setGapExtend);
    if (freeEnds != null) {
      requireScoring("--free-ends");
      chosen.setFreeEnds(FreeEnds.valueOf("FREE_ENDS_" + freeEnds.name().toUpperCase(Locale.ROOT)));
    }
    if (scoring == null) {
      return Optional.empty();
    } else if (scoring.equalsIgnoreCase("dna")) {
      chosen.setPreset(ScoringPreset.SCORING_PRESET_DNA);
    } else if (match != null || mismatch != null) {
      throw new InputException(
          "--match and --mismatch are for --scoring dna: a matrix has the score of every pair.");
    } else if (scoring.equalsIgnoreCase("blosum62")) {
      chosen.setPreset(ScoringPreset.SCORING_PRESET_BLOSUM62);
    } else if (scoring.equals("-") || new File(scoring).exists()) {
      chosen.setMatrix(matrixReader.apply(scoring));
    } else {
      throw new InputException(
          "--scoring '%s' is not dna, blosum62 or a file. Any other matrix needs its file, in NCBI's layout."
              .formatted(Printable.abbreviated(scoring, 200)));
    }
    return Optional.of(chosen.build());
  }

  private void value(String flag, @Nullable String typed, IntConsumer setter) {
    if (typed == null) {
      return;
    }
    requireScoring(flag);
    if (!typed.matches("\\d{1,9}") || Integer.parseInt(typed) > MAX_VALUE) {
      throw new InputException(
          "%s is '%s', and must be a whole number from 0 to %s, written without a sign."
              .formatted(flag, Printable.abbreviated(typed, 20), MAX_VALUE));
    }
    setter.accept(Integer.parseInt(typed));
  }

  private void requireScoring(String flag) {
    if (scoring == null) {
      throw new InputException(
          flag + " is for a scored alignment.", "Add --scoring dna, blosum62 or FILE.");
    }
  }
}

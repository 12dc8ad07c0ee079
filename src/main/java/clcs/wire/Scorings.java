package clcs.wire;

import static clcs.wire.Messages.blame;

import clcs.solver.Matrix;
import clcs.solver.Scoring;
import clcs.v1.ScoringPreset;
import java.util.function.UnaryOperator;

/** Turns a scoring message, in which a preset stands for whatever is absent, into the solver's. */
final class Scorings {
  private static final String FIELD = "problem.scoring";

  private Scorings() {}

  static Scoring toSolver(clcs.v1.Scoring message) {
    Scoring scoring = base(message);
    if (scoring.matrix().isPresent() && (message.hasMatch() || message.hasMismatch())) {
      throw Refusal.invalid(
          FIELD + (message.hasMatch() ? ".match" : ".mismatch"),
          "cannot be used with a matrix, which scores every pair.");
    }
    if (message.hasMatch()) {
      scoring = change(scoring, "match", s -> s.withMatch(message.getMatch()));
    }
    if (message.hasMismatch()) {
      scoring = change(scoring, "mismatch", s -> s.withMismatch(message.getMismatch()));
    }
    if (message.hasGapOpen()) {
      scoring = change(scoring, "gap_open", s -> s.withGapOpen(message.getGapOpen()));
    }
    if (message.hasGapExtend()) {
      scoring = change(scoring, "gap_extend", s -> s.withGapExtend(message.getGapExtend()));
    }
    return scoring.withFreeEnds(
        switch (message.getFreeEnds()) {
          case FREE_ENDS_UNSPECIFIED -> Scoring.FreeEnds.NONE;
          case FREE_ENDS_X -> Scoring.FreeEnds.X;
          case FREE_ENDS_Y -> Scoring.FreeEnds.Y;
          case FREE_ENDS_BOTH -> Scoring.FreeEnds.BOTH;
          case UNRECOGNIZED -> throw Refusal.unknown(FIELD + ".free_ends");
        });
  }

  private static Scoring base(clcs.v1.Scoring message) {
    if (!message.hasMatrix()) {
      return switch (message.getPreset()) {
        case SCORING_PRESET_UNSPECIFIED, SCORING_PRESET_DNA -> Scoring.dna();
        case SCORING_PRESET_BLOSUM62 -> Scoring.blosum62();
        case UNRECOGNIZED -> throw Refusal.unknown(FIELD + ".preset");
      };
    }
    if (message.getPreset() != ScoringPreset.SCORING_PRESET_UNSPECIFIED) {
      throw Refusal.invalid(FIELD + ".preset", "cannot be used with a matrix. Give one of them.");
    }
    clcs.v1.Matrix matrix = message.getMatrix();
    String name = matrix.getName().isEmpty() ? "given" : matrix.getName();
    return Scoring.of(
        blame(
            FIELD + ".matrix",
            () -> new Matrix(name, matrix.getSymbols(), matrix.getScoresList())));
  }

  private static Scoring change(Scoring scoring, String field, UnaryOperator<Scoring> change) {
    return blame(FIELD + "." + field, () -> change.apply(scoring));
  }
}

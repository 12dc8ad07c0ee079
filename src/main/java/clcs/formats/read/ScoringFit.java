package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.solver.Matrix;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import java.util.BitSet;
import java.util.function.Consumer;

/** Checks that a scoring suits an input, while the input still has its file's and record's name. */
final class ScoringFit {
  private ScoringFit() {}

  /**
   * Checks an input's text as it will be compared.
   *
   * @throws InputException if the matrix lacks one of its symbols
   */
  static void check(Scoring scoring, Entry entry, String text, Consumer<Note> notes) {
    boolean blosum = scoring.getPreset() == ScoringPreset.SCORING_PRESET_BLOSUM62;
    if (scoring.hasMatrix()) {
      requireSymbols(scoring.getMatrix().getName(), scoring.getMatrix().getSymbols(), entry, text);
      return;
    }
    if (blosum) {
      requireSymbols(Matrix.blosum62().name(), Matrix.blosum62().symbols(), entry, text);
    }
    Residue residue =
        entry.isSequence() && text.length() >= Mistakes.TELLING ? Residue.of(text) : Residue.NONE;
    if (blosum && residue == Residue.NUCLEOTIDE) {
      String message = "An input looks like DNA or RNA, but BLOSUM62 scores it as a protein.";
      notes.accept(new Note(true, message, "For bases, use --scoring dna."));
    } else if (!blosum && residue == Residue.AMINO_ACID) {
      String message = "An input looks like a protein, but all its substitutions cost the same.";
      notes.accept(new Note(true, message, "For proteins, use --scoring blosum62."));
    } else if (blosum && (text.contains("U") || text.contains("O") || text.contains("J"))) {
      notes.accept(Note.of("BLOSUM62 has no values for U, O and J, so they score as X."));
    }
  }

  private static void requireSymbols(String matrix, String symbols, Entry entry, String text) {
    BitSet known = new BitSet();
    symbols.codePoints().forEach(known::set);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int symbol = text.codePointAt(at);
      if (!known.get(symbol)) {
        boolean layout = known.get(Character.toUpperCase(symbol)) || Residues.isSpace(symbol);
        String hint =
            entry.isSequence()
                ? "Leave out --case-sensitive."
                : "To ignore case, spaces and line breaks, use --as-sequences.";
        throw new InputException(
            "%s has %s at position %s, and the matrix %s lacks that symbol."
                .formatted(
                    entry.where(),
                    Printable.symbol(symbol),
                    text.codePointCount(0, at) + 1,
                    Printable.line(matrix)),
            layout ? hint : symbol == 'U' && known.get('T') ? Mistakes.U_AS_T : "");
      }
    }
  }
}

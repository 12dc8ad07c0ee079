package clcs.formats.read;

import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.ProblemOrBuilder;
import clcs.v1.Sequence;
import java.util.Optional;

/** What a sequence appears to be, so that RNA is not compared with DNA unawares. */
enum NucleicAcid {
  DNA,
  RNA,
  OTHER;

  private static final int SAMPLE = 2000;

  static Optional<Note> mismatch(ProblemOrBuilder problem) {
    NucleicAcid x = of(problem.getX());
    NucleicAcid y = of(problem.getY());
    if (x.clashesWith(y)) {
      return warning("X looks like " + x + " and Y like " + y);
    }
    for (Constraint constraint : problem.getConstraintsList()) {
      NucleicAcid pattern = of(constraint.getPattern());
      if (pattern.clashesWith(x) || pattern.clashesWith(y)) {
        String text = Printable.abbreviated(constraint.getPattern().getText(), 40);
        return warning("The pattern " + text + " looks like " + pattern + ", unlike the sequences");
      }
    }
    return Optional.empty();
  }

  private static Optional<Note> warning(String finding) {
    return Optional.of(
        new Note(true, finding + ", and U does not match T.", "To treat U as T, use --u-as-t."));
  }

  private boolean clashesWith(NucleicAcid other) {
    return this != other && this != OTHER && other != OTHER;
  }

  private static NucleicAcid of(Sequence sequence) {
    String text = sequence.getText();
    int sample = Math.min(text.length(), SAMPLE);
    int bases = 0;
    boolean thymine = false;
    boolean uracil = false;
    for (int at = 0; at < sample; at++) {
      char c = Character.toUpperCase(text.charAt(at));
      bases += "ACGTUN".indexOf(c) >= 0 ? 1 : 0;
      thymine |= c == 'T';
      uracil |= c == 'U';
    }
    if (bases < 0.9 * sample || thymine == uracil) {
      return OTHER;
    }
    return thymine ? DNA : RNA;
  }
}

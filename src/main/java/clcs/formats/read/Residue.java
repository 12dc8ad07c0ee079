package clcs.formats.read;

import clcs.formats.Bases;

/** What the symbols of an input are, which decides how its patterns are read. */
public enum Residue {
  /** DNA or RNA. */
  NUCLEOTIDE,
  /** Protein. */
  AMINO_ACID,
  /** One or the other, because the inputs are not known yet. */
  UNKNOWN,
  /** Neither: plain text, words or lines. */
  NONE;

  private static final int SAMPLE = 2000;

  /** What a biological sequence appears to be, by letters taken from all along it. */
  static Residue of(CharSequence sequence) {
    int letters = 0;
    int usual = 0;
    int codes = 0;
    for (int at = 0; at < sequence.length(); at += 1 + sequence.length() / SAMPLE) {
      char c = sequence.charAt(at);
      letters += Character.isLetter(c) ? 1 : 0;
      usual += Bases.isUsual(c) ? 1 : 0;
      codes += Bases.set(c) != 0 ? 1 : 0;
    }
    // Most amino acids' letters are codes for bases too, but real DNA has few codes.
    return usual >= (codes == letters ? 0.5 : 0.9) * letters ? NUCLEOTIDE : AMINO_ACID;
  }

  /** Whether plain text is bases, with at most the spaces and numbers of a pasted sequence. */
  static boolean isBareDna(String text) {
    int bases = 0;
    int codes = 0;
    for (int at = 0; at < Math.min(text.length(), SAMPLE); at++) {
      char c = text.charAt(at);
      if (Bases.isUsual(c)) {
        bases++;
      } else if (Bases.set(c) != 0) {
        codes++;
      } else if (!Residues.isSpace(c) && !Character.isDigit(c) && !Residues.isGap(c)) {
        return false;
      }
    }
    return bases > 9 * codes;
  }

  /** Whether plain text is one run of letters, or lines of them, as a bare protein is. */
  static boolean isBareProtein(String text) {
    for (int at = 0; at < Math.min(text.length(), SAMPLE); at++) {
      char c = text.charAt(at);
      if ((c < 'A' || c > 'Z') && "*\r\n".indexOf(c) < 0) {
        return false;
      }
    }
    return text.length() >= 20;
  }
}

package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.Turn;
import clcs.v1.Constraint;
import clcs.v1.PatternSyntax;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds what is probably not what the user meant, in inputs and patterns that can be compared. */
final class Mistakes {
  private static final int SAMPLE = 2000;

  /** Fewer letters do not show what a sequence is. */
  static final int TELLING = 10;

  static final String U_AS_T = "To treat U as T, use --u-as-t.";

  private final String x;
  private final String y;
  private final Residue residue;
  private final boolean biological;
  private final boolean ambiguous;

  /** Each answer costs a pass over the inputs, and a panel asks for it hundreds of times. */
  private final Map<Integer, Boolean> lacking = new HashMap<>();

  /** Biological inputs are those that were read as sequences, rather than as plain text. */
  Mistakes(String x, String y, Residue residue, boolean biological, boolean ambiguous) {
    this.x = x;
    this.y = y;
    this.residue = residue;
    this.biological = biological;
    this.ambiguous = ambiguous;
  }

  Residue residue() {
    return residue;
  }

  boolean biological() {
    return biological;
  }

  /** Inputs of different kinds, or DNA whose case and line breaks count. */
  Optional<Note> inInputs() {
    if (!biological && residue == Residue.NUCLEOTIDE && layoutCounts()) {
      return warning(
          "X and Y look like DNA or RNA, but have no header, so they were compared as plain text:"
              + " case, spaces and line breaks count.",
          "To compare them as sequences, use --as-sequences.");
    }
    if (biological && Math.min(x.length(), y.length()) >= TELLING) {
      if (Residue.of(x) != Residue.of(y)) {
        return warning(
            "X looks like %s and Y like %s: their letters are alike by accident alone."
                .formatted(kind(x), kind(y)),
            "");
      }
    }
    return acid(x).isEmpty() || acid(y).isEmpty() || acid(x).equals(acid(y))
        ? Optional.empty()
        : warning(
            "X looks like %s and Y like %s, and U does not match T.".formatted(acid(x), acid(y)),
            U_AS_T);
  }

  private boolean layoutCounts() {
    String both = start(x) + start(y);
    boolean oneCase =
        both.equals(both.toUpperCase(Locale.ROOT)) || both.equals(both.toLowerCase(Locale.ROOT));
    return Math.min(x.length(), y.length()) >= TELLING
        && (!oneCase || Bases.firstStranger(both) >= 0);
  }

  /** A better turn of Y than the chosen one. Here Y is the sequence before any turn. */
  Optional<Note> inOrientation(Turn chosen, String xName, String yName) {
    if (residue != Residue.NUCLEOTIDE || Math.min(x.length(), y.length()) < TELLING) {
      return Optional.empty();
    }
    Turn best = Orientation.best(x, y);
    boolean rotated = best.rotation() != 0;
    if (best.isNone()
        || (best.reverse() == chosen.reverse() && (!rotated || chosen.rotation() != 0))) {
      return Optional.empty();
    }
    String finding =
        best.reverse()
            ? "the opposite strand of %s" + (rotated ? ", cut at another origin" : "")
            : "the same circular sequence as %s, cut at another origin";
    return Optional.of(
        new Note(
            false,
            ("%s looks like " + finding + ".").formatted(called("Y", yName), called("X", xName)),
            "It fits better with " + best.flags() + "."));
  }

  private static String called(String role, String name) {
    return name.equals(role) ? role : role + " (" + Printable.abbreviated(name, 60) + ")";
  }

  /** Warns of the first symbol of a pattern that cannot mean what its author thinks. */
  void inPattern(Constraint constraint, Subject subject) {
    String pattern = constraint.getPattern().getText();
    PatternSyntax syntax = constraint.getSyntax();
    if (syntax == PatternSyntax.PATTERN_SYNTAX_PROSITE) {
      atFinalStop(pattern, subject);
      pattern = Prosite.letters(pattern);
    }
    String acid = acid(pattern);
    int stranger = residue == Residue.NUCLEOTIDE ? Bases.firstStranger(pattern) : -1;
    if (!acid.isEmpty() && (isOtherAcid(x, acid) || isOtherAcid(y, acid))) {
      subject.warn(U_AS_T, "looks like %s, unlike the sequences, and U does not match T.", acid);
    } else if (stranger >= 0 && lacks(pattern.charAt(stranger))) {
      subject.warn(
          "",
          "has %s, which is not a base, so it never occurs. " + TypedPattern.NOT_A_NAME,
          Printable.symbol(pattern.codePointAt(stranger)));
    } else {
      BitSet seen = new BitSet();
      for (int at = 0; at < pattern.length(); at++) {
        char symbol = pattern.charAt(at);
        if (!seen.get(symbol) && warnedOf(symbol, pattern, syntax, subject)) {
          return;
        }
        seen.set(symbol);
      }
    }
  }

  /** Gene callers end a protein with a stop. EMBOSS drops it, but here it is a symbol. */
  private void atFinalStop(String pattern, Subject subject) {
    for (String input : new String[] {x, y}) {
      if (residue == Residue.AMINO_ACID
          && input.endsWith("*")
          && Prosite.feelsLastSymbol(pattern, input)) {
        subject.warn(
            "",
            "meets the stop, *, at the end of a protein. That counts as a symbol: > does not match"
                + " before it, and x matches it. Delete the final * from the inputs.");
        return;
      }
    }
  }

  private boolean warnedOf(char symbol, String pattern, PatternSyntax syntax, Subject subject) {
    boolean prosite = syntax == PatternSyntax.PATTERN_SYNTAX_PROSITE;
    char upper = Character.toUpperCase(symbol);
    char otherCase = symbol == upper ? Character.toLowerCase(symbol) : upper;
    String finding = "";
    String hint = "";
    if (residue == Residue.NUCLEOTIDE && Bases.set(symbol) != 0 && !Bases.isPlain(symbol)) {
      // Forbidding a run of N that the inputs have is a fair thing to want.
      boolean run = pattern.replace(String.valueOf(symbol), "").isEmpty();
      if (syntax != PatternSyntax.PATTERN_SYNTAX_IUPAC && (!run || ambiguous || lacks(symbol))) {
        finding = "which is taken literally: it matches no A, C, G or T.";
        hint =
            "To let it stand for its bases, "
                + (prosite ? "write x or a set such as [AG], or " : "")
                + "use --pattern-syntax iupac.";
      }
    } else if (residue == Residue.AMINO_ACID && "BJXZ".indexOf(upper) >= 0) {
      if (ambiguous || lacks(symbol)) {
        finding = "which is taken literally, and which no answer can have.";
        hint =
            prosite
                ? ""
                : "For a set of amino acids, as in N-x-[ST], use --pattern-syntax prosite.";
      }
    } else if (residue == Residue.AMINO_ACID && "OU".indexOf(upper) >= 0 && lacks(symbol)) {
      finding = "which neither input has. " + TypedPattern.NOT_A_NAME;
    } else if (residue != Residue.NONE && lacks(symbol) && !lacks(otherCase)) {
      finding = "which the inputs have only in the other case.";
      hint = biological ? "Leave out --case-sensitive." : "To ignore case, use --as-sequences.";
    } else if (symbol == '\t' && lacks(symbol)) {
      finding = "which neither input has.";
      hint = "If it is a row of a table, name the patterns' column with --pattern-column.";
    } else if (residue == Residue.AMINO_ACID && !Residues.isLetter(symbol) && lacks(symbol)) {
      finding = "which is taken literally, and which neither input has.";
      hint = biological ? "" : "To read it as a peptide's notation, use --as-sequences.";
    }
    if (!finding.isEmpty()) {
      subject.warn(hint, "has %s, " + finding, Printable.symbol(symbol));
    }
    return !finding.isEmpty();
  }

  /** Whether the inputs lack a symbol of this text. */
  boolean lackAnyOf(String text) {
    return text.chars().distinct().anyMatch(this::lacks);
  }

  private boolean lacks(int symbol) {
    if (!lacking.containsKey(symbol)) {
      lacking.put(symbol, x.indexOf(symbol) < 0 && y.indexOf(symbol) < 0);
    }
    return lacking.getOrDefault(symbol, false);
  }

  private static String kind(String sequence) {
    if (Residue.of(sequence) == Residue.AMINO_ACID) {
      return "protein";
    }
    return acid(sequence).equals("RNA") ? "RNA" : "DNA";
  }

  private static boolean isOtherAcid(String input, String acid) {
    String start = start(input);
    boolean possible = acid.equals("RNA") || start.indexOf('U') >= 0 || start.indexOf('u') >= 0;
    return possible && !acid(start).isEmpty() && !acid(start).equals(acid);
  }

  /** "DNA", "RNA", or empty if the text is neither or does not tell. */
  private static String acid(String text) {
    String start = start(text).toUpperCase(Locale.ROOT);
    boolean thymine = start.contains("T");
    if (thymine == start.contains("U") || !Residue.isBareDna(start)) {
      return "";
    }
    return thymine ? "DNA" : "RNA";
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), SAMPLE));
  }

  private static Optional<Note> warning(String message, String hint) {
    return Optional.of(new Note(true, message, hint));
  }
}

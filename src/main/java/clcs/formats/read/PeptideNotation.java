package clcs.formats.read;

import clcs.formats.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Brings one peptide to one-letter codes, without its end groups and modifications: {@code
 * Ac-DEVD-AMC}, {@code H-Arg-Gly-Asp-OH}, {@code RRApSVA} or {@code M(ox)K}. What is left out is
 * named.
 */
final class PeptideNotation {
  private static final String NAMES =
      "Ala|Arg|Asn|Asp|Cys|Gln|Glu|Gly|His|Ile|Leu|Lys|Met|Phe|Pro|Ser|Thr|Trp|Tyr|Val|Sec|Pyl|Asx|Glx|Xle|Xaa";
  private static final String LETTERS = "ARNDCQEGHILKMFPSTWYVUOBZJX";
  private static final Pattern NAME = Pattern.compile(NAMES);
  private static final Pattern NAME_IN_ANY_CASE = Pattern.compile("(?i)" + NAMES);
  private static final Pattern SEPARATED_NAMES =
      Pattern.compile("(?i)(?:%s)(?:[-./ ]++(?:%s|X))++".formatted(NAMES, NAMES));
  private static final Pattern JOINED_NAMES = Pattern.compile("(?i)(?:" + NAMES + "){3,}+");

  private static final String FIRST =
      "(?i:Acetyl|Biotin(?:yl)?|FITC|Fmoc|Boc|Cbz|H2N|NH2|Dabcyl|(?:[56]-)?(?:FAM|TAMRA))|Ac|Ahx|Suc|Myr|Mca|Abz|Bz";
  private static final String LAST =
      "OH|NH2|COOH|CONH2|amide|AMC|AFC|pNA|FMK|fmk|CMK|cmk|CHO|OMe|EDANS|Edans|Dnp|(?i:Biotin)|FITC";

  /** H and Z are residues too, and end groups only where the other end has one. */
  private static final Pattern END_GROUP =
      Pattern.compile(
          "^(?:(?:%s)-)++|^[HZz]-(?=[A-Za-z]{3}.*-(?:%s)$)|(?:-(?:%s)){1,3}$"
              .formatted(FIRST, LAST, LAST));

  private static final Pattern SIDE_CHAIN =
      Pattern.compile(
          "(?<=[A-Za-z])[(\\[](?:[Pp]h(?:os[a-z]*)?|p|[Oo]x(?:idation)?|[Aa]c(?:etyl)?|[Mm]e(?:\\d|thyl)?"
              + "|[Cc]a(?:m|rbamidomethyl)|Dnp|OMe|PO3H2|(?i:biotin|unimod:\\d+)|[-+]\\d+(?:\\.\\d+)?|\\d+\\.\\d+)[)\\]]");
  private static final Pattern PHOSPHO = Pattern.compile("[(\\[]p([STY])[)\\]]|p([STY])");

  private PeptideNotation() {}

  /**
   * The text without its notation. What is not understood stays in it.
   *
   * @param prosite whether brackets are PROSITE's, and so never a modification
   */
  static String bare(String text, Subject subject, boolean prosite) {
    if (text.length() > TypedPattern.LONGEST_SYNTHETIC) {
      return text;
    }
    List<String> leftOut = new ArrayList<>();
    String bare = without(END_GROUP, text, leftOut);
    bare = inOneLetter(prosite ? bare : without(SIDE_CHAIN, bare, leftOut), subject);
    String unphosphorylated = PHOSPHO.matcher(bare).replaceAll("$1$2");
    if (unphosphorylated.matches("[^a-wyz]*") && !unphosphorylated.equals(bare)) {
      leftOut.add("p (phosphate)");
      bare = unphosphorylated;
    }
    if (!leftOut.isEmpty()) {
      subject.note(
          "was read without its labels and modifications: %s.",
          Printable.abbreviated(String.join(", ", leftOut), 100));
    }
    return bare;
  }

  private static String without(Pattern notation, String text, List<String> leftOut) {
    notation.matcher(text).results().forEach(found -> leftOut.add(found.group()));
    return notation.matcher(text).replaceAll("");
  }

  private static String inOneLetter(String text, Subject subject) {
    Pattern name = SEPARATED_NAMES.matcher(text).matches() ? NAME_IN_ANY_CASE : NAME;
    long names = name.matcher(text).results().count();
    if (names == 0 || (names == 1 && text.length() > 3 && !text.contains("-"))) {
      if (JOINED_NAMES.matcher(text).matches()) {
        subject.warn("", "was read as one-letter codes. For three-letter ones, write Arg-Gly-Asp.");
      }
      return text;
    }
    String other = name.matcher(text.replaceAll("p(?=Ser|Thr|Tyr)", "")).replaceAll(" ");
    other = other.replaceAll("[^A-Za-z]+|\\b[Xx]\\b", " ").strip();
    if (!other.isEmpty()) {
      throw subject.refusal(
          "",
          "has three-letter codes, and '%s', which is not one. Write it in one-letter codes, such"
              + " as RGD for Arg-Gly-Asp.",
          Printable.abbreviated(Lines.firstWord(other), 20));
    }
    String letters =
        name.matcher(text).replaceAll(found -> letter(found.group())).replaceAll("[-. ]", "");
    subject.note(
        "is in three-letter codes, and was read as %s.", Printable.abbreviated(letters, 60));
    return letters;
  }

  private static String letter(String name) {
    int place = NAMES.toUpperCase(Locale.ROOT).indexOf(name.toUpperCase(Locale.ROOT)) / 4;
    return LETTERS.substring(place, place + 1);
  }
}

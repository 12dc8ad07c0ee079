package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads residues as catalogues and people write them: {@code 5'-G^AATTC-3'}, {@code GAA TTC}, or
 * several sites with commas between them. Each symbol is read, left out with a note, or refused.
 */
final class TypedPattern {
  static final String NOT_A_NAME =
      "If it is a name, give the site itself instead, such as GAATTC for EcoRI.";

  /** Nothing longer is made to order, so nothing longer has labels or three-letter codes. */
  static final int LONGEST_SYNTHETIC = 1000;

  /** Reading a notation takes several copies and passes, so its length is bounded. */
  private static final int LONGEST_NOTATION = 50_000;

  /** No restriction site is shorter, so a shorter piece is a part of one. */
  private static final int SHORTEST_SITE = 4;

  /** Few restriction sites are longer, unless they have a run of N. */
  private static final int LONGEST_SITE = 12;

  private static final String CUTS = "^↓↑▼▲ˇ";
  private static final String PROSITE =
      "For a pattern such as C-x(2,4)-[ST], use --pattern-syntax prosite.";

  /** Some suppliers write LNA as {T}, which is no more PROSITE than a length in brackets is. */
  private static final String LNA_OR_REMARK = ".*(\\w\\{[ACGT]}| \\().*";

  private final String typed;
  private final Subject subject;
  private final boolean bases;
  private final boolean codes;
  private boolean looselySpaced;

  /** The piece that is being read, without its labels. */
  private String bare = "";

  /**
   * A reader of one text.
   *
   * @param bases whether it is DNA or RNA, rather than protein
   * @param codes whether N will stand for any base
   */
  TypedPattern(String typed, Subject subject, boolean bases, boolean codes) {
    this.typed = typed;
    this.subject = subject;
    this.bases = bases;
    this.codes = codes;
  }

  /** The one or more patterns that the text holds. */
  List<String> sites() {
    if (hasNoNotation()) {
      return List.of(typed);
    }
    List<String> sites = new ArrayList<>();
    for (String listed : pieces(normalised(), "[,;]")) {
      bare =
          bases
              ? OligoNotation.bare(listed, subject, codes)
              : PeptideNotation.bare(listed, subject, false);
      bySpaces(bare).forEach(site -> sites.add(site(site)));
    }
    if (sites.size() > 1) {
      String all = Printable.abbreviated(String.join(", ", sites), 100);
      subject.warn(
          "", "was read as %s patterns: %s. If it is one, write it unbroken.", sites.size(), all);
    }
    return sites.isEmpty() ? List.of("") : sites;
  }

  /** Spares most patterns the regular expressions, which are slow to compile and to run. */
  private boolean hasNoNotation() {
    if (typed.length() > LONGEST_NOTATION) {
      return isLetters(typed);
    }
    boolean capitals = typed.chars().allMatch(c -> c >= 'A' && c <= 'Z');
    return bases
        ? typed.chars().allMatch(Bases::isUsual)
        : capitals && (typed.length() < 9 || typed.length() % 3 != 0);
  }

  /** The text as one PROSITE pattern, in which a label would otherwise pass for residues. */
  String prosite() {
    String text = normalised();
    if (text.equals(Prosite.hyphenated(text))) {
      return text;
    } else if (!bases) {
      text = PeptideNotation.bare(text, subject, true);
    } else if (text.matches("[^\\[{(<>xX]*")) {
      text = OligoNotation.bare(text, subject, false);
    }
    return Prosite.hyphenated(text);
  }

  /** The text's pattern, if it plainly is just one. */
  Optional<String> single() {
    try {
      List<String> sites = sites();
      return sites.size() == 1 && !looselySpaced ? Optional.of(sites.get(0)) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  static boolean isLetters(String text) {
    return text.chars().allMatch(Residues::isLetter);
  }

  /** Whether small letters stand among capitals. The x of any residue does not count. */
  static boolean isMixedCase(String text) {
    String rest = text.replace("x", "").replace("X", "");
    return !rest.equals(rest.toUpperCase(Locale.ROOT))
        && !rest.equals(rest.toLowerCase(Locale.ROOT));
  }

  /** Without quotes, and with one form of the dashes, primes and spaces of word processors. */
  private String normalised() {
    if (typed.length() > LONGEST_NOTATION) {
      throw subject.refusal(
          "", "is too long to be written with anything but letters. Use a pattern file.");
    }
    StringBuilder text = new StringBuilder();
    for (char c : Lines.trim(typed).toCharArray()) {
      if (Residues.isSpace(c)) {
        text.append(' ');
      } else if (Printable.isControl(c)) {
        throw stranger(c);
      } else {
        text.append("‐‑–—−".indexOf(c) >= 0 ? '-' : "`´‘’′ʹ".indexOf(c) >= 0 ? '\'' : c);
      }
    }
    int last = text.length() - 1;
    boolean quoted =
        last > 0 && "\"'“".indexOf(text.charAt(0)) >= 0 && "\"'”".indexOf(text.charAt(last)) >= 0;
    return quoted ? text.substring(1, last) : text.toString();
  }

  private static List<String> pieces(String text, String separator) {
    List<String> kept = new ArrayList<>();
    for (String piece : text.split(separator, -1)) {
      if (!piece.isBlank()) {
        kept.add(piece.strip());
      }
    }
    return kept;
  }

  private List<String> bySpaces(String text) {
    List<String> words = pieces(text, " ");
    if (words.size() <= 1
        || (!areBlocks(words) && words.stream().allMatch(w -> w.length() >= SHORTEST_SITE))) {
      return words;
    }
    String joined = site(String.join("", words));
    looselySpaced |= !areBlocks(words);
    subject.warn(
        "",
        "has spaces, and was read as one pattern, %s. If it is several, put commas between them.",
        Printable.abbreviated(joined, 60));
    return List.of(joined);
  }

  /** Single letters, codons, or the blocks of ten in which sequences are printed. */
  private static boolean areBlocks(List<String> words) {
    int width = words.get(0).length();
    return (width == 1 || width == 3 || width == 10)
        && words.subList(0, words.size() - 1).stream().allMatch(word -> word.length() == width)
        && words.get(words.size() - 1).length() <= width;
  }

  private String site(String text) {
    StringBuilder residues = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Residues.isResidue(c) && !Residues.isGap(c)) {
        residues.append(c);
      } else if (c != '-' && c != '~' && !isCut(text, at)) {
        throw stranger(text.codePointAt(at));
      }
    }
    String site = residues.toString();
    String shown = Printable.abbreviated(site, 60);
    if (text.contains("-") || text.contains("~")) {
      // An unknown label may be spelled with codes alone, as nearly any is with amino acids.
      boolean doubtful =
          bases
              ? !site.chars().allMatch(Bases::isUsual)
              : text.matches(".*(\\w\\w-\\w|\\w-\\w\\w).*");
      subject.say(
          doubtful,
          "",
          "was read as %s, without its hyphens or alignment gaps. If a part is a label, leave it out.",
          shown);
    }
    if (text.contains("/")) {
      subject.note(
          "was read as %s, with '/' as a cut mark. For a choice of bases, write its IUPAC code.",
          shown);
    } else if (text.startsWith("^")
        || (!bases && text.chars().anyMatch(c -> CUTS.indexOf(c) >= 0))) {
      subject.note("was read as %s, without its cut mark, and may lie anywhere.", shown);
    }
    return site;
  }

  /** A slash also offers a choice or parts two sites, and an underscore stands in many a name. */
  private boolean isCut(String text, int at) {
    char mark = text.charAt(at);
    if (mark != '/' || !bases) {
      return mark == '_'
          ? bases && text.contains("^")
          : CUTS.indexOf(mark) >= 0 && (bases || at > 0);
    }
    String before = text.substring(0, at);
    String site = before + text.substring(at + 1);
    boolean twoSites =
        Math.min(at, site.length() - at) >= SHORTEST_SITE
            && (!isPalindrome(site) || isPalindrome(before));
    boolean primer = site.chars().filter(Bases::isPlain).count() > LONGEST_SITE;
    if (site.contains("/") || twoSites || primer) {
      throw subject.refusal(
          "",
          "has '/', which could mark a cut, a choice of bases or two sites. Write ^ for a cut, an"
              + " IUPAC code such as R for A/G, and a comma between sites.");
    }
    return true;
  }

  private static boolean isPalindrome(String site) {
    return Bases.reverseComplement(site).equalsIgnoreCase(site);
  }

  /** Refuses a symbol, with the form and the syntax that would serve. */
  private InputException stranger(int symbol) {
    String has = "has " + Printable.symbol(symbol).replace("%", "%%");
    String wrongSyntax = has + ", which a literal or IUPAC pattern cannot have.";
    // A comma may have parted a count, as in x(2,4).
    Optional<String> prosite =
        Prosite.translated(typed.contains(",") ? typed : bare)
            .filter(form -> !bases || !bare.matches(LNA_OR_REMARK));
    Optional<String> iupac = bases ? prosite.flatMap(Prosite::asCodes) : Optional.empty();
    if (iupac.isPresent()
        && (!Prosite.isValid(typed) || !iupac.get().equals(iupac.get().replace("N", "")))) {
      return subject.refusal(
          "For that form, use --pattern-syntax iupac.",
          wrongSyntax + " In IUPAC codes it is %s.",
          Printable.abbreviated(iupac.get(), 200));
    } else if (prosite.isPresent()) {
      return subject.refusal(
          "For that form, use --pattern-syntax prosite.",
          wrongSyntax + " In PROSITE's syntax it is %s%s",
          Printable.abbreviated(prosite.get(), 200),
          symbol == '/'
              ? " if the slash means 'or'. If it marks a cut, leave it out."
              : " instead.");
    }
    String label = " If it belongs to a label or a modification, leave that out. ";
    return ".[](){}<>|+$^/".indexOf(symbol) < 0
        ? subject.refusal("", has + ", which is not a base or an amino acid." + label + NOT_A_NAME)
        : subject.refusal(
            bases ? "" : PROSITE, wrongSyntax + label + "Put commas between patterns.");
  }
}

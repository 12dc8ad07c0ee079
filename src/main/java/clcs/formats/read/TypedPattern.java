package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads residues as catalogues and people write them: {@code 5'-G^AATTC-3'}, {@code GGTCTC(1/5)},
 * {@code GAA TTC}, or several sites with commas between them.
 *
 * @param subject how a sentence about the pattern starts
 */
record TypedPattern(String subject, Residue residue, Consumer<Note> notes) {
  static final String NOT_A_NAME =
      "If it is a name, give the site itself instead, such as GAATTC for EcoRI.";

  /** Reading a notation takes several copies and passes, so its length is bounded. */
  private static final int LONGEST_NOTATION = 50_000;

  /** No restriction site is shorter, so a shorter piece is a part of one. */
  private static final int SHORTEST_SITE = 4;

  private static final String CUTS = "^_/↓↑▼▲ˇ";

  /** Compiled only for a pattern that is more than letters. */
  private static final class Notation {
    static final String PRIME = "['`´‘’′ʹ]";
    static final String LINK = "[-‐‑–—−.…\\h]*+";
    static final Pattern ENDS =
        Pattern.compile(
            "([53])%s?%s([^,;53]*?[^-‐‑–—−.…\\h,;53])%s([53])%s?"
                .formatted(PRIME, LINK, LINK, PRIME));
    static final Pattern ONE_END =
        Pattern.compile("^5%s%s|[-–\\h]?3%s$".formatted(PRIME, LINK, PRIME));
    static final Pattern OFFSETS = Pattern.compile("\\h?\\(-?\\d+/-?\\d+\\)");
    static final Pattern QUOTED = Pattern.compile("[\"'“‘](.*)[\"'”’]");
  }

  /** The one or more patterns that a text holds. */
  List<String> sites(String text) {
    if (isLetters(text)) {
      return List.of(text);
    }
    List<String> sites = new ArrayList<>();
    for (String listed : pieces(withoutEnds(text), "[,;]")) {
      for (String site : bySpaces(listed)) {
        sites.add(site(site));
      }
    }
    if (sites.size() > 1) {
      String all = Printable.abbreviated(String.join(", ", sites), 100);
      warn("was read as %s patterns: %s. If it is one, write it unbroken.", sites.size(), all);
    }
    return sites.isEmpty() ? List.of("") : sites;
  }

  /** Whether a cell of a table is one pattern, rather than a name, a number or a remark. */
  static boolean resembles(String cell, Residue residue) {
    String site = cell;
    if (!isLetters(cell)) {
      TypedPattern reader = new TypedPattern("", residue, note -> {});
      try {
        List<String> words = pieces(reader.withoutEnds(cell), "[\\s\\h]+");
        if (words.isEmpty() || (words.size() > 1 && !areBlocks(words))) {
          return false;
        }
        site = reader.site(String.join("", words));
      } catch (InputException e) {
        return false;
      }
    }
    if (site.isEmpty() || residue != Residue.AMINO_ACID) {
      // Many a word is spelled with codes alone, as "study" and "Cut" are.
      boolean word =
          !site.equals(site.toUpperCase(Locale.ROOT))
              && (site.chars().filter(Bases::isUsual).count() < 0.8 * site.length()
                  || (site.length() <= SHORTEST_SITE && Character.isUpperCase(site.charAt(0))));
      return !site.isEmpty() && !word && Bases.firstStranger(site) < 0;
    }
    String plain = site.replace("x", "");
    String upper = plain.toUpperCase(Locale.ROOT);
    return (plain.equals(upper) || plain.equals(plain.toLowerCase(Locale.ROOT)))
        && !upper.contains("O")
        && !upper.contains("U");
  }

  private static boolean isLetters(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Residues.isLetter(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static List<String> pieces(String text, String separator) {
    List<String> kept = new ArrayList<>();
    for (String piece : text.split(separator, -1)) {
      if (!Lines.trim(piece).isEmpty()) {
        kept.add(Lines.trim(piece));
      }
    }
    return kept;
  }

  /** Takes away 5' and 3', and turns a site that was written from 3' to 5'. */
  private String withoutEnds(String text) {
    if (text.length() > LONGEST_NOTATION) {
      throw new InputException(
          subject + " is too long to be written with anything but letters. Use a pattern file.");
    }
    String bare = Lines.trim(text);
    Matcher quoted = Notation.QUOTED.matcher(bare);
    Matcher ends = Notation.ENDS.matcher(quoted.matches() ? quoted.group(1) : bare);
    StringBuilder sites = new StringBuilder();
    while (ends.find()) {
      String site = ends.group(2);
      if (ends.group(1).equals(ends.group(3))) {
        site = ends.group();
      } else if (ends.group(1).equals("3")) {
        site = new StringBuilder(site).reverse().toString();
        notes.accept(Note.of(subject + " is written from 3' to 5', and was read backwards."));
      }
      ends.appendReplacement(sites, Matcher.quoteReplacement(site));
    }
    String rest = Notation.ONE_END.matcher(ends.appendTail(sites)).replaceAll("");
    return Notation.OFFSETS.matcher(rest).replaceAll("");
  }

  private List<String> bySpaces(String text) {
    List<String> words = pieces(text, "[\\s\\h]+");
    boolean parts = areBlocks(words) || words.stream().anyMatch(w -> w.length() < SHORTEST_SITE);
    if (words.size() == 1 || !parts) {
      return words;
    }
    String joined = String.join("", words);
    warn(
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
    StringBuilder site = new StringBuilder();
    int gaps = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '-' || c == '~') {
        gaps++;
      } else if (c != '.' && Residues.isResidue(c)) {
        site.append(c);
      } else if (!isCut(text, at) && !Residues.isSpace(c)) {
        throw stranger(text.codePointAt(at));
      }
    }
    if (gaps > 0) {
      notes.accept(Note.of(subject + ": dropped " + Printable.count(gaps, "alignment gap") + "."));
    }
    return site.toString();
  }

  /** A slash also stands between two sites, and an underscore in many a name. */
  private boolean isCut(String text, int at) {
    char mark = text.charAt(at);
    if (mark == '_') {
      return text.contains("^");
    }
    if (mark != '/') {
      return CUTS.indexOf(mark) >= 0;
    }
    String before = text.substring(0, at);
    String after = text.substring(at + 1);
    boolean twoSites =
        after.contains("/")
            || (Math.min(before.length(), after.length()) >= SHORTEST_SITE
                && (!isPalindrome(before + after) || isPalindrome(before)));
    if (twoSites) {
      throw new InputException(
          subject
              + " has '/', which could mark a cut or stand between two sites."
              + " Write ^ for a cut, and a comma between sites.");
    }
    return true;
  }

  private static boolean isPalindrome(String site) {
    return Bases.reverseComplement(site).equalsIgnoreCase(site);
  }

  private InputException stranger(int symbol) {
    String has = subject + " has " + Printable.symbol(symbol);
    String message = has + ", which is not a base or an amino acid.";
    if (".[](){}<>|+$".indexOf(symbol) < 0) {
      return new InputException(message + " " + NOT_A_NAME);
    }
    return new InputException(
        message + " Patterns are literal unless another syntax is chosen.",
        residue == Residue.NUCLEOTIDE && "[{(".indexOf(symbol) < 0
            ? "For any base, write N and use --pattern-syntax iupac."
            : "For a pattern such as C-x(2,4)-[ST], use --pattern-syntax prosite.");
  }

  private void warn(String format, Object... values) {
    notes.accept(new Note(true, subject + " " + String.format(Locale.ROOT, format, values), ""));
  }
}

package clcs.formats.read;

import clcs.formats.Bases;
import java.util.Locale;
import java.util.Optional;

/** How much a cell of a table looks like a pattern, from least to most. */
enum Likeness {
  /** A name, a number or a remark. */
  NONE(0),
  /** Spelled like a pattern, as many a word is: STD and HA are codes for bases. */
  POSSIBLE(1),
  /** A pattern with a slip or an unknown notation, which must be refused and not passed over. */
  FLAWED(2),
  /** A pattern, and hardly anything else. */
  CLEAR(3);

  private static final Subject UNHEARD = new Subject("", note -> {});

  /** No word has so many bases in a row. */
  private static final int TELLING_RUN = 10;

  /** What such a cell adds to its column's claim. */
  final int points;

  Likeness(int points) {
    this.points = points;
  }

  boolean isPattern() {
    return this == CLEAR || this == FLAWED;
  }

  static Likeness of(String cell, Residue residue, boolean prosite) {
    if (cell.isEmpty() || (residue == Residue.NONE && !prosite)) {
      return cell.isEmpty() ? NONE : CLEAR;
    } else if (cell.chars().noneMatch(Residues::isLetter) || cell.equalsIgnoreCase("n/a")) {
      return NONE;
    } else if (prosite && !TypedPattern.isLetters(cell) && Prosite.isValid(cell)) {
      // Without its hyphens any word is valid, and "N-linked" with them.
      return cell.matches("[-A-Za-z]*") && TypedPattern.isMixedCase(cell) ? ofPeptide(cell) : CLEAR;
    } else if (residue == Residue.NUCLEOTIDE) {
      Likeness likeness = ofBases(cell);
      return likeness == NONE && prosite && hasSyntax(cell) ? FLAWED : likeness;
    }
    Likeness likeness = ofPeptide(cell);
    return prosite && likeness == CLEAR && TypedPattern.isLetters(cell) ? POSSIBLE : likeness;
  }

  private static Likeness ofBases(String cell) {
    int run = longestRun(cell);
    boolean word = cell.chars().anyMatch(c -> Residues.isLetter(c) && Bases.set(c) == 0);
    if (word && run < 3) {
      return NONE;
    }
    Optional<String> read = new TypedPattern(cell, UNHEARD, true, true).single();
    String site = read.orElse(cell);
    long plain = site.chars().filter(Bases::isPlain).count();
    long usual = site.chars().filter(Bases::isUsual).count();
    if (read.isEmpty() || Bases.firstStranger(site) >= 0) {
      boolean slip =
          (read.isPresent() || hasSyntax(cell)) && usual >= Math.max(4, 0.6 * letters(site));
      return run >= TELLING_RUN || (slip && !isCapitalised(cell)) ? FLAWED : NONE;
    }
    // Many a word is spelled with codes alone, as "study" and "Cut" are.
    boolean capitals = site.equals(site.toUpperCase(Locale.ROOT));
    if (!capitals && (usual < 0.8 * site.length() || (site.length() <= 4 && isCapitalised(site)))) {
      return NONE;
    }
    return site.length() >= 3 && plain >= Math.max(2, site.length() - usual) ? CLEAR : POSSIBLE;
  }

  private static Likeness ofPeptide(String cell) {
    Optional<String> read = new TypedPattern(cell, UNHEARD, false, false).single();
    if (read.isEmpty()) {
      return hasSyntax(cell) || cell.matches("(?:\\w{1,3}-)?(?:[A-Z][a-z]{2}-){2}.*")
          ? FLAWED
          : NONE;
    }
    String upper = read.get().toUpperCase(Locale.ROOT);
    if (TypedPattern.isMixedCase(read.get())) {
      return read.get().chars().filter(Character::isUpperCase).count() > 0.7 * upper.length()
          ? FLAWED
          : NONE;
    }
    return upper.contains("O") || upper.contains("U")
        ? NONE
        : upper.length() > 2 ? CLEAR : POSSIBLE;
  }

  /** Capitals with the brackets and signs of some syntax of patterns. */
  private static boolean hasSyntax(String cell) {
    return letters(cell) >= 2
        && cell.matches("[^a-wyz\\h]*")
        && cell.matches(".*[/\\[{(^$.*+<|].*");
  }

  private static boolean isCapitalised(String cell) {
    return cell.length() > 1
        && Character.isUpperCase(cell.charAt(0))
        && Character.isLowerCase(cell.charAt(1));
  }

  private static long letters(String cell) {
    return cell.chars().filter(Residues::isLetter).count();
  }

  /** The most bases in a row, across the spaces and marks that may stand between an oligo's. */
  private static int longestRun(String cell) {
    int longest = 0;
    for (int at = 0, run = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      run = Bases.isUsual(c) ? run + 1 : " *+^rmfI".indexOf(c) >= 0 ? run : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}

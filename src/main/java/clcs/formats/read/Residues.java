package clcs.formats.read;

import clcs.formats.Bases;
import java.util.Locale;

/** What may stand in the sequence lines of a biological format. */
final class Residues {
  /** So much of a line shows what it is. */
  static final int SAMPLE = 1000;

  private Residues() {}

  static boolean isGap(int c) {
    return c == '-' || c == '.' || c == '~';
  }

  static String withoutGaps(String residues) {
    return residues.replace("-", "").replace(".", "").replace("~", "");
  }

  /** White space, with what word processors, joined files and DOS leave behind unseen. */
  static boolean isSpace(int c) {
    return c <= ' '
        ? Character.isWhitespace(c) || c == '\032'
        : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }

  static boolean isLetter(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
  }

  static boolean isResidue(int c) {
    return isLetter(c) || c == '*' || c == '?' || isGap(c);
  }

  /** Whether a line holds only a position, or a row of them. */
  static boolean isRuler(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (!isDigit(line.charAt(at)) && !isSpace(line.charAt(at))) {
        return false;
      }
    }
    return !line.isEmpty();
  }

  /** Whether a line is residues in one run, in blocks of ten or bases alone, rather than prose. */
  static boolean looksLikeSequence(String line) {
    String[] blocks = words(withoutPosition(line));
    String residues = String.join("", blocks);
    return !residues.isEmpty()
        && (residues.chars().allMatch(Bases::isUsual)
            || (residues.chars().allMatch(Residues::isResidue)
                && (blocks.length == 1 || blockWidth(blocks) == 10)));
  }

  /** Whether letters with spaces among them are words, rather than a protein in blocks. */
  static boolean isProse(String line) {
    String[] words = words(line);
    String letters = String.join("", words);
    boolean capitals = letters.equals(letters.toUpperCase(Locale.ROOT));
    boolean oneCase = capitals || letters.equals(letters.toLowerCase(Locale.ROOT));
    int width = blockWidth(words);
    boolean blocks = width >= 10 || (oneCase && (width == 1 || width == 3 || width == 5));
    boolean rare = letters.chars().anyMatch(c -> "BJOU".indexOf(c) >= 0);
    return words.length > 1 && !blocks && (!capitals || rare);
  }

  /** The width of all the words but the last, which is no wider; or else 0. */
  private static int blockWidth(String[] words) {
    int width = words[0].length();
    for (int index = 1; index < words.length; index++) {
      int length = words[index].length();
      if (length > width || (length < width && index < words.length - 1)) {
        return 0;
      }
    }
    return width;
  }

  private static String[] words(String line) {
    return Lines.trim(Lines.start(line)).split("\\h+", -1);
  }

  /** Without the position that flat files and web pages print before or after the residues. */
  static String withoutPosition(String line) {
    int start = 0;
    while (start < line.length() && isDigit(line.charAt(start))) {
      start++;
    }
    int end = line.length();
    while (end > start && isDigit(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(
        start < end && isSpace(line.charAt(start)) ? start : 0,
        start < end && isSpace(line.charAt(end - 1)) ? end : line.length());
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

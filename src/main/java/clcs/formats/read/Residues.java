package clcs.formats.read;

import clcs.formats.Printable;
import java.util.regex.Pattern;

/** What may stand in the sequence lines of a biological format. */
final class Residues {
  /** The position that flat files and web pages print before or after a line's residues. */
  private static final Pattern POSITION = Pattern.compile("^\\d+\\h+(?=\\D)|(?<=\\D\\h)\\d+$");

  private static final Pattern SPACED_BASES = Pattern.compile("[ACGTUNacgtun\\h]+");

  private Residues() {}

  static boolean isGap(int c) {
    return c == '-' || c == '.' || c == '~';
  }

  /** White space, with what word processors, joined files and DOS leave behind unseen. */
  static boolean isSpace(int c) {
    return c <= ' '
        ? Character.isWhitespace(c) || c == '\032'
        : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }

  static boolean isResidue(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '*' || c == '?' || isGap(c);
  }

  /** Whether a line is residues in one run, in blocks of ten or bases alone, rather than prose. */
  static boolean looksLikeSequence(String line) {
    String residues = withoutPosition(line).strip();
    if (SPACED_BASES.matcher(residues).matches()) {
      return true;
    }
    String[] blocks = residues.split("\\h+", -1);
    for (int index = 0; index < blocks.length; index++) {
      String block = blocks[index];
      boolean last = index == blocks.length - 1;
      if (block.isEmpty()
          || (!last && block.length() != 10)
          || !block.chars().allMatch(Residues::isResidue)) {
        return false;
      }
    }
    return true;
  }

  /** Appends the residues of the current line, and moves on. */
  static void take(Lines lines, StringBuilder residues) {
    String line = withoutPosition(lines.line());
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (isResidue(c)) {
        residues.append(c);
      } else if (!isSpace(c)) {
        String symbol = Printable.line(Character.toString(line.codePointAt(at)));
        throw lines.fault("'" + symbol + "' is not a base, an amino acid or a gap.");
      }
    }
    lines.advance();
  }

  private static String withoutPosition(String line) {
    boolean numbered =
        !line.isEmpty()
            && (Character.isDigit(line.charAt(0))
                || Character.isDigit(line.charAt(line.length() - 1)));
    return numbered ? POSITION.matcher(line).replaceAll("") : line;
  }
}

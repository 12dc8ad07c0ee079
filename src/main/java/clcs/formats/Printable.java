package clcs.formats;

import java.util.Locale;

/** Keeps users' text from acting on the terminal or spreadsheet that shows it. */
public final class Printable {
  private static final String FORMULA_STARTS = "=+-@\"";

  private Printable() {}

  /** The text on one line, with control characters written as escapes. */
  public static String line(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> line.append(isControl(c) ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
      }
    }
    return line.toString();
  }

  /** Like {@link #line}, but cut after {@code most} characters. */
  public static String abbreviated(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? line(text)
        : line(text.substring(0, text.offsetByCodePoints(0, most))) + "...";
  }

  /** The text as a cell of a TSV table, which no spreadsheet takes for a formula. */
  public static String cell(String text) {
    String cell = line(text);
    String start = cell.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + cell : cell;
  }

  /** A message with its values filled in, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String message, Object... values) {
    return String.format(Locale.ROOT, message, values);
  }

  /** One symbol in quotes. */
  public static String symbol(int codePoint) {
    return "'" + line(Character.toString(codePoint)) + "'";
  }

  /** A count and its noun, such as "1 gap" or "2 gaps". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Control characters, and those that break a line or reverse its direction. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}

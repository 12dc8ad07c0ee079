package clcs.formats.read;

import clcs.formats.InputException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A cursor over a sequence file's lines, trimmed, with the blank ones left out. */
final class Lines {
  private final String source;
  private final Iterator<String> rest;
  private @Nullable String current;
  private int number;
  private boolean indented;

  Lines(String source, String text) {
    this.source = source;
    this.rest = text.lines().iterator();
    advance();
  }

  String source() {
    return source;
  }

  boolean atEnd() {
    return current == null;
  }

  /** The current line, or the empty string at the end. */
  String line() {
    return current == null ? "" : current;
  }

  /** The current line, cut short enough for a regular expression. */
  String start() {
    return start(line());
  }

  static String start(String line) {
    return line.substring(0, Math.min(line.length(), Residues.SAMPLE));
  }

  int number() {
    return number;
  }

  boolean startsWith(String... prefixes) {
    for (String prefix : prefixes) {
      if (line().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  boolean indented() {
    return indented;
  }

  void advance() {
    current = null;
    while (current == null && rest.hasNext()) {
      number++;
      String raw = rest.next();
      String line = trim(raw);
      indented = raw.startsWith("    ");
      current = line.isEmpty() ? null : line;
    }
  }

  void skipComments() {
    while (startsWith(";", "#", "!")) {
      advance();
    }
  }

  /** A fault of the current line, or of the last one at the end. */
  InputException fault(String cause) {
    return new InputException(
        source + ", line " + number + ": " + cause,
        "To compare the files as plain text, use --plain-text.");
  }

  /** The fault of a line that has the next record's header at its end. */
  InputException joined() {
    return new InputException(
        "%s, line %s: a header is joined to the end of this line, as cat does when a file has no final newline. Break the line before the header."
            .formatted(source, number));
  }

  static String firstWord(String text) {
    String line = text.strip();
    int end = 0;
    while (end < line.length() && !Residues.isSpace(line.charAt(end))) {
      end++;
    }
    return line.substring(0, end);
  }

  static String trim(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && Residues.isSpace(line.charAt(start))) {
      start++;
    }
    while (start < end && Residues.isSpace(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(start, end);
  }
}

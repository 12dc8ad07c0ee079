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

  private static String trim(String line) {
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

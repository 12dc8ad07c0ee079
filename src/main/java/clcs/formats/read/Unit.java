package clcs.formats.read;

import java.util.Locale;

/** What counts as one symbol. */
public enum Unit {
  /** A Unicode code point. */
  CHAR,
  /** A run of characters between white space. */
  WORD,
  /** A line, without its line end. */
  LINE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

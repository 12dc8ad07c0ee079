package clcs.formats.read;

import clcs.formats.Note;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What counts in plain text although no reader sees it, and so can make equal texts differ. */
enum Unseen {
  ACCENTS("accents that are written as separate marks"),
  HARD_SPACES("no-break spaces"),
  TRAILING_SPACES("spaces at the end of a line"),
  BLANK_END("blank lines at its end");

  private final String words;

  Unseen(String words) {
    this.words = words;
  }

  /** Names what only one of two texts has. */
  static Optional<Note> between(String x, String y, Unit unit) {
    Set<Unseen> inX = in(x);
    Set<Unseen> inY = in(y);
    List<String> findings = new ArrayList<>();
    for (Unseen kind : values()) {
      if (inX.contains(kind) != inY.contains(kind) && (unit != Unit.WORD || kind == ACCENTS)) {
        findings.add("Only " + (inX.contains(kind) ? "X" : "Y") + " has " + kind.words + ".");
      }
    }
    findings.add("Text is compared as it is, so these count as differences.");
    return findings.size() == 1
        ? Optional.empty()
        : Optional.of(new Note(true, String.join(" ", findings), ""));
  }

  private static Set<Unseen> in(String text) {
    Set<Unseen> found = EnumSet.noneOf(Unseen.class);
    char before = '\n';
    for (int at = 0; at <= text.length(); at++) {
      char c = at == text.length() ? '\n' : text.charAt(at);
      if (c >= '\u0300' && c <= '\u036F') {
        found.add(ACCENTS);
      } else if (c == '\u00A0' || c == '\u202F') {
        found.add(HARD_SPACES);
      } else if ((c == '\n' || c == '\r') && (before == ' ' || before == '\t')) {
        found.add(TRAILING_SPACES);
      }
      before = c;
    }
    if (text.endsWith("\n\n") || text.endsWith("\n\r\n") || text.endsWith("\r\r")) {
      found.add(BLANK_END);
    }
    return found;
  }
}

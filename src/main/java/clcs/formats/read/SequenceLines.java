package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Printable;
import org.jspecify.annotations.Nullable;

/** Reads the residues of one record, and refuses the words that people leave among them. */
final class SequenceLines {
  /** A line of this many plain bases is no protein's. */
  private static final int LEAST_BASES = 10;

  private static final String THREE_LETTER_CODES =
      "(?:(?:Ala|Arg|Asn|Asp|Cys|Gln|Glu|Gly|His|Ile|Leu|Lys|Met|Phe|Pro|Ser|Thr|Trp|Tyr|Val)"
          + "[- ]?){3}.*";

  private final Lines lines;
  private final StringBuilder residues = new StringBuilder();
  private int count;
  private int inBaseLines;
  private int inOtherLines;
  private @Nullable InputException firstOtherLine;
  private @Nullable InputException firstNumber;

  /** The first line, while it could be a title: it has small letters. */
  private @Nullable InputException title;

  SequenceLines(Lines lines) {
    this.lines = lines;
  }

  /** The residues from here to a line that starts in one of these ways, or to the end. */
  String until(String... ends) {
    for (lines.skipComments(); !lines.atEnd() && !lines.startsWith(ends); lines.skipComments()) {
      take(lines.line());
      lines.advance();
    }
    return finish();
  }

  /** Takes the residues that the current line holds. */
  void take(String text) {
    if (Residues.isRuler(text)) {
      if (firstNumber == null) {
        firstNumber = stranger(text, 0);
      }
      return;
    }
    String line = Residues.withoutPosition(text);
    int start = residues.length();
    int usual = 0;
    int alien = 0;
    int small = 0;
    int spaces = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (Bases.set(c) != 0) {
        usual += Bases.isUsual(c) ? 1 : 0;
      } else if (Residues.isResidue(c)) {
        alien += Residues.isLetter(c) && c != 'X' && c != 'x' ? 1 : 0;
      } else if (Residues.isSpace(c)) {
        spaces++;
        continue;
      } else {
        throw stranger(line, at);
      }
      small += c >= 'a' && c <= 'z' ? 1 : 0;
      residues.append(c);
    }
    int length = residues.length() - start;
    if (count == 0 && alien > 0 && small > 0 && lines.start().matches(THREE_LETTER_CODES)) {
      throw lines.fault("these are three-letter codes, and only one-letter codes are read.");
    }
    if (alien > 0 && spaces > 0 && Residues.isProse(line)) {
      throw notResidues();
    }
    weigh(length, usual, alien, small, start);
  }

  /** One word is not prose by itself, but gives itself away beside the other lines. */
  private void weigh(int length, int usual, int alien, int small, int before) {
    if (usual == length && length >= LEAST_BASES) {
      inBaseLines += length;
    } else if (alien > 0 && usual < 0.8 * length) {
      inOtherLines += length;
      firstOtherLine = firstOtherLine == null ? notResidues() : firstOtherLine;
    }
    if (count == 0 && alien > 0 && small >= length - 1 && small > 1) {
      title = notResidues();
    } else if (count == 1 && title != null && small == 0 && length > before) {
      throw title;
    }
    count++;
  }

  String finish() {
    if (firstNumber != null && residues.isEmpty()) {
      throw firstNumber;
    }
    if (firstOtherLine != null && inBaseLines > inOtherLines) {
      throw firstOtherLine;
    }
    return residues.toString();
  }

  private InputException notResidues() {
    return lines.fault(
        "'%s' is text, not residues. Delete it, or move it to the header's line."
            .formatted(Printable.abbreviated(lines.start(), 40)));
  }

  private InputException stranger(String line, int at) {
    return line.charAt(at) == '>'
        ? lines.joined()
        : lines.fault(
            Printable.symbol(line.codePointAt(at)) + " is not a base, an amino acid or a gap.");
  }
}

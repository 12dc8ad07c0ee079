package clcs.formats.read;

import clcs.v1.LineEnds;
import clcs.v1.Tokens;

/** Splits plain text into symbols. How its lines end, and whether the last does, never counts. */
final class PlainText {
  private PlainText() {}

  /** The text with LF between its lines, and none after the last. */
  static String characters(String content) {
    String text = withLineFeeds(Decoder.withoutMark(content)).replace("\r\n", "\n");
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  static Tokens words(String content) {
    Tokens.Builder words = Tokens.newBuilder();
    int start = 0;
    for (int at = 0; at <= content.length(); at++) {
      if (at == content.length() || Residues.isSpace(content.charAt(at))) {
        if (at > start) {
          words.addValues(content.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words.build();
  }

  /** The lines, and what a diff needs to put the file together again. */
  static Tokens lines(String content) {
    String text = withLineFeeds(Decoder.withoutMark(content));
    Tokens.Builder lines = Tokens.newBuilder();
    LineEnds.Builder ends =
        LineEnds.newBuilder().setByteOrderMark(content.startsWith(Decoder.BYTE_ORDER_MARK));
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      boolean crlf = end > start && text.charAt(end - 1) == '\r';
      if (crlf) {
        ends.addCrlfLines(lines.getValuesCount());
      }
      lines.addValues(text.substring(start, crlf ? end - 1 : end));
      start = end + 1;
    }
    if (start < text.length()) {
      lines.addValues(text.substring(start));
      ends.setLastMissing(true);
    }
    return lines.setLineEnds(ends).build();
  }

  /** The number of words or lines, found without making them. */
  static long count(String content, Unit unit) {
    long count = 1;
    char end = hasLoneCarriageReturns(content) ? '\r' : '\n';
    for (int at = 0; unit != Unit.CHAR && at < content.length(); at++) {
      char c = content.charAt(at);
      boolean endsWord = at > 0 && Residues.isSpace(c) && !Residues.isSpace(content.charAt(at - 1));
      count += (unit == Unit.LINE ? c == end : endsWord) ? 1 : 0;
    }
    return count;
  }

  /** A lone CR ends a line only in a file that has no LF, as on classic Mac OS. */
  static boolean hasLoneCarriageReturns(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') >= 0;
  }

  private static String withLineFeeds(String text) {
    return hasLoneCarriageReturns(text) ? text.replace('\r', '\n') : text;
  }
}

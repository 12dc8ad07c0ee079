package clcs.formats.read;

import java.nio.charset.Charset;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file.
 *
 * @param unit what the file will be split into; for words and lines it is always plain text
 * @param plainText whether to take the file as plain text, whatever it looks like
 * @param encoding the encoding of a file with no byte-order mark; null for UTF-8 or UTF-16
 * @param maxBytes the most bytes that the file may have, before and after decompression
 * @param reserve hears how many more bytes of heap the file and its problem will need, before they
 *     are taken, and stops the reading by throwing
 */
public record ReadOptions(
    Unit unit, boolean plainText, @Nullable Charset encoding, int maxBytes, LongConsumer reserve) {
  /** The bytes, the text, a line of it, a growing sequence and its folded copies. */
  static final int HEAP_PER_BYTE = 6;

  /** A string with its array, and its place in a growing list. */
  static final int HEAP_PER_STRING = 64;

  boolean detectsFormat() {
    return !plainText && unit == Unit.CHAR;
  }
}

package clcs.formats.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.InputException;
import clcs.formats.Note;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, and refuses to guess a code page. */
final class Decoder {
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final int SAMPLE = 4096;
  private static final String ENCODING_HINT =
      "Name its encoding with --encoding, such as --encoding windows-1252.";

  private Decoder() {}

  /** The text, which starts with a byte-order mark if it is UTF-8 and had one. */
  static String decode(
      byte[] bytes, String name, @Nullable Charset declared, Consumer<Note> notes) {
    Charset charset = marked(bytes).orElseGet(() -> declared != null ? declared : unmarked(bytes));
    String text = new String(bytes, charset);
    if (isBinary(text)) {
      throw new InputException(name + " is binary, not text: it has NUL or other control bytes.");
    }
    // The lenient decoder is much the faster, and leaves this character wherever it failed.
    if (text.indexOf('\uFFFD') >= 0) {
      requireValid(bytes, charset, name);
    }
    if (charset.equals(declared) && !charset.equals(UTF_8) && isUtf8BeyondAscii(bytes)) {
      String doubt = name + " was read as " + charset.name() + ", but looks like UTF-8.";
      notes.accept(new Note(true, doubt, "--encoding applies to every file."));
    }
    return charset.equals(UTF_8) ? text : withoutMark(text);
  }

  static String withoutMark(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return Optional.of(UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** UTF-16 of Latin letters shows itself by a zero in every other byte. */
  private static Charset unmarked(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int at = 0; at < sample; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    boolean alternating =
        bytes.length % 2 == 0
            && Math.max(zeros[0], zeros[1]) > sample / 4
            && Math.min(zeros[0], zeros[1]) <= sample / 100;
    if (!alternating) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static boolean isUtf8BeyondAscii(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.length() < bytes.length && text.indexOf('\uFFFD') < 0;
  }

  private static boolean isBinary(String text) {
    int sample = Math.min(text.length(), SAMPLE);
    int controls = 0;
    for (int at = 0; at < sample; at++) {
      char c = text.charAt(at);
      // Logs and old files have bells, backspaces, escapes and an end-of-file mark.
      controls += c < '\7' || (c > '\r' && c < ' ' && c != '\032' && c != '\033') ? 1 : 0;
    }
    return text.indexOf('\0') >= 0 || controls > 2 + sample / 20;
  }

  private static void requireValid(byte[] bytes, Charset charset, String name) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    long line = 1;
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      line += out.flip().chars().filter(c -> c == '\n').count();
    } while (result.isOverflow());
    if (result.isError()) {
      throw new InputException(
          "%s is not valid %s: line %s has the byte 0x%02X."
              .formatted(name, charset.name(), line, bytes[in.position()]),
          ENCODING_HINT);
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int at = 0; at < prefix.length; at++) {
      if (at == bytes.length || bytes[at] != (byte) prefix[at]) {
        return false;
      }
    }
    return true;
  }
}

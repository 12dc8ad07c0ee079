package clcs.formats.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file.
 *
 * @param plainText whether to take the file as plain text, whatever it looks like, as comparing by
 *     word or line needs
 * @param encoding the encoding of a file with no byte-order mark; null for UTF-8 or UTF-16
 * @param maxBytes the most bytes that the file may have, before and after decompression
 */
public record ReadOptions(boolean plainText, @Nullable Charset encoding, int maxBytes) {}

package clcs.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import clcs.formats.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Reads all of a file's bytes, through gzip if need be, and within a limit. */
final class Bytes {
  private static final String GZIP = "\u001f\u008b";
  private static final int LONGEST_SIGNATURE = 10;

  /** Binary files that people mistake for sequence files, by their first bytes. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "a zip archive or an Office document",
          "BZh91AY&SY", "compressed with bzip2",
          "\u00fd7zXZ\0", "compressed with xz",
          "(\u00b5/\u00fd", "compressed with zstd",
          "BAM\1", "a BAM file",
          "%PDF-", "a PDF document");

  private Bytes() {}

  static byte[] read(InputStream source, String name, int limit) {
    BufferedInputStream in = new BufferedInputStream(source);
    try {
      return head(in).startsWith(GZIP)
          ? Gzip.expand(in, name, limit)
          : readWithin(in, name, limit, "is larger than");
    } catch (IOException e) {
      throw new InputException(name + " cannot be read: " + e.getMessage() + ".");
    }
  }

  private static byte[] readWithin(BufferedInputStream in, String name, int limit, String excess)
      throws IOException {
    String head = head(in);
    for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
      if (head.startsWith(signature.getKey())) {
        throw new InputException(
            name + " is binary: it is " + signature.getValue() + ". Only text and gzip are read.");
      }
    }
    byte[] bytes = in.readNBytes(limit);
    if (in.read() >= 0) {
      throw new InputException(
          name + " " + excess + " the limit of " + limit + " bytes.",
          "Raise the limit with --max-input-size.");
    }
    return bytes;
  }

  private static String head(BufferedInputStream in) throws IOException {
    in.mark(LONGEST_SIGNATURE);
    byte[] head = in.readNBytes(LONGEST_SIGNATURE);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  /**
   * Apart, so that its library loads only when needed. The JDK's GZIPInputStream would not do: on a
   * slow pipe or a cut header it silently drops the later members, which every bgzip file has.
   */
  private static final class Gzip {
    static byte[] expand(InputStream in, String name, int limit) {
      try {
        InputStream expanded =
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
        return readWithin(
            new BufferedInputStream(expanded), name, limit, "is a gzip file that expands past");
      } catch (EOFException e) {
        throw new InputException(name + " is a truncated gzip file: it ends too early.");
      } catch (IOException e) {
        throw new InputException(name + " is a damaged or truncated gzip file: " + e.getMessage());
      }
    }
  }
}

package clcs.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import clcs.formats.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Reads all of a file's bytes, through gzip if need be, and within a limit. */
final class Bytes {
  private static final String GZIP = "\u001f\u008b";
  private static final int CHUNK = 1 << 16;

  private Bytes() {}

  static byte[] read(InputStream source, String name, ReadOptions options) {
    BufferedInputStream in = new BufferedInputStream(source);
    try {
      in.mark(GZIP.length());
      boolean gzip = new String(in.readNBytes(GZIP.length()), ISO_8859_1).equals(GZIP);
      in.reset();
      return gzip
          ? Gzip.expand(in, name, options)
          : readWithin(in, name, options, "is larger than");
    } catch (IOException e) {
      throw new InputException(name + " cannot be read: " + e.getMessage() + ".");
    }
  }

  private static byte[] readWithin(InputStream in, String name, ReadOptions options, String excess)
      throws IOException {
    byte[] chunk = in.readNBytes(CHUNK);
    Optional<String> binary = Foreign.binary(new String(chunk, ISO_8859_1));
    if (binary.isPresent()) {
      throw new InputException(name + " is binary: it is " + binary.get());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(chunk.length);
    for (int count = chunk.length; count > 0; count = in.readNBytes(chunk, 0, chunk.length)) {
      if (count > options.maxBytes() - bytes.size()) {
        throw new InputException(
            name + " " + excess + " the limit of " + options.maxBytes() + " bytes.",
            "Raise the limit with --max-input-size.");
      }
      options.reserve().accept((long) count * ReadOptions.HEAP_PER_BYTE);
      bytes.write(chunk, 0, count);
    }
    return bytes.toByteArray();
  }

  /**
   * Apart, so that its library loads only when needed. The JDK's GZIPInputStream would not do: on a
   * slow pipe or a cut header it silently drops the later members, which every bgzip file has.
   */
  private static final class Gzip {
    static byte[] expand(InputStream in, String name, ReadOptions options) {
      try {
        GzipCompressorInputStream expanded =
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
        byte[] bytes = readWithin(expanded, name, options, "is a gzip file that expands past");
        if (isBgzipWithData(expanded.getMetaData())) {
          throw new InputException(
              name + " is a truncated gzip file: it lacks the EOF marker that ends a bgzip file.");
        }
        return bytes;
      } catch (EOFException e) {
        throw new InputException(name + " is a truncated gzip file: it ends too early.");
      } catch (IOException e) {
        throw new InputException(name + " is a damaged or truncated gzip file: " + e.getMessage());
      }
    }

    /** Each block of bgzip is a whole gzip member, so only an empty last one shows the end. */
    private static boolean isBgzipWithData(GzipParameters member) {
      ExtraField extra = member.getExtraField();
      return extra != null
          && extra.findFirstSubField("BC") != null
          && member.getTrailerISize() != 0;
    }
  }
}

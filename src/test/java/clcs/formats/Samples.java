package clcs.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.read.ReadOptions;
import clcs.formats.read.SequenceFile;
import clcs.formats.read.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;

/** One sequence in each format, and ways to save and read it. */
public final class Samples {
  public static final String SEQUENCE = "GATTACAGATTACACCGGTTAACC";

  public static final String FASTA = ">s1 a sample\nGATTACAGATTA\nCACCGGTTAACC\n";

  public static final String FASTQ =
      "@s1 a sample\nGATTACAGATTA\nCACCGGTTAACC\n+\n@IIIIIIIIIII\n#+IIIIIIIIII\n";

  public static final String GENBANK =
      """
      LOCUS       SAMPLE                    24 bp    DNA     linear   SYN 01-JAN-2020
      DEFINITION  a sample
      VERSION     s1
      COMMENT     A line of a comment can start with a keyword, such as
                  ORIGIN of replication.
      ORIGIN
              1 gattacagat tacaccggtt
             21 aacc
      //
      """;

  public static final String EMBL =
      """
      ID   s1; SV 1; linear; other DNA; STD; SYN; 24 BP.
      XX
      DE   a sample
      SQ   Sequence 24 BP; 8 A; 6 C; 4 G; 6 T; 0 other;
           gattacagat tacaccggtt aacc                                               24
      //
      """;

  public static final ReadOptions OPTIONS =
      new ReadOptions(Unit.CHAR, false, null, 1 << 20, bytes -> {});

  private Samples() {}

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  public static SequenceFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static SequenceFile read(byte[] bytes) {
    return SequenceFile.read(new ByteArrayInputStream(bytes), "in", OPTIONS, note -> {});
  }
}

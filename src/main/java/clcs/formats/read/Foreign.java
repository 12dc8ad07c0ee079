package clcs.formats.read;

import java.util.Locale;
import java.util.Optional;

/** Files that people mistake for sequence files: what each is, and what to do with it. */
final class Foreign {
  private static final String SAVE = ". Save it as plain text.";
  private static final String SAVE_TABLE = ". Save it as CSV.";
  private static final String UNPACK = ". Unpack it first: only text and gzip are read.";
  private static final String CONVERT = ". Convert it to FASTA.";
  private static final int TAR_SIGNATURE_OFFSET = 257;

  private static final String[][] SIGNATURES = {
    {"\u00d0\u00cf\u0011\u00e0", "a Word or Excel document" + SAVE},
    {"%PDF-", "a PDF document" + SAVE},
    {"\u00fd7zXZ\0", "compressed with xz" + UNPACK},
    {"(\u00b5/\u00fd", "compressed with zstd" + UNPACK},
    {"7z\u00bc\u00af", "a 7-Zip archive" + UNPACK},
    {"Rar!\032", "a RAR archive" + UNPACK},
    {"BAM\1", "a BAM file" + CONVERT},
    {"CRAM\3", "a CRAM file" + CONVERT},
    {"ABIF\0", "an ABI trace" + CONVERT},
    {"\t\0\0\0\016SnapGene", "a SnapGene file" + CONVERT},
    {"C'A\032", "a 2bit file" + CONVERT}
  };

  /** How text files start, in upper case. */
  private static final String[][] OPENINGS = {
    {"{\\RTF", "an RTF document" + SAVE},
    {"#NEXUS", "a NEXUS alignment" + CONVERT},
    {"#MEGA", "a MEGA alignment" + CONVERT},
    {"##MAF", "a MAF alignment" + CONVERT},
    {"!!AA_MULTIPLE_ALIGNMENT", "an MSF alignment" + CONVERT},
    {"!!NA_MULTIPLE_ALIGNMENT", "an MSF alignment" + CONVERT},
    {"!!AA_SEQUENCE", "a GCG sequence" + CONVERT},
    {"!!NA_SEQUENCE", "a GCG sequence" + CONVERT}
  };

  private Foreign() {}

  /** What a binary file is, by its first bytes as Latin-1. */
  static Optional<String> binary(String head) {
    if (head.startsWith("PK\3\4")) {
      // The names of an archive's first members stand in it uncompressed.
      if (head.contains("word/") || head.contains("opendocument.text")) {
        return Optional.of("a Word or OpenDocument text, which is a zip archive" + SAVE);
      }
      return Optional.of(
          head.contains("xl/work") || head.contains("opendocument.spreadsheet")
              ? "an Excel or OpenDocument spreadsheet, which is a zip archive" + SAVE_TABLE
              : "a zip archive" + UNPACK);
    }
    if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return Optional.of("compressed with bzip2" + UNPACK);
    }
    if (head.startsWith("ustar", TAR_SIGNATURE_OFFSET) && head.contains("\0")) {
      return Optional.of("a tar archive" + UNPACK);
    }
    return find(SIGNATURES, head);
  }

  /** What a text in a format that is not read is, from its first line on. */
  static Optional<String> text(Lines lines) {
    String first = lines.start();
    Optional<String> named = find(OPENINGS, first.toUpperCase(Locale.ROOT));
    if (named.isPresent() || first.startsWith(">")) {
      return named;
    }
    lines.advance();
    if (Residues.isRuler(first) && isPhylip(first, lines.start())) {
      return Optional.of("a PHYLIP alignment" + CONVERT);
    }
    String line = first;
    for (int count = 0; count < Detector.MOST_TITLE_LINES; count++, lines.advance()) {
      if (line.endsWith("..") && line.contains("Check:")) {
        return Optional.of(
            (line.contains("MSF:") ? "an MSF alignment" : "a GCG sequence") + CONVERT);
      }
      line = lines.start();
    }
    return Optional.empty();
  }

  /** Two counts, and then a name with residues after it or under it. */
  private static boolean isPhylip(String counts, String row) {
    return counts.matches("\\d+\\h+\\d+")
        && row.matches("(\\S+\\h+|.{10})([-A-Z?*. ]{4,}|[-acgtun?. ]{4,}|([-a-z?*.]{10} ?)+)");
  }

  private static Optional<String> find(String[][] kinds, String start) {
    for (String[] kind : kinds) {
      if (start.startsWith(kind[0])) {
        return Optional.of(kind[1]);
      }
    }
    return Optional.empty();
  }
}

package clcs.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a file's first record starts, and in which format. A title may stand above that record, so
 * the lines below a header must bear it out: a letter that quotes with "&gt;" is plain text.
 *
 * @param titleLines the lines above the first record, apart from comments and blank ones
 */
record Detector(InputFormat format, int titleLines) {
  /** Enough for the banner of a GenBank release file. */
  private static final int MOST_TITLE_LINES = 12;

  private static final int SAMPLE_LINES = 2000;

  // A flat file's first line states a length, unless a person or a careless tool wrote it. Then the
  // keyword of the second line tells.
  private static final Pattern GENBANK =
      Pattern.compile("LOCUS\\h.*(\\d\\h+(bp|aa)\\b|\n(DEFINITION|ACCESSION|FEATURES|ORIGIN)\\b)");
  private static final Pattern EMBL =
      Pattern.compile("ID\\h.*(\\d\\h+(BP|AA)\\.|\n(XX$|(AC|DE|SQ)   ))");
  private static final Pattern BASES = Pattern.compile("[ACGTUN]{10,}");

  static Detector examine(Lines lines) {
    List<String> sample = new ArrayList<>();
    for (lines.skipComments();
        !lines.atEnd() && sample.size() < SAMPLE_LINES;
        lines.skipComments()) {
      sample.add(lines.line());
      lines.advance();
    }
    for (int start = 0; start < sample.size() && start <= MOST_TITLE_LINES; start++) {
      InputFormat format = formatAt(sample, start);
      if (format != InputFormat.TEXT) {
        return new Detector(format, start);
      }
    }
    return new Detector(InputFormat.TEXT, 0);
  }

  private static InputFormat formatAt(List<String> sample, int start) {
    String header = sample.get(start);
    List<String> body = sample.subList(start + 1, sample.size());
    if (header.startsWith(">")) {
      return start == 0 || isFastaBody(body) ? InputFormat.FASTA : InputFormat.TEXT;
    } else if (header.startsWith("@")) {
      return isFastqBody(body) ? InputFormat.FASTQ : InputFormat.TEXT;
    }
    String twoLines = header + "\n" + (body.isEmpty() ? "" : body.get(0));
    if (GENBANK.matcher(twoLines).lookingAt()) {
      return InputFormat.GENBANK;
    }
    return EMBL.matcher(twoLines).lookingAt() ? InputFormat.EMBL : InputFormat.TEXT;
  }

  private static boolean isFastaBody(List<String> body) {
    List<String> first = body.stream().filter(line -> !line.startsWith(">")).limit(3).toList();
    return !first.isEmpty()
        && (first.stream().allMatch(Residues::looksLikeSequence)
            || BASES.matcher(first.get(0)).matches());
  }

  /** Residues and then a plus line, or bases alone where the file is cut short or the read long. */
  private static boolean isFastqBody(List<String> body) {
    for (String line : body) {
      if (!Residues.looksLikeSequence(line)) {
        return line.startsWith("+") && (line.length() == 1 || !line.equals(body.get(0)));
      }
    }
    return !body.isEmpty() && BASES.matcher(body.get(0)).matches();
  }
}

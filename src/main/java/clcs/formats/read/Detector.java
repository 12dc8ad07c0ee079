package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Where a file's first record starts, and in which format. A title may stand above that record, so
 * the lines below a header must bear it out: a letter that quotes with "&gt;" is plain text.
 *
 * @param titleLines the lines above the first record, apart from comments and blank ones
 */
record Detector(InputFormat format, int titleLines) {
  /** Enough for the banner of a GenBank release file. */
  static final int MOST_TITLE_LINES = 12;

  private static final int SAMPLE_LINES = 2000;
  private static final int LEAST_BASES = 10;

  // A flat file's first line states a length, unless a person or a careless tool wrote it. Then the
  // keyword of the second line tells.
  private static final String GENBANK =
      "LOCUS\\h.*(\\d\\h+(bp|aa)\\b|\n(DEFINITION|ACCESSION|FEATURES|ORIGIN)\\b)";
  private static final String EMBL = "ID\\h.*(\\d\\h+(BP|AA)\\.|\n(XX$|(AC|DE|SQ)   ))";
  private static final String CLUSTAL =
      "(CLUSTAL\\b|(MUSCLE|PROBCONS|MSAPROBS|Kalign)\\b.*alignment).*\n\\S+\\h+[-A-Za-z.*?]+(\\h+\\d+)?$";
  private static final Set<String> PIR_TYPES =
      Set.of(">P1;", ">F1;", ">D1;", ">DL;", ">DC;", ">RL;", ">RC;", ">N1;", ">N3;", ">XX;");

  /**
   * Looks at the start of a text.
   *
   * @throws InputException if it is in a known format that is not read
   */
  static Detector examine(String name, String text) {
    Optional<String> foreign = Foreign.text(new Lines(name, text));
    if (foreign.isPresent()) {
      throw new InputException(name + " is " + foreign.get());
    }
    Lines lines = new Lines(name, text);
    if (lines.startsWith("# STOCKHOLM")) {
      return new Detector(InputFormat.STOCKHOLM, 0);
    }
    lines.skipComments();
    if (lines.startsWith(">") && !isPirHeader(lines.line())) {
      return new Detector(InputFormat.FASTA, 0);
    }
    List<String> sample = new ArrayList<>();
    for (; !lines.atEnd() && sample.size() < SAMPLE_LINES; lines.skipComments()) {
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
    if (isPirHeader(header) && isPirBody(body)) {
      return InputFormat.PIR;
    } else if (header.startsWith(">")) {
      return start == 0 || isFastaBody(body) ? InputFormat.FASTA : InputFormat.TEXT;
    } else if (header.startsWith("@")) {
      return isFastqBody(body) ? InputFormat.FASTQ : InputFormat.TEXT;
    }
    String twoLines = Lines.start(header) + "\n" + (body.isEmpty() ? "" : Lines.start(body.get(0)));
    if (header.startsWith("LOCUS")) {
      return opens(twoLines, GENBANK, InputFormat.GENBANK);
    } else if (header.startsWith("ID")) {
      return opens(twoLines, EMBL, InputFormat.EMBL);
    }
    return header.startsWith("CLUSTAL") || header.endsWith("alignment") || header.endsWith("format")
        ? opens(twoLines, CLUSTAL, InputFormat.CLUSTAL)
        : InputFormat.TEXT;
  }

  private static InputFormat opens(String text, String opening, InputFormat format) {
    return Pattern.compile(opening).matcher(text).lookingAt() ? format : InputFormat.TEXT;
  }

  private static boolean isPirHeader(String line) {
    return line.length() >= 4 && PIR_TYPES.contains(line.substring(0, 4));
  }

  /** A FASTA name can start like PIR's, but has no title under it and no need of a final star. */
  private static boolean isPirBody(List<String> body) {
    List<String> record = body.stream().takeWhile(line -> !line.startsWith(">")).toList();
    return !record.isEmpty()
        && (!Residues.looksLikeSequence(record.get(0))
            || record.stream().anyMatch(line -> line.endsWith("*")));
  }

  private static boolean isFastaBody(List<String> body) {
    List<String> first = body.stream().filter(line -> !line.startsWith(">")).limit(3).toList();
    return !first.isEmpty()
        && (first.stream().allMatch(Residues::looksLikeSequence) || isBases(first.get(0)));
  }

  /** Residues and then a plus line, or bases alone where the file is cut short or the read long. */
  private static boolean isFastqBody(List<String> body) {
    for (String line : body) {
      if (!Residues.looksLikeSequence(line)) {
        return line.startsWith("+") && (line.length() == 1 || !line.equals(body.get(0)));
      }
    }
    return !body.isEmpty() && isBases(body.get(0));
  }

  private static boolean isBases(String line) {
    return line.length() >= LEAST_BASES && line.chars().allMatch(c -> c < 'a' && Bases.isUsual(c));
  }
}

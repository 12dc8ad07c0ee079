package clcs.formats.read;

import clcs.formats.Note;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the records of a sequence file, from its first header on. */
final class Parser {
  private final Lines lines;
  private final InputFormat format;
  private final Records records;
  private final Consumer<Note> notes;

  Parser(Lines lines, InputFormat format, LongConsumer reserve, Consumer<Note> notes) {
    this.lines = lines;
    this.format = format;
    this.records = new Records(lines, format, reserve);
    this.notes = notes;
  }

  List<Entry> entries() {
    for (lines.skipComments(); !lines.atEnd(); lines.skipComments()) {
      records.expect();
      switch (format) {
        case FASTA -> records.add(header(">").substring(1), residuesUntil(">"), false);
        case FASTQ -> fastq();
        case PIR -> pir();
        case GENBANK -> flatFile(Keywords.GENBANK);
        case EMBL -> flatFile(Keywords.EMBL);
        case CLUSTAL, STOCKHOLM -> alignment();
        case TEXT -> throw new IllegalStateException("Plain text has no records.");
      }
    }
    return records.finish(notes);
  }

  private void fastq() {
    String header = header("@").substring(1);
    String residues = residuesUntil("+");
    if (lines.atEnd()) {
      throw records.truncated("the file ends before the record's quality line");
    }
    lines.advance();
    // A quality line can start with any character, so only its length tells where it ends.
    int scores = 0;
    for (; scores < residues.length() && !lines.atEnd(); lines.advance()) {
      if (lines.line().startsWith("@", residues.length() - scores)) {
        throw lines.joined();
      }
      scores += lines.line().length();
    }
    if (scores != residues.length()) {
      throw records.truncated(
          "its " + residues.length() + " bases have " + scores + " quality scores");
    }
    records.add(header, residues, false);
  }

  /** A header, a line of title that may be blank, residues up to a star, and then annotations. */
  private void pir() {
    int headerLine = lines.number();
    String header = header(">");
    String title = "";
    boolean titled = lines.number() == headerLine + 1 || !Residues.looksLikeSequence(lines.line());
    if (titled && !(lines.line().endsWith("*") && Residues.looksLikeSequence(lines.line()))) {
      title = lines.line();
      lines.advance();
    }
    String residues = residuesUntil(">", "C;", "R;", "A;", "F;", "N;");
    if (!residues.endsWith("*")) {
      throw records.truncated("it lacks the '*' that ends a PIR sequence");
    }
    while (lines.line().startsWith(";", 1)) {
      lines.advance();
    }
    String name = header.substring(Math.max(1, header.indexOf(';') + 1));
    records.add(name + " " + title, residues.substring(0, residues.length() - 1), false);
  }

  /** GenBank and EMBL lay a record out alike, under different keywords. */
  private record Keywords(
      String start, String version, String description, String contig, String sequence) {
    static final Keywords GENBANK =
        new Keywords("LOCUS", "VERSION", "DEFINITION", "CONTIG", "ORIGIN");
    static final Keywords EMBL = new Keywords("ID", "SV", "DE", "CO", "SQ");
    static final Pattern LENGTH = Pattern.compile("\\h(\\d{1,18})\\h+(?:bp|aa|BP|AA)\\b");
  }

  private void flatFile(Keywords keywords) {
    String header = header(keywords.start());
    String locus = Lines.firstWord(header.substring(keywords.start().length())).replace(";", "");
    String name = "";
    String description = "";
    boolean contig = false;
    for (; !lines.atEnd() && !lines.line().equals("//"); lines.advance()) {
      // The indented text of a comment can start with a keyword.
      String keyword = lines.indented() ? "" : Lines.firstWord(lines.line());
      String value = lines.line().substring(keyword.length()).strip();
      contig |= keyword.equals(keywords.contig());
      if (keyword.equals(keywords.sequence())) {
        lines.advance();
        break;
      } else if (keyword.equals(keywords.start())) {
        break;
      } else if (keyword.equals(keywords.version())) {
        name = Lines.firstWord(value);
      } else if (keyword.equals(keywords.description()) && description.isEmpty()) {
        description = value;
      }
    }
    String residues = residuesUntil("//", keywords.start() + "  ");
    Matcher stated = Keywords.LENGTH.matcher(header);
    boolean states = stated.find();
    if (!residues.isEmpty() && states && Long.parseLong(stated.group(1)) != residues.length()) {
      throw records.truncated(
          "it states " + stated.group(1) + " symbols and has " + residues.length());
    }
    if (lines.startsWith("//" + keywords.start())) {
      throw lines.joined();
    } else if (lines.startsWith("//")) {
      lines.advance();
    } else if (!states || (residues.isEmpty() && !contig)) {
      String doubt = ": the record " + locus + " does not end with //, and may be cut short.";
      notes.accept(new Note(true, lines.source() + doubt, ""));
    }
    records.add(name + " " + locus + " " + description, residues, contig);
  }

  /** Blocks of rows, each a name and its next columns. All rows come to one length. */
  private void alignment() {
    boolean clustal = format == InputFormat.CLUSTAL;
    if (clustal) {
      lines.advance();
    }
    Map<String, SequenceLines> rows = new LinkedHashMap<>();
    for (; !lines.atEnd() && !lines.startsWith("//"); lines.advance()) {
      // Stockholm's annotations, and the marks under Clustal's conserved columns, are no rows.
      if (!lines.startsWith("#") && !lines.line().chars().allMatch(c -> "*:. ".indexOf(c) >= 0)) {
        String name = Lines.firstWord(lines.line());
        if (!rows.containsKey(name)) {
          records.expect();
        }
        rows.computeIfAbsent(name, first -> new SequenceLines(lines))
            .take(lines.line().substring(name.length()));
      }
    }
    if (!clustal && lines.atEnd()) {
      throw records.truncated("the alignment does not end with //");
    }
    int columns = -1;
    for (Map.Entry<String, SequenceLines> row : rows.entrySet()) {
      String residues = row.getValue().finish();
      if (columns >= 0 && residues.length() != columns) {
        throw records.truncated(
            "it has " + residues.length() + " columns, and the rows above it have " + columns);
      }
      columns = residues.length();
      records.add(row.getKey(), residues, false);
    }
    lines.advance();
  }

  private String header(String start) {
    String header = lines.line();
    if (!header.startsWith(start)) {
      throw lines.fault("a " + format.label() + " record should start here, with '" + start + "'.");
    }
    lines.advance();
    return header;
  }

  private String residuesUntil(String... ends) {
    return new SequenceLines(lines).until(ends);
  }
}

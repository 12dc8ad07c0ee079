package clcs.formats.read;

import clcs.formats.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the records of a sequence file, from its first header on. */
final class Parser {
  private final Lines lines;
  private final InputFormat format;
  private final List<Entry> entries = new ArrayList<>();

  Parser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
  }

  List<Entry> entries() {
    for (lines.skipComments(); !lines.atEnd(); lines.skipComments()) {
      switch (format) {
        case FASTA -> fasta();
        case FASTQ -> fastq();
        case GENBANK -> flatFile(Keywords.GENBANK);
        case EMBL -> flatFile(Keywords.EMBL);
        case TEXT -> throw new IllegalStateException("Plain text has no records.");
      }
    }
    return entries;
  }

  private void fasta() {
    String header = header(">").substring(1);
    add(header, residuesUntil(">"));
  }

  private void fastq() {
    String header = header("@").substring(1);
    String residues = residuesUntil("+");
    if (lines.atEnd()) {
      throw truncated("the file ends before the record's quality line");
    }
    lines.advance();
    // A quality line can start with any character, so only its length tells where it ends.
    int scores = 0;
    for (; scores < residues.length() && !lines.atEnd(); lines.advance()) {
      scores += lines.line().length();
    }
    if (scores != residues.length()) {
      throw truncated("its " + residues.length() + " bases have " + scores + " quality scores");
    }
    add(header, residues);
  }

  /** GenBank and EMBL lay a record out alike, under different keywords. */
  private record Keywords(String start, String version, String description, String sequence) {
    static final Keywords GENBANK = new Keywords("LOCUS", "VERSION", "DEFINITION", "ORIGIN");
    static final Keywords EMBL = new Keywords("ID", "SV", "DE", "SQ");
    static final Pattern LENGTH = Pattern.compile("\\h(\\d{1,18})\\h+(?:bp|aa|BP|AA)\\b");
  }

  private void flatFile(Keywords keywords) {
    String header = header(keywords.start());
    String locus = firstWord(header.substring(keywords.start().length())).replace(";", "");
    String name = "";
    String description = "";
    for (; !lines.atEnd() && !lines.line().equals("//"); lines.advance()) {
      // The indented text of a comment can start with a keyword.
      String keyword = lines.indented() ? "" : firstWord(lines.line());
      String value = lines.line().substring(keyword.length()).strip();
      if (keyword.equals(keywords.sequence())) {
        lines.advance();
        break;
      } else if (keyword.equals(keywords.start())) {
        break;
      } else if (keyword.equals(keywords.version())) {
        name = firstWord(value);
      } else if (keyword.equals(keywords.description()) && description.isEmpty()) {
        description = value;
      }
    }
    String residues = residuesUntil("//", keywords.start() + "  ");
    Matcher stated = Keywords.LENGTH.matcher(header);
    if (!residues.isEmpty()
        && stated.find()
        && Long.parseLong(stated.group(1)) != residues.length()) {
      throw truncated("it states " + stated.group(1) + " symbols and has " + residues.length());
    }
    if (lines.startsWith("//")) {
      lines.advance();
    }
    add(name + " " + locus + " " + description, residues);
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
    StringBuilder residues = new StringBuilder();
    lines.skipComments();
    while (!lines.atEnd() && !lines.startsWith(ends)) {
      Residues.take(lines, residues);
      lines.skipComments();
    }
    return residues.toString();
  }

  private InputException truncated(String evidence) {
    return lines.fault(
        "record " + (entries.size() + 1) + " is truncated or damaged: " + evidence + ".");
  }

  private void add(String header, String residues) {
    int number = entries.size() + 1;
    String id = firstWord(header);
    String description = header.strip().substring(id.length()).strip();
    String name = id.isEmpty() ? "#" + number : id;
    entries.add(new Entry(lines.source(), format, number, name, description, residues));
  }

  private static String firstWord(String text) {
    String line = text.strip();
    int end = 0;
    while (end < line.length() && !Residues.isSpace(line.charAt(end))) {
      end++;
    }
    return line.substring(0, end);
  }
}

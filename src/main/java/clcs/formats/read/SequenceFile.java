package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The records of one file. A plain text is one record.
 *
 * @param name what messages call the file
 */
public record SequenceFile(String name, InputFormat format, List<Entry> entries) {
  private static final int MOST_LISTED = 20;

  /**
   * Reads a file in any of the known formats and encodings, gzipped or not.
   *
   * @throws InputException if it is unreadable, binary, damaged or too large
   */
  public static SequenceFile read(
      InputStream in, String name, ReadOptions options, Consumer<Note> notes) {
    String text =
        Decoder.decode(Bytes.read(in, name, options.maxBytes()), name, options.encoding(), notes);
    Detector found =
        options.plainText()
            ? new Detector(InputFormat.TEXT, 0)
            : Detector.examine(new Lines(name, text));
    if (found.format() == InputFormat.TEXT) {
      return new SequenceFile(name, InputFormat.TEXT, List.of(Entry.literal(name, text)));
    }
    Lines lines = new Lines(name, text);
    for (int skipped = 0; skipped < found.titleLines(); skipped++) {
      lines.skipComments();
      lines.advance();
    }
    if (found.titleLines() > 0) {
      notes.accept(
          Note.of(
              "%s: skipped %s above the first %s header."
                  .formatted(
                      name, Printable.count(found.titleLines(), "line"), found.format().label())));
    }
    return new SequenceFile(name, found.format(), new Parser(lines, found.format()).entries());
  }

  /**
   * One record: by its name, by its number from 1, or by a word of its header. "#2" is always a
   * number, and the empty selector stands for a file's only record.
   *
   * @throws InputException with a list of the records, unless exactly one matches
   */
  public Entry pick(String selector) {
    List<Entry> matches = selector.isEmpty() ? entries : matches(selector);
    if (matches.size() == 1) {
      return matches.get(0);
    }
    String found = matches.isEmpty() ? "no record" : matches.size() + " records";
    String wanted = selector.isEmpty() ? "" : " called '" + Printable.line(selector) + "'";
    throw new InputException(
        matches.isEmpty()
            ? name + " has " + found + wanted + ". It has:\n" + list(entries)
            : name + " has " + found + wanted + ":\n" + list(matches),
        "Pick one by name or number with --x-record or --y-record, or use --all-pairs.");
  }

  private List<Entry> matches(String selector) {
    List<Entry> named = entries.stream().filter(entry -> entry.name().equals(selector)).toList();
    if (!named.isEmpty()) {
      return named;
    }
    if (selector.matches("#?\\d{1,9}")) {
      int number = Integer.parseInt(selector.replace("#", ""));
      return entries.stream().filter(entry -> entry.number() == number).toList();
    }
    return entries.stream().filter(entry -> mentions(entry, selector)).toList();
  }

  /** Finds P01308 in "sp|P01308|INS_HUMAN", and an accession without its version. */
  private static boolean mentions(Entry entry, String selector) {
    return Arrays.stream((entry.name() + " " + entry.description()).split("[|\\s]+"))
        .anyMatch(word -> word.equals(selector) || word.startsWith(selector + "."));
  }

  private static String list(List<Entry> entries) {
    String listed =
        entries.stream()
            .limit(MOST_LISTED)
            .map(SequenceFile::describe)
            .collect(Collectors.joining("\n"));
    int unlisted = entries.size() - MOST_LISTED;
    return unlisted > 0 ? listed + "\n  and " + unlisted + " more" : listed;
  }

  private static String describe(Entry entry) {
    long symbols = entry.content().codePoints().filter(c -> !Residues.isGap(c)).count();
    return "%4s  %s  (%s)  %s"
        .formatted(
            entry.number(),
            Printable.abbreviated(entry.name(), 60),
            Printable.count(symbols, "symbol"),
            Printable.abbreviated(entry.description(), 50))
        .stripTrailing();
  }
}

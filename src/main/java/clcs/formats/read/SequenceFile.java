package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    String text = text(in, name, options, notes);
    Detector found =
        options.detectsFormat() ? Detector.examine(name, text) : new Detector(InputFormat.TEXT, 0);
    if (found.format() != InputFormat.TEXT) {
      return parse(name, text, found, options, notes);
    }
    options.reserve().accept(PlainText.count(text, options.unit()) * ReadOptions.HEAP_PER_STRING);
    return new SequenceFile(name, InputFormat.TEXT, List.of(Entry.literal(name, text)));
  }

  static String text(InputStream in, String name, ReadOptions options, Consumer<Note> notes) {
    return Decoder.decode(Bytes.read(in, name, options), name, options.encoding(), notes);
  }

  static SequenceFile parse(
      String name, String text, Detector found, ReadOptions options, Consumer<Note> notes) {
    Lines lines = belowTitle(name, text, found, notes);
    List<Entry> entries = new Parser(lines, found.format(), options.reserve(), notes).entries();
    if (entries.isEmpty()) {
      throw new InputException(name + " is an alignment with no rows.");
    }
    return new SequenceFile(name, found.format(), entries);
  }

  static Lines belowTitle(String name, String text, Detector found, Consumer<Note> notes) {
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
    return lines;
  }

  /**
   * One record: by its name, by its number from 1, or by its header, its start or a word of it.
   * "#2" is always a number, and the empty selector stands for a file's only record.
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
    List<Entry> named =
        entries.stream()
            .filter(entry -> entry.name().equals(selector) || id(entry).equals(selector))
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    if (selector.matches("#?\\d{1,9}")) {
      int number = Integer.parseInt(selector.replace("#", ""));
      return entries.stream().filter(entry -> entry.number() == number).toList();
    }
    String wanted = selector.replaceFirst("^>", "").strip().replaceAll("\\s+", " ");
    List<Predicate<Entry>> ways =
        List.of(
            entry -> header(entry).equals(wanted),
            entry -> mentions(entry, selector),
            entry -> wanted.contains(" ") && header(entry).startsWith(wanted));
    return ways.stream()
        .map(way -> entries.stream().filter(way).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The first word of the header, without the number that tells it from its namesakes. */
  private static String id(Entry entry) {
    String name = entry.name();
    String number = "#" + entry.number();
    return name.endsWith(number) ? name.substring(0, name.length() - number.length()) : name;
  }

  private static String header(Entry entry) {
    return (id(entry) + " " + entry.description()).strip().replaceAll("\\s+", " ");
  }

  /** Finds P01308 in "sp|P01308|INS_HUMAN", and a name without its ".1" or its "/25-272". */
  private static boolean mentions(Entry entry, String selector) {
    return Arrays.stream(header(entry).split("[|\\s]+"))
        .anyMatch(
            word ->
                word.equals(selector)
                    || word.startsWith(selector + ".")
                    || (word.startsWith(selector + "/")
                        && word.substring(selector.length()).matches("/\\d+-\\d+")));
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

package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Collects the records of one file within the memory allowed, and settles what takes them all. */
final class Records {
  /** An entry, its three strings, and its name's place in a set. */
  private static final int HEAP_PER_RECORD = 5 * ReadOptions.HEAP_PER_STRING;

  private static final int RESERVED_AT_ONCE = 64;

  private final Lines lines;
  private final InputFormat format;
  private final LongConsumer reserve;
  private final List<Entry> entries = new ArrayList<>();
  private long expected;

  Records(Lines lines, InputFormat format, LongConsumer reserve) {
    this.lines = lines;
    this.format = format;
    this.reserve = reserve;
  }

  /** Makes room for one more record, before it is read. */
  void expect() {
    if (expected++ % RESERVED_AT_ONCE == 0) {
      reserve.accept((long) RESERVED_AT_ONCE * HEAP_PER_RECORD);
    }
  }

  void add(String header, String residues, boolean contig) {
    int number = entries.size() + 1;
    String id = Lines.firstWord(header);
    String description = header.strip().substring(id.length()).strip();
    String name = id.isEmpty() ? "#" + number : id;
    entries.add(new Entry(lines.source(), format, number, name, description, residues, contig));
  }

  /** A fault of the record that is being read. */
  InputException truncated(String evidence) {
    return lines.fault(
        "record " + (entries.size() + 1) + " is truncated or damaged: " + evidence + ".");
  }

  List<Entry> finish(Consumer<Note> notes) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Entry entry : entries) {
      if (!seen.add(entry.name())) {
        shared.add(entry.name());
      }
    }
    boolean stops = dotsAreStops();
    if (stops) {
      notes.accept(
          Note.of(
              lines.source()
                  + ": each dot was read as a stop, *, because this protein is no alignment."
                  + " Write a gap as -."));
    }
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      String name = entry.name() + (shared.contains(entry.name()) ? "#" + entry.number() : "");
      entries.set(index, entry.with(name, entry.content().replace('.', stops ? '*' : '.')));
    }
    return entries;
  }

  /** Translators write a stop as a dot, and aligners a gap: in runs, or to give rows one length. */
  private boolean dotsAreStops() {
    boolean dots = false;
    boolean oneLength = entries.size() > 1;
    for (Entry entry : entries) {
      String row = entry.content();
      oneLength &= row.length() == entries.get(0).content().length();
      if (row.contains(".")) {
        dots = true;
        if (row.contains("-") || row.contains("...") || Residue.of(row) != Residue.AMINO_ACID) {
          return false;
        }
      }
    }
    return dots && !oneLength && format == InputFormat.FASTA;
  }
}

package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Printable;

/**
 * One record of a file, as it stands there: case and alignment gaps are still in it.
 *
 * @param source the name of the file
 * @param number the record's place in the file, from 1
 * @param name the record's id, or the file's name for plain text
 * @param description the rest of the record's header
 * @param content the residues, or the whole of a plain text
 */
public record Entry(
    String source,
    InputFormat format,
    int number,
    String name,
    String description,
    String content) {
  /** Text that was typed rather than read from a file. */
  public static Entry literal(String name, String text) {
    return new Entry(name, InputFormat.TEXT, 1, name, "", text);
  }

  /** Whether this is a biological sequence, rather than plain text. */
  public boolean isSequence() {
    return format != InputFormat.TEXT;
  }

  /** Whether this is a header with no residues under it. */
  public boolean lacksSequence() {
    return isSequence() && content.chars().allMatch(Residues::isGap);
  }

  void requireSequence() {
    if (lacksSequence()) {
      throw new InputException(where() + " has no sequence.");
    }
  }

  /** Names the record and its file, for a message. */
  public String where() {
    return isSequence()
        ? source + ": record " + number + " (" + Printable.abbreviated(name, 60) + ")"
        : source;
  }
}

package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import java.util.function.Consumer;

/**
 * One record of a file, as it stands there: case and alignment gaps are still in it.
 *
 * @param source the name of the file
 * @param number the record's place in the file, from 1
 * @param name the record's id, with "#" and its number if another has that id too; or the file's
 *     name for plain text
 * @param description the rest of the record's header
 * @param content the residues, or the whole of a plain text
 * @param contig whether the record only lists the records that its sequence is joined from
 */
public record Entry(
    String source,
    InputFormat format,
    int number,
    String name,
    String description,
    String content,
    boolean contig) {
  /** A record that holds its own sequence. */
  public Entry(
      String source,
      InputFormat format,
      int number,
      String name,
      String description,
      String content) {
    this(source, format, number, name, description, content, false);
  }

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
    int at = 0;
    while (isSequence() && at < content.length() && Residues.isGap(content.charAt(at))) {
      at++;
    }
    return isSequence() && at == content.length();
  }

  /** Says that the record has no sequence, and why. */
  public String lack() {
    return where()
        + " has no sequence"
        + (contig
            ? ": it has only a CONTIG line, which lists other records."
                + " Download the full record, or its FASTA."
            : ".");
  }

  /**
   * Refuses a header with no residues under it.
   *
   * @throws InputException with the cause
   */
  public void requireSequence() {
    if (lacksSequence()) {
      throw new InputException(lack());
    }
  }

  /**
   * This record as a biological sequence. Bare residues, as pasted from a web page, would match
   * nothing if they kept their case.
   *
   * @throws InputException if it is plain text that is not residues
   */
  public Entry asSequence(Consumer<Note> notes) {
    if (isSequence()) {
      return this;
    }
    Lines lines = new Lines(source, content);
    lines.skipComments();
    if (lines.atEnd()) {
      throw new InputException(source + " has no sequence: it is empty.");
    }
    if (!Residues.looksLikeSequence(lines.line()) && !Residues.isRuler(lines.line())) {
      throw lines.fault("this is plain text, where a biological sequence is expected.");
    }
    String residues = new SequenceLines(lines).until();
    notes.accept(Note.of(source + " has no header, and was read as a bare sequence."));
    return new Entry(source, InputFormat.FASTA, 1, name, "", residues);
  }

  Entry with(String newName, String newContent) {
    return new Entry(source, format, number, newName, description, newContent, contig);
  }

  /** Names the record and its file, for a message. */
  public String where() {
    return isSequence()
        ? source + ": record " + number + " (" + Printable.abbreviated(name, 60) + ")"
        : source;
  }
}

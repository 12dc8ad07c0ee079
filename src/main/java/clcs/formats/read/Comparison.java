package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.Sequence;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Which differences between two inputs count. The service compares symbols exactly, so inputs and
 * patterns are all brought to one form here.
 *
 * @param caseSensitive whether biological sequences keep their case, as plain text always does
 * @param uAsT whether U becomes T, so that RNA matches DNA
 */
public record Comparison(Unit unit, boolean caseSensitive, boolean uAsT) {
  /**
   * The problem of two records. If one is a biological sequence, the other is read as one too. An
   * empty pattern stays empty, for validation to refuse.
   *
   * @throws InputException if a record has no sequence
   */
  public Problem problem(Entry x, Entry y, List<Motif> motifs, Consumer<Note> notes) {
    boolean biological = x.isSequence() || y.isSequence();
    Problem.Builder problem =
        Problem.newBuilder()
            .setX(input(biological ? asSequence(x, notes) : x, notes))
            .setY(input(biological ? asSequence(y, notes) : y, notes));
    for (Motif motif : motifs) {
      String pattern = biological ? fold(residues(motif, notes)) : motif.pattern();
      problem.addConstraints(
          Constraint.newBuilder()
              .setKind(motif.kind())
              .setPattern(pattern(pattern).setName(motif.name())));
    }
    NucleicAcid.mismatch(problem).ifPresent(notes);
    return problem.build();
  }

  private Sequence.Builder input(Entry entry, Consumer<Note> notes) {
    Sequence.Builder sequence = Sequence.newBuilder().setName(name(entry));
    if (entry.isSequence()) {
      entry.requireSequence();
      return sequence.setText(toDna(fold(withoutGaps(entry.content(), entry.where(), notes))));
    }
    if (entry.content().isEmpty()) {
      notes.accept(new Note(true, entry.source() + " is empty.", ""));
    }
    return switch (unit) {
      case CHAR -> sequence.setText(toDna(PlainText.characters(entry.content())));
      case WORD -> sequence.setTokens(PlainText.words(entry.content()));
      case LINE -> sequence.setTokens(PlainText.lines(entry.content()));
    };
  }

  private Sequence.Builder pattern(String text) {
    Sequence.Builder pattern = Sequence.newBuilder();
    return switch (unit) {
      case CHAR -> pattern.setText(toDna(text.replace("\r\n", "\n")));
      case WORD -> pattern.setTokens(PlainText.words(text));
      case LINE -> pattern.setTokens(PlainText.lines(text));
    };
  }

  /** A name is only for show, so a long one is cut at its start, rather than refused. */
  private static String name(Entry entry) {
    String name = entry.name();
    int excess = name.codePointCount(0, name.length()) - 200;
    return excess > 0 ? name.substring(name.offsetByCodePoints(0, excess)) : name;
  }

  /** Bare residues, as pasted from a web page, would match nothing if they kept their case. */
  private static Entry asSequence(Entry entry, Consumer<Note> notes) {
    if (entry.isSequence()) {
      return entry;
    }
    Lines lines = new Lines(entry.source(), entry.content());
    lines.skipComments();
    if (lines.atEnd()) {
      throw new InputException(entry.source() + " has no sequence: it is empty.");
    }
    if (!Residues.looksLikeSequence(lines.line())) {
      throw lines.fault("this is plain text, and the other input is a biological sequence.");
    }
    StringBuilder residues = new StringBuilder();
    for (; !lines.atEnd(); lines.skipComments()) {
      Residues.take(lines, residues);
    }
    notes.accept(Note.of(entry.source() + " has no header, and was read as a bare sequence."));
    return new Entry(entry.source(), InputFormat.FASTA, 1, entry.name(), "", residues.toString());
  }

  /** A forbidden pattern that no sequence could hold would be obeyed without a word. */
  private static String residues(Motif motif, Consumer<Note> notes) {
    String where = "The pattern '" + Printable.abbreviated(motif.pattern(), 40) + "'";
    StringBuilder residues = new StringBuilder();
    motif
        .pattern()
        .codePoints()
        .filter(c -> !Residues.isSpace(c))
        .forEach(residues::appendCodePoint);
    if (!residues.chars().allMatch(Residues::isResidue)) {
      throw new InputException(
          where + " has a symbol that is not a base or an amino acid. Patterns are literal.");
    }
    return withoutGaps(residues.toString(), where, notes);
  }

  private static String withoutGaps(String residues, String where, Consumer<Note> notes) {
    String kept = residues.replace("-", "").replace(".", "").replace("~", "");
    int gaps = residues.length() - kept.length();
    if (gaps > 0) {
      notes.accept(Note.of(where + ": dropped " + Printable.count(gaps, "alignment gap") + "."));
    }
    return kept;
  }

  private String fold(String residues) {
    return caseSensitive ? residues : residues.toUpperCase(Locale.ROOT);
  }

  private String toDna(String text) {
    return uAsT ? text.replace('U', 'T').replace('u', 't') : text;
  }
}

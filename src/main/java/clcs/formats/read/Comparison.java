package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.Turn;
import clcs.v1.Ambiguity;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.Sequence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Which differences between two inputs count. The service compares symbols exactly, so inputs and
 * patterns are all brought to one form here.
 *
 * @param caseSensitive whether biological sequences keep their case, as plain text always does
 * @param uAsT whether U becomes T, so that RNA matches DNA
 * @param ordered whether required substrings, and anchors, must occur in the order given
 * @param ambiguous whether the inputs' codes stand for sets, of bases or amino acids as they appear
 * @param scoring the scores of an alignment, in place of the LCS
 */
public record Comparison(
    Unit unit,
    boolean caseSensitive,
    boolean uAsT,
    boolean ordered,
    boolean ambiguous,
    Turn turn,
    Optional<Scoring> scoring) {
  /** A comparison of the inputs as they are, in no order. */
  public Comparison(Unit unit, boolean caseSensitive, boolean uAsT) {
    this(unit, caseSensitive, uAsT, false, false, Turn.NONE, Optional.empty());
  }

  /** Refuses scores for words or lines. */
  public Comparison {
    if (scoring.isPresent() && unit != Unit.CHAR) {
      throw new InputException("Scores are for characters, not for tokens such as words or lines.");
    }
  }

  /**
   * The problem of two records. If one is a biological sequence, the other is read as one too. An
   * empty pattern stays empty, for validation to refuse.
   *
   * @throws InputException if a record has no sequence, or a pattern is malformed
   */
  public Problem problem(Entry x, Entry y, List<Motif> motifs, Consumer<Note> notes) {
    return problem(x, y, motifs, true, notes);
  }

  /**
   * Likewise, for one pair of many.
   *
   * @param checkOrientation whether to spend passes over the inputs on looking for a better turn of
   *     Y, and for patterns on the other strand
   */
  public Problem problem(
      Entry x, Entry y, List<Motif> motifs, boolean checkOrientation, Consumer<Note> notes) {
    boolean biological = x.isSequence() || y.isSequence();
    Sequence first = input(biological ? x.asSequence(notes) : x, notes);
    Sequence second = input(biological ? y.asSequence(notes) : y, notes);
    Problem.Builder problem =
        Problem.newBuilder().setX(first).setY(turn.apply(second)).setOrdered(ordered);
    scoring.ifPresent(problem::setScoring);
    if (ambiguous) {
      problem.setAmbiguity(ambiguity(first.getText(), second.getText()));
    }
    Mistakes mistakes =
        new Mistakes(first.getText(), second.getText(), residue(x, y), biological, ambiguous);
    mistakes.inInputs().ifPresent(notes);
    if (mistakes.residue() == Residue.NONE) {
      Unseen.between(x.content(), y.content(), unit).ifPresent(notes);
    }
    if (checkOrientation) {
      mistakes.inOrientation(turn, first.getName(), second.getName()).ifPresent(notes);
    }
    Constraints constraints = new Constraints(this, problem, mistakes);
    for (int index = 0; index < motifs.size(); index++) {
      int motif = index;
      try {
        problem.addAllConstraints(
            constraints.of(motifs.get(motif), note -> notes.accept(note.about(motif))));
      } catch (InputException e) {
        throw e.about(motif);
      }
    }
    if (checkOrientation && mistakes.residue() == Residue.NUCLEOTIDE && !motifs.isEmpty()) {
      int shortest = biological ? 4 : Mistakes.TELLING;
      OtherStrand.check(
          problem.getConstraintsList(), first.getText(), problem.getY().getText(), shortest, notes);
    }
    return problem.build();
  }

  /** What two inputs appear to be made of, even if they are plain text. */
  public Residue residue(Entry x, Entry y) {
    if (unit != Unit.CHAR) {
      return Residue.NONE;
    }
    if (x.isSequence() || y.isSequence()) {
      Residue first = Residue.of(x.content());
      return first == Residue.of(y.content()) ? first : Residue.AMINO_ACID;
    }
    if (Residue.isBareDna(x.content()) && Residue.isBareDna(y.content())) {
      return Residue.NUCLEOTIDE;
    }
    if (Residue.isBareProtein(x.content()) && Residue.isBareProtein(y.content())) {
      return Residue.of(x.content());
    }
    return Residue.NONE;
  }

  private Ambiguity ambiguity(String x, String y) {
    if (unit != Unit.CHAR) {
      throw new InputException("Only characters can be ambiguity codes, not words or lines.");
    }
    boolean bases =
        (Residue.of(x) == Residue.NUCLEOTIDE && Residue.of(y) == Residue.NUCLEOTIDE)
            || (Bases.firstStranger(x) < 0 && Bases.firstStranger(y) < 0);
    return bases ? Ambiguity.AMBIGUITY_NUCLEOTIDES : Ambiguity.AMBIGUITY_AMINO_ACIDS;
  }

  /**
   * One record in the form in which it is compared, before any turn.
   *
   * @throws InputException if it has no sequence, or a symbol that the matrix lacks
   */
  public Sequence input(Entry entry, Consumer<Note> notes) {
    Sequence input = symbols(entry, notes);
    scoring.ifPresent(scores -> ScoringFit.check(scores, entry, input.getText(), notes));
    return input;
  }

  private Sequence symbols(Entry entry, Consumer<Note> notes) {
    Sequence.Builder sequence = Sequence.newBuilder().setName(name(entry.name()));
    if (entry.isSequence()) {
      entry.requireSequence();
      return sequence.setText(toDna(fold(withoutGaps(entry, notes)))).build();
    }
    String text = entry.content();
    if (text.isEmpty()) {
      notes.accept(new Note(true, entry.source() + " is empty.", ""));
    }
    if (unit == Unit.LINE && PlainText.hasLoneCarriageReturns(text)) {
      String cause = " ends its lines with a lone carriage return, which patch does not know.";
      String effect = " A diff has line feeds instead, so it will not give Y byte for byte.";
      notes.accept(new Note(true, entry.source() + cause + effect, ""));
    }
    return switch (unit) {
      case CHAR -> sequence.setText(toDna(PlainText.characters(text))).build();
      case WORD -> sequence.setTokens(PlainText.words(text)).build();
      case LINE -> sequence.setTokens(PlainText.lines(text)).build();
    };
  }

  /** A name is only for show, so a long one is cut at its start, rather than refused. */
  static String name(String name) {
    int excess = name.codePointCount(0, name.length()) - 200;
    return excess > 0 ? name.substring(name.offsetByCodePoints(0, excess)) : name;
  }

  private static String withoutGaps(Entry entry, Consumer<Note> notes) {
    String residues = entry.content();
    String kept = Residues.withoutGaps(residues);
    int gaps = residues.length() - kept.length();
    if (gaps > 0) {
      boolean stops =
          entry.format() == InputFormat.FASTA
              && residues.contains(".")
              && Residue.of(kept) == Residue.AMINO_ACID;
      new Subject(entry.where() + ":", notes)
          .note(
              "dropped %s.%s",
              Printable.count(gaps, "alignment gap"),
              stops ? " If a dot is a stop, write it as *." : "");
    }
    return kept;
  }

  String fold(String residues) {
    return caseSensitive ? residues : residues.toUpperCase(Locale.ROOT);
  }

  String toDna(String text) {
    return uAsT ? text.replace('U', 'T').replace('u', 't') : text;
  }
}

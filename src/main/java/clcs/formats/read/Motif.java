package clcs.formats.read;

import clcs.formats.InputException;
import clcs.v1.ConstraintKind;
import java.util.List;

/**
 * A constraint as a user wrote it, before its pattern is folded or split like the inputs.
 *
 * @param name a name for people, or empty
 */
public record Motif(ConstraintKind kind, String pattern, String name) {
  /**
   * The patterns of a file: its records, or else its lines that are not blank.
   *
   * @param forSequences whether they constrain biological sequences, where a line that starts with
   *     "#" or ";" can only be a comment
   */
  public static List<Motif> listedIn(SequenceFile file, ConstraintKind kind, boolean forSequences) {
    List<Motif> motifs =
        file.format() == InputFormat.TEXT
            ? Decoder.withoutMark(file.entries().get(0).content())
                .lines()
                .filter(line -> !line.chars().allMatch(Residues::isSpace))
                .filter(line -> !forSequences || !line.strip().matches("[#;].*"))
                .map(line -> new Motif(kind, line, ""))
                .toList()
            : file.entries().stream().map(entry -> of(entry, kind)).toList();
    if (motifs.isEmpty()) {
      throw new InputException(file.name() + " has no patterns in it.");
    }
    return motifs;
  }

  private static Motif of(Entry entry, ConstraintKind kind) {
    entry.requireSequence();
    return new Motif(kind, entry.content(), entry.name());
  }
}

package clcs.formats.read;

import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Sequence;

/**
 * A constraint as a user wrote it, before its pattern is cleaned, folded or split like the inputs.
 *
 * @param typed its pattern is text, which for an anchor at intervals is "A-B:C-D". A weight, syntax
 *     or strands that its kind cannot have are dropped later.
 * @param origin the file and line that it comes from, or empty
 */
public record Motif(Constraint typed, String origin) {
  /** A literal pattern with a name for people, or an empty one. */
  public Motif(ConstraintKind kind, String pattern, String name) {
    this(of(Constraint.newBuilder().setKind(kind).build(), pattern, name), "");
  }

  /** A constraint like the template, with this pattern. */
  public static Constraint of(Constraint template, String pattern, String name) {
    return template.toBuilder()
        .setPattern(Sequence.newBuilder().setText(pattern).setName(name))
        .build();
  }

  /** The pattern as it was typed. */
  public String pattern() {
    return typed.getPattern().getText();
  }

  /** How a sentence about this pattern starts. */
  String subject() {
    return (origin.isEmpty() ? "The" : origin + ": the")
        + " pattern '"
        + Printable.abbreviated(pattern(), 60)
        + "'";
  }
}

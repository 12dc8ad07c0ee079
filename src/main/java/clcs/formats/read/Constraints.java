package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.solver.Constraint.Kind;
import clcs.solver.Constraint.Syntax;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.Intervals;
import clcs.v1.ProblemOrBuilder;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns typed patterns into the constraints of one pair of inputs. */
record Constraints(Comparison comparison, ProblemOrBuilder inputs, Mistakes mistakes) {
  /** The constraints that one typed pattern stands for: more than one if it lists sites. */
  List<Constraint> of(Motif motif, Consumer<Note> notes) {
    Constraint.Builder constraint = motif.typed().toBuilder();
    if (forbids(constraint.getKind())) {
      constraint.clearWeight();
    }
    if (constraint.getKind() != CONSTRAINT_KIND_ANCHOR) {
      constraint.clearMismatches();
    }
    if (constraint.getKind() == CONSTRAINT_KIND_ANCHOR_AT) {
      constraint.clearSyntax().clearBothStrands().setIntervals(intervals(motif));
      return List.of(constraint.setPattern(named(motif)).build());
    }
    if (comparison.unit() != Unit.CHAR) {
      return List.of(tokens(motif, constraint));
    }
    if (constraint.getSyntax() == PATTERN_SYNTAX_PROSITE && isSubsequence(constraint.getKind())) {
      if (!motif.pattern().matches("[A-WYZa-wyz]+")) {
        throw new InputException(
            motif.subject() + " is a subsequence, and PROSITE describes substrings and anchors.");
      }
      notes.accept(Note.of(motif.subject() + " is a subsequence, and so was read literally."));
      constraint.clearSyntax();
    }
    List<Constraint> constraints = new ArrayList<>();
    for (String site : sites(motif, constraint, notes)) {
      Constraint one = constraint.setPattern(named(motif).setText(comparison.toDna(site))).build();
      Optional<String> fault = site.isEmpty() ? Optional.empty() : fault(one);
      if (fault.isPresent()) {
        boolean name = one.getSyntax() != PATTERN_SYNTAX_PROSITE && site.matches("[A-Za-z]+I");
        throw new InputException(
            motif.subject()
                + fault.get().replaceFirst("^The pattern", "")
                + (name ? " " + TypedPattern.NOT_A_NAME : ""));
      }
      requireFewerMismatches(one, motif);
      mistakes.inPattern(one, motif.subject()).ifPresent(notes);
      constraints.add(one);
    }
    return constraints;
  }

  private static void requireFewerMismatches(Constraint anchor, Motif motif) {
    try {
      if (anchor.getMismatches() != 0) {
        var unused =
            clcs.solver.Constraint.anchor(anchor.getPattern().getText())
                .withSyntax(syntax(anchor))
                .withMismatches(anchor.getMismatches());
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          motif.subject() + " cannot have these mismatches. " + e.getMessage());
    }
  }

  static boolean forbids(ConstraintKind kind) {
    return kind == CONSTRAINT_KIND_EXCLUDE_SUBSTRING || kind == CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE;
  }

  private static boolean isSubsequence(ConstraintKind kind) {
    return kind == CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE
        || kind == CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE;
  }

  private static Sequence.Builder named(Motif motif) {
    return Sequence.newBuilder().setName(motif.typed().getPattern().getName());
  }

  private Constraint tokens(Motif motif, Constraint.Builder constraint) {
    if (syntax(constraint.build()) != Syntax.LITERAL || constraint.getBothStrands()) {
      throw new InputException(
          motif.subject() + " is made of words or lines, which are literal and have no strands.");
    }
    String text = motif.pattern();
    boolean words = comparison.unit() == Unit.WORD;
    return constraint
        .setPattern(named(motif).setTokens(words ? PlainText.words(text) : PlainText.lines(text)))
        .build();
  }

  private List<String> sites(Motif motif, Constraint.Builder constraint, Consumer<Note> notes) {
    String text = motif.pattern();
    if (constraint.getSyntax() == PATTERN_SYNTAX_PROSITE) {
      String pattern = Lines.trim(text);
      return List.of(mistakes.biological() ? comparison.fold(pattern).replace('X', 'x') : pattern);
    }
    TypedPattern typed = new TypedPattern(motif.subject(), mistakes.residue(), notes);
    if (mistakes.biological()) {
      List<String> sites = new ArrayList<>();
      for (String site : typed.sites(text)) {
        sites.add(comparison.fold(site));
      }
      return sites;
    }
    // In plain text every symbol counts, unless the pattern can only be meant as bases.
    boolean bases =
        constraint.getSyntax() == PATTERN_SYNTAX_IUPAC
            || constraint.getBothStrands()
            || (mistakes.residue() == Residue.NUCLEOTIDE
                && Bases.firstStranger(text) >= 0
                && text.chars().anyMatch(Bases::isPlain)
                && mistakes.lackAnyOf(text));
    return bases ? typed.sites(text) : List.of(text.replace("\r\n", "\n"));
  }

  /** What the solver has against a pattern in its syntax, with the place of the mistake. */
  static Optional<String> fault(Constraint constraint) {
    try {
      var literal =
          new clcs.solver.Constraint(Kind.INCLUDE_SUBSTRING, constraint.getPattern().getText());
      var written = literal.withSyntax(syntax(constraint));
      var unused = constraint.getBothStrands() ? written.onBothStrands() : written;
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(Objects.toString(e.getMessage()));
    }
  }

  private static Syntax syntax(Constraint constraint) {
    if (constraint.getSyntax() == PATTERN_SYNTAX_PROSITE) {
      return Syntax.PROSITE;
    }
    return constraint.getSyntax() == PATTERN_SYNTAX_IUPAC ? Syntax.IUPAC : Syntax.LITERAL;
  }

  private Intervals intervals(Motif motif) {
    if (motif.typed().hasIntervals()) {
      return motif.typed().getIntervals();
    }
    String subject = motif.subject().replaceFirst(" pattern '", " anchor '");
    String interval = "\\h*(\\d{1,9})\\h*(?:(?:[-–]|\\.\\.)\\h*(\\d{1,9})\\h*)?";
    Matcher parts = Pattern.compile(interval + ":" + interval).matcher(motif.pattern());
    if (!parts.matches()) {
      throw new InputException(
          subject + " is not an interval of X and one of Y, such as 10-20:12-22, or 10:12.");
    }
    int[] x = interval(parts.group(1), parts, 2, subject, "X", inputs.getX());
    int[] y = interval(parts.group(3), parts, 4, subject, "Y", inputs.getY());
    return Intervals.newBuilder()
        .setXStart(x[0])
        .setXEnd(x[1])
        .setYStart(y[0])
        .setYEnd(y[1])
        .build();
  }

  private static int[] interval(
      String from, Matcher parts, int group, String subject, String name, Sequence input) {
    int first = Integer.parseInt(from);
    int last = Integer.parseInt(Objects.requireNonNullElse(parts.group(group), from));
    if (first < 1 || last < first || last > Messages.length(input)) {
      throw new InputException(
          "%s has %s-%s for %s, where positions run upwards from 1 to %s."
              .formatted(subject, first, last, name, Messages.length(input)));
    }
    return new int[] {first - 1, last};
  }
}

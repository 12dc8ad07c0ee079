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
import clcs.formats.Printable;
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
      new Subject(motif.subject(), notes).note("is a subsequence, and so was read literally.");
      constraint.clearSyntax();
    }
    Subject subject = new Subject(motif.subject(), notes);
    List<Constraint> constraints = new ArrayList<>();
    for (String site : sites(motif.pattern(), constraint.build(), subject)) {
      Constraint one = constraint.setPattern(named(motif).setText(comparison.toDna(site))).build();
      if (!site.isEmpty()) {
        requireValid(one, motif);
      }
      mistakes.inPattern(one, subject);
      constraints.add(one);
    }
    return constraints;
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

  private List<String> sites(String text, Constraint constraint, Subject subject) {
    boolean codes = constraint.getSyntax() == PATTERN_SYNTAX_IUPAC;
    boolean stranded = codes || constraint.getBothStrands();
    boolean bases = stranded || mistakes.residue() == Residue.NUCLEOTIDE;
    TypedPattern typed = new TypedPattern(text, subject, bases, codes);
    if (constraint.getSyntax() == PATTERN_SYNTAX_PROSITE) {
      String pattern =
          mistakes.residue() == Residue.NONE
              ? Prosite.hyphenated(Lines.trim(text))
              : typed.prosite();
      return List.of(
          mistakes.biological() ? folded(pattern, bases, subject).replace('X', 'x') : pattern);
    }
    if (!mistakes.biological()) {
      // In plain text every symbol counts, unless the pattern can only be meant as bases.
      boolean notation =
          bases
              && Bases.firstStranger(text) >= 0
              && text.chars().anyMatch(Bases::isPlain)
              && mistakes.lackAnyOf(text);
      return stranded || notation ? typed.sites() : List.of(text.replace("\r\n", "\n"));
    } else if (comparison.caseSensitive() && TypedPattern.isLetters(text)) {
      return List.of(text);
    }
    return typed.sites().stream().map(site -> folded(site, bases, subject)).toList();
  }

  /** In DNA, case often marks a tail or a site. In a peptide it marks what is not a residue. */
  private String folded(String site, boolean bases, Subject subject) {
    String folded = comparison.fold(site);
    if (!bases && !folded.equals(site) && TypedPattern.isMixedCase(site)) {
      subject.warn(
          "",
          "has small letters among capitals, and was read as the residues %s. If they are a name"
              + " or a modification, leave them out.",
          Printable.abbreviated(folded, 60));
    }
    return folded;
  }

  /** Refuses what the solver has against a pattern, with the place of the mistake. */
  private static void requireValid(Constraint constraint, Motif motif) {
    String site = constraint.getPattern().getText();
    try {
      var written = clcs.solver.Constraint.anchor(site).withSyntax(syntax(constraint));
      var stranded = constraint.getBothStrands() ? written.onBothStrands() : written;
      var unused = stranded.withMismatches(constraint.getMismatches());
    } catch (IllegalArgumentException e) {
      String fault = Objects.toString(e.getMessage());
      if (!fault.startsWith("The pattern")) {
        throw new InputException(motif.subject() + " cannot be used. " + fault);
      }
      String advice =
          constraint.getSyntax() == PATTERN_SYNTAX_PROSITE
              ? Prosite.translated(site)
                  .map(form -> " Write it as " + Printable.abbreviated(form, 200) + " instead.")
                  .orElse("")
              : site.matches("[A-Za-z]+I") ? " " + TypedPattern.NOT_A_NAME : "";
      String read =
          site.equalsIgnoreCase(Lines.trim(motif.pattern()))
              ? ""
              : ", read as '" + Printable.abbreviated(site, 60) + "',";
      throw new InputException(
          motif.subject() + read + fault.substring("The pattern".length()) + advice);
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

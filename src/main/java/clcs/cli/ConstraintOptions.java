package clcs.cli;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.read.Entry;
import clcs.formats.read.Motif;
import clcs.formats.read.PatternFile;
import clcs.formats.read.Residue;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The constraints, numbered in the order of the command line. picocli calls an option's method at
 * each use of it, with all of that option's values so far.
 */
final class ConstraintOptions {
  /** The syntaxes, as they are typed. */
  enum Syntax {
    literal,
    iupac,
    prosite
  }

  private record Given(ConstraintKind kind, String value, boolean isFile) {}

  private final List<Given> given = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "P",
      order = 1,
      description = "The answer must contain P, unbroken. All constraints can be repeated.")
  void include(List<String> values) {
    add(CONSTRAINT_KIND_INCLUDE_SUBSTRING, values, false);
  }

  @Option(
      names = "--exclude",
      paramLabel = "P",
      order = 2,
      description = "The answer must not contain P, unbroken.")
  void exclude(List<String> values) {
    add(CONSTRAINT_KIND_EXCLUDE_SUBSTRING, values, false);
  }

  @Option(
      names = "--include-subsequence",
      paramLabel = "P",
      order = 3,
      description = "The answer must contain P's symbols in order, with any gaps.")
  void includeSubsequence(List<String> values) {
    add(CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE, values, false);
  }

  @Option(
      names = "--exclude-subsequence",
      paramLabel = "P",
      order = 4,
      description = "The answer must not contain P's symbols in order, even with gaps.")
  void excludeSubsequence(List<String> values) {
    add(CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE, values, false);
  }

  @Option(
      names = "--include-file",
      paramLabel = "FILE",
      order = 5,
      description = "An --include for each line, table row or FASTA record of FILE.")
  void includeFile(List<String> values) {
    add(CONSTRAINT_KIND_INCLUDE_SUBSTRING, values, true);
  }

  @Option(names = "--exclude-file", paramLabel = "FILE", order = 6, description = "Likewise.")
  void excludeFile(List<String> values) {
    add(CONSTRAINT_KIND_EXCLUDE_SUBSTRING, values, true);
  }

  @Option(
      names = "--include-subsequence-file",
      paramLabel = "FILE",
      order = 7,
      description = "Likewise.")
  void includeSubsequenceFile(List<String> values) {
    add(CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE, values, true);
  }

  @Option(
      names = "--exclude-subsequence-file",
      paramLabel = "FILE",
      order = 8,
      description = "Likewise.")
  void excludeSubsequenceFile(List<String> values) {
    add(CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE, values, true);
  }

  @Option(
      names = "--anchor",
      paramLabel = "P",
      order = 9,
      description = "Align a real, unbroken occurrence of P in X with one in Y.")
  void anchor(List<String> values) {
    add(CONSTRAINT_KIND_ANCHOR, values, false);
  }

  @Option(
      names = "--anchor-file",
      paramLabel = "FILE",
      order = 10,
      description = "An --anchor for each pattern of FILE.")
  void anchorFile(List<String> values) {
    add(CONSTRAINT_KIND_ANCHOR, values, true);
  }

  @Option(
      names = "--anchor-at",
      paramLabel = "A-B:C-D",
      order = 11,
      description = "Align symbols A to B of X with C to D of Y, counted from 1.")
  void anchorAt(List<String> values) {
    add(CONSTRAINT_KIND_ANCHOR_AT, values, false);
  }

  @Option(
      names = "--anchor-mismatches",
      paramLabel = "K",
      order = 11,
      description = "An anchor occurs wherever at most K of its positions differ, with no gap.")
  int mismatches;

  @Option(
      names = "--pattern-syntax",
      paramLabel = "SYNTAX",
      order = 12,
      description = "literal (the default), iupac as in GANTC, or prosite as in N-{P}-[ST].")
  Syntax syntax = Syntax.literal;

  @Option(
      names = "--both-strands",
      order = 13,
      description = "A pattern's reverse complement counts as the pattern too.")
  boolean bothStrands;

  @Option(
      names = "--ordered",
      order = 14,
      description = "Required substrings occur in the order given, and so do anchors.")
  boolean ordered;

  @Option(
      names = "--weight",
      paramLabel = "N",
      order = 15,
      description = "Make each required pattern and anchor optional, and worth N symbols.")
  @Nullable Integer weight;

  @Option(
      names = "--pattern-column",
      paramLabel = "NAME|N",
      order = 16,
      description =
          "A column of a table that holds patterns, if that is in doubt. It can be repeated.")
  List<String> columns = new ArrayList<>();

  private void add(ConstraintKind kind, List<String> values, boolean isFile) {
    if (!values.isEmpty()) {
      given.add(new Given(kind, values.get(values.size() - 1), isFile));
    }
  }

  List<Motif> motifs(
      Residue residue,
      List<Entry> inputs,
      BiFunction<String, PatternFile, List<Motif>> fileReader) {
    List<Motif> motifs = new ArrayList<>();
    List<String> chosen = columns.stream().filter(column -> !column.isEmpty()).toList();
    for (Given one : given) {
      Constraint template = template(one.kind());
      if (one.isFile()) {
        motifs.addAll(
            fileReader.apply(one.value(), new PatternFile(template, chosen, residue, inputs)));
      } else if (one.value().isEmpty()) {
        throw new InputException(
            "The pattern of constraint %s is empty: a pattern needs at least one symbol."
                .formatted(motifs.size() + 1));
      } else {
        motifs.add(new Motif(Motif.of(template, one.value(), ""), ""));
      }
    }
    if (mismatches != 0 && given.stream().noneMatch(one -> one.kind() == CONSTRAINT_KIND_ANCHOR)) {
      String unused = "--anchor-mismatches is not used: it is for --anchor and --anchor-file only.";
      Terminal.note(new Note(true, unused, ""));
    }
    return motifs;
  }

  /** What is not asked for stays unset, so that an older server can take the problem. */
  private Constraint template(ConstraintKind kind) {
    Constraint.Builder template = Constraint.newBuilder().setKind(kind).setBothStrands(bothStrands);
    if (syntax != Syntax.literal) {
      template.setSyntax(syntax == Syntax.iupac ? PATTERN_SYNTAX_IUPAC : PATTERN_SYNTAX_PROSITE);
    }
    if (weight != null) {
      if (weight < 0 || weight > clcs.solver.Constraint.MAX_WEIGHT) {
        throw new InputException("--weight is a whole number from 0 to 1000000.");
      }
      template.setWeight(weight);
    }
    if (mismatches < 0) {
      throw new InputException("--anchor-mismatches is a whole number, 0 or more.");
    }
    return template.setMismatches(mismatches).build();
  }
}

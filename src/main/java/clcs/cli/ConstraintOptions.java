package clcs.cli;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING;

import clcs.formats.InputException;
import clcs.formats.read.Motif;
import clcs.v1.ConstraintKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Option;

/**
 * The constraints, numbered in the order of the command line. picocli calls an option's method at
 * each use of it, with all of that option's values so far.
 */
final class ConstraintOptions {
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
      description = "An --include for each line or FASTA record of FILE.")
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

  private void add(ConstraintKind kind, List<String> values, boolean isFile) {
    if (!values.isEmpty()) {
      given.add(new Given(kind, values.get(values.size() - 1), isFile));
    }
  }

  List<Motif> motifs(BiFunction<String, ConstraintKind, List<Motif>> fileReader) {
    List<Motif> motifs = new ArrayList<>();
    for (Given one : given) {
      if (one.isFile()) {
        motifs.addAll(fileReader.apply(one.value(), one.kind()));
      } else if (one.value().isEmpty()) {
        throw new InputException(
            "The pattern of constraint %s is empty: a pattern needs at least one symbol."
                .formatted(motifs.size() + 1));
      } else {
        motifs.add(new Motif(one.kind(), one.value(), ""));
      }
    }
    return motifs;
  }
}

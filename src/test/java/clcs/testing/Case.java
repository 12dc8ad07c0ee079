package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Matrix;
import clcs.solver.Problem;
import clcs.solver.Scoring;
import clcs.solver.Sequence;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A problem and what is known of its optimum.
 *
 * @param length the optimum, which with weights is a score; null if there is no answer, or if only
 *     {@code atLeast} is known
 * @param atLeast the length of a known answer, or {@link #NONE}
 */
public record Case(String name, Problem problem, Integer length, int atLeast) {
  /** Under any score. */
  public static final int NONE = Integer.MIN_VALUE;

  static final Map<String, Constraint.Kind> KINDS =
      Map.of(
          "include", Constraint.Kind.INCLUDE_SUBSTRING,
          "exclude", Constraint.Kind.EXCLUDE_SUBSTRING,
          "include-subsequence", Constraint.Kind.INCLUDE_SUBSEQUENCE,
          "exclude-subsequence", Constraint.Kind.EXCLUDE_SUBSEQUENCE);

  public Case(String name, Problem problem, Integer length) {
    this(name, problem, length, NONE);
  }

  /** The cases of a JSON-lines file. Sequence files are looked for in ../data/seq beside it. */
  public static List<Case> read(Path file) {
    return lines(file).stream()
        .map(line -> parse(JsonParser.parseString(line).getAsJsonObject(), file))
        .toList();
  }

  /** The small cases that were solved by brute force. */
  public static List<Case> edgeCases() {
    return read(Path.of("src/test/resources/edge.jsonl"));
  }

  /** The small cases of anchors, syntax, order and weights that were solved by enumeration. */
  public static List<Case> patternCases() {
    return read(Path.of("src/test/resources/patterns.jsonl"));
  }

  /** Small cases in which a constraint is first broken late, solved by an unpruned DP. */
  public static List<Case> lateCases() {
    return read(Path.of("src/test/resources/late.jsonl"));
  }

  /** The small cases of scores and of anchors with mismatches, solved by an unpruned DP. */
  public static List<Case> scoredCases() {
    return read(Path.of("src/test/resources/scored.jsonl"));
  }

  private static Case parse(JsonObject json, Path file) {
    List<String> options =
        json.has("options")
            ? json.getAsJsonArray("options").asList().stream()
                .map(JsonElement::getAsString)
                .toList()
            : List.of();
    List<Constraint> constraints =
        json.getAsJsonArray("constraints").asList().stream()
            .map(constraint -> constraint(constraint.getAsJsonObject(), options))
            .toList();
    Problem problem =
        new Problem(
            sequence(json, "x", file, options),
            sequence(json, "y", file, options),
            constraints,
            options.contains("--ordered"),
            options.contains("--ambiguous")
                ? Problem.Ambiguity.NUCLEOTIDES
                : Problem.Ambiguity.NONE,
            value(options, "--scoring").map(name -> scoring(name, json, options)));
    JsonElement optimum = json.get(json.has("score") ? "score" : "length");
    return new Case(
        json.get("name").getAsString(),
        problem,
        optimum == null || optimum.isJsonNull() ? null : optimum.getAsInt(),
        json.has("atLeast") ? json.get("atLeast").getAsInt() : NONE);
  }

  /** A matrix other than BLOSUM62 is in the case itself. */
  private static Scoring scoring(String name, JsonObject json, List<String> options) {
    Scoring preset =
        switch (name) {
          case "dna" -> Scoring.dna();
          case "blosum62" -> Scoring.blosum62();
          default -> Scoring.of(new Gson().fromJson(json.get("matrix"), Matrix.class));
        };
    return new Scoring(
        preset.matrix(),
        value(options, "--match").map(Integer::valueOf).orElse(preset.match()),
        value(options, "--mismatch").map(Integer::valueOf).orElse(preset.mismatch()),
        value(options, "--gap-open").map(Integer::valueOf).orElse(preset.gapOpen()),
        value(options, "--gap-extend").map(Integer::valueOf).orElse(preset.gapExtend()),
        Scoring.FreeEnds.valueOf(
            value(options, "--free-ends").orElse("none").toUpperCase(Locale.ROOT)));
  }

  private static Constraint constraint(JsonObject json, List<String> options) {
    String kind = json.get("kind").getAsString();
    String pattern = json.get("pattern").getAsString();
    Constraint constraint;
    if (kind.equals("anchor-at")) {
      int[] at = Arrays.stream(pattern.split("[-:]")).mapToInt(Integer::parseInt).toArray();
      constraint =
          Constraint.anchorAt(new Constraint.Intervals(at[0] - 1, at[1], at[2] - 1, at[3]));
    } else {
      String syntax = own(json, "syntax", options, "--pattern-syntax").orElse("literal");
      constraint =
          (kind.equals("anchor")
                  ? Constraint.anchor(pattern)
                  : new Constraint(KINDS.get(kind), pattern))
              .withSyntax(Constraint.Syntax.valueOf(syntax.toUpperCase(Locale.ROOT)));
      if (json.has("bothStrands")
          ? json.get("bothStrands").getAsBoolean()
          : options.contains("--both-strands")) {
        constraint = constraint.onBothStrands();
      }
      if (constraint.anchored()) {
        String mismatches = own(json, "mismatches", options, "--anchor-mismatches").orElse("0");
        constraint = constraint.withMismatches(Integer.parseInt(mismatches));
      }
    }
    Optional<String> weight = own(json, "weight", options, "--weight");
    return weight.isPresent() && constraint.kind().required()
        ? constraint.withWeight(Integer.parseInt(weight.get()))
        : constraint;
  }

  /** A constraint's own value, or else the case's. */
  private static Optional<String> own(
      JsonObject json, String key, List<String> options, String flag) {
    return json.has(key) ? Optional.of(json.get(key).getAsString()) : value(options, flag);
  }

  private static Optional<String> value(List<String> options, String flag) {
    return options.contains(flag)
        ? Optional.of(options.get(options.indexOf(flag) + 1))
        : Optional.empty();
  }

  private static Sequence sequence(JsonObject json, String key, Path file, List<String> options) {
    if (json.has(key)) {
      return new Sequence.Text(json.get(key).getAsString());
    }
    String header = ">" + value(options, "--" + key + "-record").orElse("");
    return new Sequence.Text(
        lines(file.resolveSibling("../data/seq/" + json.get(key + "File").getAsString())).stream()
            .dropWhile(line -> !line.startsWith(header))
            .skip(1)
            .takeWhile(line -> !line.startsWith(">"))
            .map(line -> line.strip().toUpperCase(Locale.ROOT))
            .collect(Collectors.joining()));
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line that {@link #read} reads this case from. */
  public String toJson() {
    return CaseWriter.line(this);
  }

  @Override
  public String toString() {
    return name;
  }
}

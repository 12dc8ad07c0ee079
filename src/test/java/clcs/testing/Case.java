package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A problem with its known optimum, which is null if it has no answer. */
public record Case(String name, Problem problem, Integer length) {
  private static final Map<String, Constraint.Kind> KINDS =
      Map.of(
          "include", Constraint.Kind.INCLUDE_SUBSTRING,
          "exclude", Constraint.Kind.EXCLUDE_SUBSTRING,
          "include-subsequence", Constraint.Kind.INCLUDE_SUBSEQUENCE,
          "exclude-subsequence", Constraint.Kind.EXCLUDE_SUBSEQUENCE);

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

  private static Case parse(JsonObject json, Path file) {
    List<Constraint> constraints =
        json.getAsJsonArray("constraints").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                c ->
                    new Constraint(
                        KINDS.get(c.get("kind").getAsString()), c.get("pattern").getAsString()))
            .toList();
    return new Case(
        json.get("name").getAsString(),
        new Problem(sequence(json, "x", file), sequence(json, "y", file), constraints),
        json.get("length").isJsonNull() ? null : json.get("length").getAsInt());
  }

  private static String sequence(JsonObject json, String key, Path file) {
    if (json.has(key)) {
      return json.get(key).getAsString();
    }
    return lines(file.resolveSibling("../data/seq/" + json.get(key + "File").getAsString()))
        .stream()
        .filter(line -> !line.startsWith(">"))
        .map(line -> line.strip().toUpperCase(Locale.ROOT))
        .collect(Collectors.joining());
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}

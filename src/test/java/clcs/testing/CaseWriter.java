package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Matrix;
import clcs.solver.Problem;
import clcs.solver.Scoring;
import clcs.solver.Sequence;
import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a case of text as a JSON line, so that a generated one that fails can be kept. */
final class CaseWriter {
  private CaseWriter() {}

  static String line(Case known) {
    Problem problem = known.problem();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", known.name());
    json.put("x", text(problem.x()));
    json.put("y", text(problem.y()));
    json.put("options", options(problem));
    json.put("constraints", problem.constraints().stream().map(CaseWriter::constraint).toList());
    json.put("score", known.length());
    problem
        .scoring()
        .flatMap(Scoring::matrix)
        .filter(matrix -> !matrix.equals(Matrix.blosum62()))
        .ifPresent(matrix -> json.put("matrix", matrix));
    return new GsonBuilder().disableHtmlEscaping().serializeNulls().create().toJson(json);
  }

  private static List<String> options(Problem problem) {
    List<Object> options = new ArrayList<>();
    if (problem.ordered()) {
      options.add("--ordered");
    }
    if (problem.ambiguity() != Problem.Ambiguity.NONE) {
      options.add("--ambiguous");
    }
    if (problem.scoring().isPresent()) {
      Scoring scoring = problem.scoring().get();
      options.addAll(List.of("--scoring", scoring.matrix().map(Matrix::name).orElse("dna")));
      if (scoring.matrix().isEmpty()) {
        options.addAll(List.of("--match", scoring.match(), "--mismatch", scoring.mismatch()));
      }
      options.addAll(List.of("--gap-open", scoring.gapOpen(), "--gap-extend", scoring.gapExtend()));
      if (scoring.freeEnds() != Scoring.FreeEnds.NONE) {
        options.addAll(List.of("--free-ends", scoring.freeEnds()));
      }
    }
    return options.stream().map(CaseWriter::lowerCase).toList();
  }

  private static Map<String, Object> constraint(Constraint constraint) {
    Map<String, Object> json = new LinkedHashMap<>();
    Case.KINDS.forEach(
        (name, kind) -> {
          if (kind == constraint.kind()) {
            json.put("kind", constraint.anchored() ? "anchor" : name);
          }
        });
    json.put("pattern", text(constraint.pattern()));
    if (constraint.intervals().isPresent()) {
      Constraint.Intervals at = constraint.intervals().get();
      json.put("kind", "anchor-at");
      json.put(
          "pattern",
          "%s-%s:%s-%s".formatted(at.xStart() + 1, at.xEnd(), at.yStart() + 1, at.yEnd()));
    }
    if (constraint.syntax() != Constraint.Syntax.LITERAL) {
      json.put("syntax", lowerCase(constraint.syntax()));
    }
    if (constraint.bothStrands()) {
      json.put("bothStrands", true);
    }
    if (constraint.mismatches() > 0) {
      json.put("mismatches", constraint.mismatches());
    }
    constraint.weight().ifPresent(weight -> json.put("weight", weight));
    return json;
  }

  private static String lowerCase(Object value) {
    return value.toString().toLowerCase(Locale.ROOT);
  }

  private static String text(Sequence sequence) {
    return ((Sequence.Text) sequence).value();
  }
}

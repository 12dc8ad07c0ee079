package clcs.bench;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Sequence;
import clcs.solver.WitnessChecker;
import clcs.testing.Case;
import clcs.testing.SharedData;
import java.util.List;
import java.util.Optional;

/** The real workloads if the shared data is present, and otherwise generated ones of like size. */
final class Workloads {
  private Workloads() {}

  /** Those with the given names, or all of them if none is given. */
  static List<Case> named(String... names) {
    return pick(shared("workloads").orElseGet(Workloads::generated), names);
  }

  /** The cases of one of the shared data's files. */
  static Optional<List<Case>> shared(String file) {
    return SharedData.folder().map(folder -> Case.read(folder.resolve("cases/" + file + ".jsonl")));
  }

  static List<Case> needed(String file) {
    return shared(file)
        .orElseThrow(() -> new IllegalStateException("Set CLCS_SHARED_DIR to the shared data."));
  }

  static List<Case> pick(List<Case> all, String... names) {
    List<String> known = all.stream().map(Case::name).toList();
    if (!known.containsAll(List.of(names))) {
      throw new IllegalArgumentException("The workloads are " + String.join(", ", known) + ".");
    }
    return all.stream()
        .filter(c -> names.length == 0 || List.of(names).contains(c.name()))
        .toList();
  }

  /** Their optima are not known beforehand, so the algorithms are checked against each other. */
  private static List<Case> generated() {
    var noCpg = List.of(new Constraint(Constraint.Kind.EXCLUDE_SUBSTRING, "CG"));
    return List.of(
        new Case("related-2k", Shape.related(2_000, 0.2, 3), null),
        new Case("related-16k", Shape.related(16_000, 0.2, 4), null),
        new Case("unrelated-10k", Shape.unrelated(10_000, 8), null),
        new Case("unrelated-10k-no-cpg", Shape.with(Shape.unrelated(10_000, 0), noCpg), null),
        new Case("related-150k", Shape.related(150_000, 0.12, 4), null));
  }

  /** Returns the answer, after checking its witness, and its score if the optimum is known. */
  static Result.Found check(Case workload, Result result) {
    Result.Found found = (Result.Found) result;
    WitnessChecker.fault(workload.problem(), found)
        .ifPresent(fault -> fail(workload + ": " + fault));
    if (found.proven() && found.score() < workload.atLeast()) {
      fail(workload + " is shorter than a known answer");
    }
    Integer optimum = workload.length();
    if (optimum != null && found.proven()) {
      expect(workload + "'s score", found.score(), optimum);
    } else if (optimum != null
        && (found.score() > optimum || found.upperBound().getAsInt() < optimum)) {
      fail(workload + "'s optimum is not between its score and its bound");
    }
    return found;
  }

  static void expect(String what, int actual, int expected) {
    if (actual != expected) {
      fail(what + " is " + actual + ", not " + expected);
    }
  }

  private static void fail(String message) {
    throw new IllegalStateException(message);
  }

  static long cells(Problem problem) {
    return (long) problem.x().length() * problem.y().length();
  }

  static String text(Sequence sequence) {
    return ((Sequence.Text) sequence).value();
  }
}

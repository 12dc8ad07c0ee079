package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Case;
import clcs.testing.Inputs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every algorithm must do. Each solve's witness is checked too. */
class ContractTest {
  /** Raise it for a longer hunt: -Dclcs.seeds=100. */
  private static final int SEEDS = Integer.getInteger("clcs.seeds", 1);

  @ParameterizedTest
  @EnumSource
  void solvesTheEdgeCases(Setup setup) {
    assertThat(Case.edgeCases())
        .hasSize(24)
        .allSatisfy(c -> assertThat(Setup.length(setup.solve(c.problem()))).isEqualTo(c.length()));
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForceOnRequiredSubstrings(Setup setup) {
    for (int seed = 0; seed < 1000 * SEEDS; seed++) {
      agreesWithBruteForce(setup, new Inputs(seed).problem(13, 4, 3, INCLUDE_SUBSTRING));
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForceOnAnyMix(Setup setup) {
    for (int seed = 0; seed < 1000 * SEEDS; seed++) {
      agreesWithBruteForce(
          setup, new Inputs(seed).problem(12, 4, 2 + seed % 3, Constraint.Kind.values()));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*PAPER")
  void agreesWithThePaperOnLongerInputs(Setup setup) {
    for (int seed = 0; seed < 120 * SEEDS; seed++) {
      Inputs inputs = new Inputs(seed);
      Problem problem =
          switch (seed % 3) {
            case 0 -> inputs.problem(200, 4, 14, INCLUDE_SUBSTRING);
            case 1 -> inputs.problem(50, 6, 7, INCLUDE_SUBSTRING);
            default -> inputs.problem(150, 3, 9, Constraint.Kind.values());
          };
      agreesWithThePaper(setup, problem);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*PAPER")
  void agreesWithThePaperOnMotifsAmongRecurringSites(Setup setup) {
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Inputs inputs = new Inputs(seed);
      String x = inputs.text(inputs.between(30, 200), Inputs.DNA);
      String y = inputs.mutated(x, 0.2 * (seed % 4), Inputs.DNA);
      List<Constraint> constraints = inputs.motifs(inputs.text(99, Inputs.DNA), 1 + seed % 2, 6);
      for (int sites = inputs.between(1, 3); sites > 0; sites--) {
        constraints.add(new Constraint(EXCLUDE_SUBSTRING, inputs.piece(x, inputs.between(2, 4))));
      }
      agreesWithThePaper(setup, new Problem(x, y, constraints));
    }
  }

  @ParameterizedTest
  @EnumSource
  void treatsATokenAsOneSymbol(Setup setup) {
    Problem problem =
        new Problem(
            tokens("ab", "c", "", "x", "x", "x"),
            tokens("x", "x", "x", "a", "bc", "ab", ""),
            List.of(new Constraint(INCLUDE_SUBSTRING, tokens("ab", ""))));

    Result.Found found = (Result.Found) setup.solve(problem);

    assertThat(found.lcs()).isEqualTo(tokens("ab", ""));
    assertThat(found.unconstrainedLength()).isEqualTo(3);
    assertThat(found.placements()).containsExactly(new Result.Placement(0, 0, 2, 0, 3, 5, 7));
  }

  private static void agreesWithThePaper(Setup setup, Problem problem) {
    assertThat(Setup.length(setup.solve(problem)))
        .as("%s", problem)
        .isEqualTo(Setup.length(Setup.PAPER.solve(problem)));
  }

  private static void agreesWithBruteForce(Setup setup, Problem problem) {
    Result result = setup.solve(problem);
    assertThat(Setup.length(result)).as("%s", problem).isEqualTo(BruteForce.length(problem));
    if (result instanceof Result.Found found) {
      assertThat(found.unconstrainedLength())
          .isEqualTo(BruteForce.length(new Problem(problem.x(), problem.y(), List.of())));
    }
  }

  private static Sequence tokens(String... values) {
    return new Sequence.Tokens(List.of(values));
  }
}

package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.reference.Reference;
import clcs.testing.Case;
import clcs.testing.Inputs;
import java.util.List;
import org.junit.jupiter.api.Test;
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
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*PAPER")
  void solvesThePatternCases(Setup setup) {
    assertThat(Case.patternCases())
        .hasSize(44)
        .allSatisfy(c -> assertThat(Setup.score(setup.solve(c.problem()))).isEqualTo(c.length()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*PAPER")
  void solvesTheCasesOfScoresAndMismatches(Setup setup) {
    assertThat(Case.scoredCases())
        .hasSize(38)
        .allSatisfy(c -> assertThat(Setup.score(setup.solve(c.problem()))).isEqualTo(c.length()));
  }

  @Test
  void agreesWithEnumerationOnAnyMixOfAnchorsSyntaxOrderWeightsAndAmbiguity() {
    for (int seed = 0; seed < 1500 * SEEDS; seed++) {
      Problem problem = new Inputs(seed).mix(8, 4);
      allAgree(problem, BruteForce.score(problem));
    }
  }

  @Test
  void agreesWithTheReferenceOnLongerMixes() {
    for (int seed = 0; seed < 400 * SEEDS; seed++) {
      Problem problem = new Inputs(seed).mix(20 + seed % 30, 4);
      allAgree(problem, Reference.score(problem));
    }
  }

  /** A repeat that one input has twice gives a second path, far from the plain LCS. */
  @Test
  void agreesWithThePaperWhereRepeatsOfferASecondPath() {
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      Inputs inputs = new Inputs(seed);
      String unit = inputs.text(inputs.between(30, 70), Inputs.DNA);
      String variant = inputs.mutated(unit, 0.15, Inputs.DNA);
      String flank = inputs.text(20, Inputs.DNA);
      List<Constraint> constraints = inputs.motifs(variant, 2 + seed % 2, 9);
      constraints.add(new Constraint(EXCLUDE_SUBSTRING, inputs.piece(unit, 5)));
      agreeWithThePaper(
          new Problem(
              flank + unit + variant, flank + inputs.mutated(unit, 0.05, Inputs.DNA), constraints));
    }
  }

  /** Tiles of one stretch overlap, and its variants compete for the same place. */
  @Test
  void agreesWithThePaperOnOverlappingAndCompetingMotifs() {
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      Inputs inputs = new Inputs(seed);
      String x = inputs.text(inputs.between(60, 140), Inputs.DNA);
      String stretch = inputs.mutated(inputs.piece(x, 20), 0.1, Inputs.DNA) + "ACGTACGT";
      List<Constraint> constraints = inputs.motifs(stretch, 3, inputs.between(6, 10));
      constraints.addAll(inputs.motifs(inputs.mutated(stretch, 0.2, Inputs.DNA) + "TTGCA", 2, 7));
      agreeWithThePaper(new Problem(x, inputs.mutated(x, 0.15, Inputs.DNA), constraints));
    }
  }

  private static void agreeWithThePaper(Problem problem) {
    allAgree(problem, Setup.score(Setup.PAPER.solve(problem)));
  }

  private static void allAgree(Problem problem, Integer score) {
    for (Setup setup :
        List.of(Setup.AUTO, Setup.NARROW_PRICES, Setup.IMPATIENT_PRICES, Setup.AUTOMATON)) {
      assertThat(Setup.score(setup.solve(problem))).as("%s on %s", setup, problem).isEqualTo(score);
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
    assertThat(Setup.length(result)).as("%s", problem).isEqualTo(BruteForce.score(problem));
    if (result instanceof Result.Found found) {
      assertThat(found.unconstrainedLength())
          .isEqualTo(BruteForce.score(new Problem(problem.x(), problem.y(), List.of())));
    }
  }

  private static Sequence tokens(String... values) {
    return new Sequence.Tokens(List.of(values));
  }
}

package clcs.solver;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.kernel.ScalarKernel;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sizes that brute force cannot reach, checked against a textbook DP or by construction. */
class LargeInputTest {
  private static final long MEBIBYTE = 1 << 20;

  @Test
  void thePlainLengthMatchesTheTextbookDpOnManyShapes() {
    for (int seed = 0; seed < 40; seed++) {
      Inputs inputs = new Inputs(seed);
      // Every other alphabet has a long tail of symbols too rare for a mask.
      String symbols = seed % 2 == 0 ? DNA : DNA.repeat(600) + hanCharacters(seed * 40);
      String x = inputs.text(inputs.between(2_000, 5_000), symbols);
      int cut = inputs.between(0, x.length());
      String y =
          switch (seed % 5) {
            case 0 -> inputs.text(inputs.between(1, 5_000), symbols);
            case 1 -> inputs.mutated(x.substring(cut) + x.substring(0, cut), 0.1, symbols);
            case 2 -> inputs.mutated(x.substring(cut), 0.1, symbols);
            default -> inputs.mutated(x, 0.001 * seed, symbols);
          };
      Problem problem = new Problem(x, y, List.of());

      assertThat(List.of(Setup.AUTO, Setup.NARROW_PRICES))
          .extracting(setup -> Setup.length(setup.solve(problem)))
          .containsOnly(textbookLength(x, y));
    }
  }

  @Test
  void everyEngineAgreesOnThousandsOfSymbols() {
    for (int seed = 0; seed < 6; seed++) {
      Inputs inputs = new Inputs(seed);
      String x = inputs.text(2_500, DNA);
      String y = seed % 2 == 0 ? inputs.mutated(x, 0.2, DNA) : inputs.text(2_000, DNA);
      Problem problem = new Problem(x, y, inputs.motifs(x, 2 + seed / 2, 9));

      assertThat(List.of(Setup.AUTO, Setup.NARROW_PRICES, Setup.IMPATIENT_PRICES))
          .extracting(setup -> Setup.length(setup.solve(problem)))
          .containsOnly(Setup.length(Setup.AUTOMATON.solve(problem)));
    }
  }

  @Test
  void lengthsPastSixteenBitsDoNotWrap() {
    String half = new Inputs(1).text(70_000, DNA);
    String x = half + "KxL" + half + "MxxN" + half;
    var first = new Constraint(INCLUDE_SUBSTRING, "KL");
    var second = new Constraint(INCLUDE_SUBSTRING, "MN");
    var third = new Constraint(EXCLUDE_SUBSTRING, "N" + half.substring(0, 1));

    assertThat(Setup.length(Setup.AUTO.solve(new Problem(x, x, List.of(first, second)))))
        .isEqualTo(x.length() - 3);
    assertThat(Setup.length(Setup.AUTO.solve(new Problem(x, x, List.of(first, third)))))
        .isEqualTo(x.length() - 2);
  }

  @Test
  void fortyMotifsThatEachCostASymbolFitASmallBudget() {
    Inputs inputs = new Inputs(2);
    StringBuilder x = new StringBuilder();
    List<Constraint> motifs = new ArrayList<>();
    for (int motif = 0; motif < 40; motif++) {
      String left = inputs.text(12, DNA);
      String right = inputs.text(12, DNA);
      x.append(inputs.text(100, DNA)).append(left).append('x').append(right);
      motifs.add(new Constraint(INCLUDE_SUBSTRING, left + right));
    }
    Problem problem = new Problem(x.toString(), x.toString(), motifs);

    assertThat(Setup.length(within(32 * MEBIBYTE, problem))).isEqualTo(x.length() - 40);
  }

  @Test
  void aThousandConstraintsThatEachCostASymbolAreProvenInAnyOrderOrInTheirOwn() {
    Inputs inputs = new Inputs(7);
    StringBuilder x = new StringBuilder();
    List<Constraint> constraints = new ArrayList<>();
    while (constraints.size() < 1_000) {
      String left = inputs.text(8, Inputs.PROTEIN);
      String right = inputs.text(8, Inputs.PROTEIN);
      x.append(left).append('-').append(right);
      constraints.add(
          constraints.size() % 5 == 0
              ? new Constraint(EXCLUDE_SUBSTRING, left.substring(2) + '-' + right.substring(0, 6))
              : new Constraint(INCLUDE_SUBSTRING, left + right));
    }
    var input = new Sequence.Text(x.toString());

    for (boolean ordered : new boolean[] {false, true}) {
      var problem = new Problem(input, input, constraints, ordered, Problem.Ambiguity.NONE);
      assertThat(Setup.length(Setup.AUTO.solve(problem))).isEqualTo(x.length() - 1_000);
    }
  }

  @Test
  void memoryDoesNotGrowAsAlphabetTimesLength() {
    List<String> x = IntStream.range(0, 100_000).mapToObj(line -> "line " + line).toList();
    List<String> y =
        IntStream.range(0, 100_000).mapToObj(n -> n % 100 == 7 ? "new " + n : x.get(n)).toList();
    List<String> moved = new ArrayList<>(y);
    moved.add(moved.remove(0));
    Problem problem = new Problem(new Sequence.Tokens(x), new Sequence.Tokens(moved), List.of());

    assertThat(Setup.length(within(Solver.typicalMemory(100_000, 100_000), problem)))
        .isEqualTo(98_999);
  }

  @Test
  void aShortSequenceAgainstAVeryLongOneNeedsOnlyItsPrefix() {
    String x = "ACGAT".repeat(15);
    Problem problem =
        new Problem(
            x,
            new Inputs(3).text(2_000_000, DNA),
            List.of(new Constraint(EXCLUDE_SUBSTRING, "GA")));

    assertThat(Setup.length(within(16 * MEBIBYTE, problem))).isEqualTo(60);
  }

  @Test
  void motifsThatFitOnlySinglyAreRefutedWithoutASearch() {
    String middle = new Inputs(4).text(20_000, DNA);
    Problem problem =
        new Problem(
            "KL" + middle + "MN",
            "MN" + middle + "KL",
            List.of(
                new Constraint(INCLUDE_SUBSTRING, "KL"), new Constraint(INCLUDE_SUBSTRING, "MN")));

    Result result = Setup.AUTO.solve(problem);

    assertThat(result).isInstanceOf(Result.Infeasible.class);
    assertThat(result.statistics().passes()).isZero();
  }

  @Test
  void aForbiddenSymbolNeedsNoSearch() {
    String half = new Inputs(5).text(20_000, DNA);
    String x = half + "N".repeat(10_000) + half;

    var found =
        (Result.Found)
            Setup.AUTO.solve(new Problem(x, x, List.of(new Constraint(EXCLUDE_SUBSTRING, "N"))));

    assertThat(found.lcs()).isEqualTo(new Sequence.Text(half + half));
    assertThat(found.unconstrainedLength()).isEqualTo(x.length());
    assertThat(found.statistics().passes()).isZero();
  }

  /** Pricing would pay the motifs' large cost at each of their hundreds of occurrences. */
  @Test
  void commonMotifsThatForceADetourDoNotUpsetThePricing() {
    Inputs inputs = new Inputs(6);
    String plain = inputs.text(2_000, "abcd");
    String bases = inputs.text(600, DNA);
    Problem problem =
        new Problem(
            plain + bases,
            bases + plain,
            List.of(
                new Constraint(INCLUDE_SUBSTRING, inputs.piece(bases, 3)),
                new Constraint(INCLUDE_SUBSTRING, inputs.piece(bases, 4))));

    assertThat(List.of(Setup.AUTO, Setup.NARROW_PRICES, Setup.IMPATIENT_PRICES))
        .extracting(setup -> Setup.length(setup.solve(problem)))
        .containsOnly(bases.length());
  }

  private static Result within(long bytes, Problem problem) {
    return Setup.AUTO.solve(problem, new Solver().memoryBudget(bytes), ScalarKernel.INSTANCE);
  }

  private static String hanCharacters(int count) {
    return new String(IntStream.range(0x4E00, 0x4E00 + count).toArray(), 0, count);
  }

  private static int textbookLength(String x, String y) {
    int[] row = new int[y.length() + 1];
    for (int i = 0; i < x.length(); i++) {
      int diagonal = 0;
      for (int j = 1; j < row.length; j++) {
        int up = row[j];
        row[j] = x.charAt(i) == y.charAt(j - 1) ? diagonal + 1 : Math.max(up, row[j - 1]);
        diagonal = up;
      }
    }
    return row[y.length()];
  }
}

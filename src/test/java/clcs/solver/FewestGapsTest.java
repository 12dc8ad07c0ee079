package clcs.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Result.Run;
import clcs.testing.Inputs;
import clcs.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which of an answer's witnesses a result has. */
class FewestGapsTest {
  /** In a cost, one of what counts first outweighs any number of what counts second. */
  private static final int FIRST = 10_000;

  private static Result.Found solve(Problem problem) {
    return (Result.Found) Setup.AUTO.solve(problem);
  }

  private static List<Run> witness(String x, String y, Constraint... constraints) {
    return solve(new Problem(x, y, List.of(constraints))).witness();
  }

  private static List<Run> diff(String x, String y) {
    return solve(new Problem(words(x), words(y), List.of())).witness();
  }

  private static Sequence words(String text) {
    return new Sequence.Tokens(Arrays.stream(text.split(" ", -1)).toList());
  }

  @Test
  void aSubstitutionIsNotTwoGaps() {
    assertThat(witness("CCTGTTTTACAGG", "CCTGTCTTACAGG"))
        .containsExactly(new Run(0, 0, 5), new Run(6, 6, 7));
  }

  @Test
  void loneSubstitutionsInRepetitiveDnaAreNoGaps() {
    for (int seed = 0; seed < 5; seed++) {
      Inputs inputs = new Inputs(seed);
      String runs = "A".repeat(700) + "C".repeat(90);
      assertPlantedSubstitutionsAreNoGaps(inputs.text(20_000, "AAAATTTCG") + runs + runs, inputs);
    }
  }

  @Test
  void loneSubstitutionsInSarsCov2AreNoGaps() throws IOException {
    String genome =
        Files.readAllLines(SharedData.file("data/seq/sars2.fa"), UTF_8).stream()
            .skip(1)
            .collect(Collectors.joining());
    for (int seed = 0; seed < 5; seed++) {
      assertPlantedSubstitutionsAreNoGaps(genome, new Inputs(seed));
    }
  }

  private static void assertPlantedSubstitutionsAreNoGaps(String x, Inputs inputs) {
    char[] y = x.toCharArray();
    int step = y.length / 100;
    for (int block = 0; block < 100; block++) {
      int at = block * step + inputs.between(20, step - 20);
      y[at] = inputs.text(1, Inputs.DNA.replace(x.substring(at, at + 1), "")).charAt(0);
    }
    List<Constraint> anchors = new ArrayList<>();
    while (anchors.size() < 10) {
      anchors.add(
          Constraint.anchor(inputs.piece(x.substring(0, 19_000), 30))
              .withMismatches(1)
              .withWeight(1));
    }
    for (List<Constraint> constraints : List.of(List.<Constraint>of(), anchors)) {
      Result.Found found = solve(new Problem(x, new String(y), constraints));

      assertThat(found.lcs().length()).isEqualTo(y.length - 100);
      assertThat(found.witness()).hasSize(101).allMatch(run -> run.xStart() == run.yStart());
    }
  }

  @Test
  void aLongInsertionIsOneGap() {
    Inputs inputs = new Inputs(1);
    String head = inputs.text(3000, Inputs.DNA);
    String tail = inputs.text(3000, Inputs.DNA);
    String longer = head + inputs.text(5000, Inputs.DNA) + tail;

    assertThat(witness(longer, head + tail)).hasSize(2);
    assertThat(witness(head + tail, longer)).hasSize(2);
  }

  @Test
  void anInputThatTheOtherHoldsUnbrokenIsOneRun() {
    String genome = new Inputs(2).text(20_000, Inputs.DNA);

    assertThat(witness(genome.substring(12_000, 13_000), genome))
        .containsExactly(new Run(0, 12_000, 1000));
  }

  @Test
  void aGapInTextGoesEarly() {
    assertThat(witness("GCAAAATG", "GCAAATG")).containsExactly(new Run(0, 0, 2), new Run(3, 2, 5));
  }

  @Test
  void aDiffAddsAWholeFunctionAfterTheOneBefore() {
    assertThat(diff("f { a } end", "f { a } g { b } end"))
        .containsExactly(new Run(0, 0, 4), new Run(4, 8, 1));
    assertThat(diff("f { a } _ h { c }", "f { a } _ g { b } _ i { d } _ h { c }"))
        .containsExactly(new Run(0, 0, 5), new Run(5, 15, 4));
  }

  @Test
  void noWitnessOfTheSameAnswerAndAnchorsIsBetter() {
    for (int seed = 0; seed < 900; seed++) {
      Inputs inputs = new Inputs(seed);
      Problem text =
          seed % 3 == 0 ? inputs.mix(14, 3) : inputs.problem(24, 1, 3, Constraint.Kind.values());
      Problem problem =
          seed % 3 == 1 ? new Problem(tokens(text.x()), tokens(text.y()), List.of()) : text;
      if (Setup.AUTO.solve(problem) instanceof Result.Found found
          // One that weighs nothing can be met by chance, after the witness has moved.
          && problem.constraints().stream()
              .noneMatch(c -> c.anchored() && c.weight().orElse(1) == 0)) {
        var all = new Witnesses(problem, found);

        assertThat(all.costOfResult()).as("seed %s", seed).isEqualTo(all.least(0, 0, 0));
      }
    }
  }

  private static Sequence tokens(Sequence text) {
    return new Sequence.Tokens(symbols(text));
  }

  private static List<String> symbols(Sequence sequence) {
    return sequence instanceof Sequence.Tokens tokens
        ? tokens.values()
        : ((Sequence.Text) sequence).value().codePoints().mapToObj(Character::toString).toList();
  }

  /** Tries every witness of an answer that has as many symbols before each anchor's corner. */
  private static final class Witnesses {
    private record Corner(int z, int x, int y) {}

    private final List<String> x;
    private final List<String> y;
    private final List<String> z;
    private final Map<Integer, String> codes;
    private final boolean diff;
    private final List<Run> result;
    private final List<Corner> corners = new ArrayList<>();
    private final Map<Corner, Long> known = new HashMap<>();

    Witnesses(Problem problem, Result.Found found) {
      x = symbols(problem.x());
      y = symbols(problem.y());
      z = symbols(found.lcs());
      codes = Codes.of(problem.ambiguity(), false);
      diff = problem.x() instanceof Sequence.Tokens;
      result = found.witness();
      for (Result.Placement at : found.placements()) {
        if (problem.constraints().get(at.constraintIndex()).anchored()) {
          corners.add(new Corner(at.zStart(), at.xStart(), at.yStart()));
          corners.add(new Corner(at.zEnd(), at.xEnd(), at.yEnd()));
        }
      }
      corners.sort(Comparator.comparingInt(Corner::x).thenComparingInt(Corner::y));
    }

    long costOfResult() {
      long cost = 0;
      int k = 0;
      int i = 0;
      int j = 0;
      for (Run run : result) {
        for (int at = 0; at < run.length(); at++) {
          cost += step(k++, i, j, run.xStart() + at, run.yStart() + at);
          i = run.xStart() + at + 1;
          j = run.yStart() + at + 1;
        }
      }
      return cost + step(k, i, j, x.size(), y.size());
    }

    /** The least cost of the symbols from k on, from offsets i and j on. */
    long least(int k, int i, int j) {
      if (k == z.size()) {
        return step(k, i, j, x.size(), y.size());
      }
      Long least = known.get(new Corner(k, i, j));
      if (least == null) {
        least = (long) Integer.MAX_VALUE;
        for (int row = i; row < x.size(); row++) {
          for (int column = j; column < y.size() && holds(x.get(row), z.get(k)); column++) {
            if (holds(y.get(column), z.get(k))) {
              least =
                  Math.min(least, step(k, i, j, row, column) + least(k + 1, row + 1, column + 1));
            }
          }
        }
        known.put(new Corner(k, i, j), least);
      }
      return least;
    }

    private boolean holds(String letter, String symbol) {
      return codes.getOrDefault(letter.codePointAt(0), letter).contains(symbol);
    }

    /** The cost of the way to symbol k, through the corners that come before it. */
    private long step(int k, int fromX, int fromY, int toX, int toY) {
      long cost = 0;
      Corner last = new Corner(k, fromX, fromY);
      List<Corner> stops = new ArrayList<>(corners.stream().filter(at -> at.z == k).toList());
      stops.add(new Corner(k, toX, toY));
      for (Corner stop : stops) {
        int down = stop.x - last.x;
        int right = stop.y - last.y;
        if (down < 0 || right < 0) {
          return Integer.MAX_VALUE;
        }
        int breaks = down + right > 0 ? 1 : 0;
        int gaps = down != right ? 1 : 0;
        cost += diff ? FIRST * breaks + gaps : FIRST * gaps + breaks;
        last = stop;
      }
      return cost;
    }
  }
}

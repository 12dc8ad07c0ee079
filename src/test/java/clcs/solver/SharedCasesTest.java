package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Case;
import clcs.testing.ProteinPair;
import clcs.testing.SharedData;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Real genomes and published instances. */
class SharedCasesTest {
  /** Its motifs crowd each other, so that no answer is proven. */
  private static final String CROWDED = "artic-sars1";

  @TestFactory
  Stream<DynamicTest> theWorkloadsGiveTheirOptima() {
    return each("workloads", known -> true, SharedCasesTest::isProvenInAWorkersFirstBudget);
  }

  @TestFactory
  Stream<DynamicTest> thePublishedInstancesGiveTheirOptima() {
    return each("published", known -> true, SharedCasesTest::isProvenInAWorkersFirstBudget);
  }

  @TestFactory
  Stream<DynamicTest> manyConstraintsAreProven() {
    return each(
        "many", known -> !known.name().equals(CROWDED), known -> isProven(known, new Solver()));
  }

  @TestFactory
  Stream<DynamicTest> patternsOnRealSequencesGiveTheirOptima() {
    return each(
        "patterns",
        known -> known.problem().x().length() > 100,
        known -> isProven(known, new Solver()));
  }

  @TestFactory
  Stream<DynamicTest> openInstancesAreProvenOrReachTheirKnownAnswers() {
    return each(
        "open",
        known -> known.length() != null || known.atLeast() > 0,
        SharedCasesTest::isProvenOrReached);
  }

  @TestFactory
  Stream<DynamicTest> scoresAndMismatchesOnRealSequencesGiveTheirOptima() {
    return each(
        "scored",
        known -> known.problem().x().length() > 1000,
        SharedCasesTest::isProvenInAWorkersFirstBudget);
  }

  @Test
  void referenceProteinsGiveTheirBlosum62Scores() throws IOException {
    assertThat(ProteinPair.read(SharedData.file(ProteinPair.FILE)))
        .hasSize(250)
        .allSatisfy(pair -> isProven(new Case("", pair.problem(), pair.score()), new Solver()));
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> codesStrandsAndHeavyWeightsGiveTheirOptima() {
    // The last 0.2% of an open case's known answer takes minutes.
    return each(
        "cliffs",
        known -> true,
        known -> {
          if (known.length() == null) {
            reaches(known, known.atLeast() - known.atLeast() / 500);
          } else {
            isProven(known, new Solver());
          }
        });
  }

  @Test
  void crowdedPrimersGetAGoodAnswer() {
    reaches(named("many", CROWDED), 21_400);
  }

  @Test
  void oneSpikeMotifCostsFortyAlone() {
    assertThat(new Solver().explain(true).solve(named("workloads", "spike").problem()).costs())
        .containsExactly(OptionalInt.of(0), OptionalInt.of(40), OptionalInt.of(0));
  }

  private static Stream<Case> read(String file) {
    return Case.read(SharedData.file("cases/" + file + ".jsonl")).stream();
  }

  private static Case named(String file, String name) {
    return read(file).filter(known -> known.name().equals(name)).findFirst().orElseThrow();
  }

  private static Stream<DynamicTest> each(
      String file, Predicate<Case> wanted, ThrowingConsumer<Case> test) {
    Stream<Case> cases = read(file).filter(wanted);
    Solver.warmUp();
    return DynamicTest.stream(cases, Case::name, test);
  }

  private static void isProvenInAWorkersFirstBudget(Case known) {
    Problem problem = known.problem();
    isProven(
        known,
        new Solver()
            .memoryBudget(Solver.typicalMemory(problem.x().length(), problem.y().length())));
  }

  private static void isProvenOrReached(Case known) {
    if (known.length() == null) {
      reaches(known, known.atLeast());
    } else {
      isProven(known, new Solver());
    }
  }

  private static void isProven(Case known, Solver solver) {
    Result.Found found = (Result.Found) solver.solve(known.problem());

    assertThat(found.score()).isGreaterThanOrEqualTo(known.atLeast());
    assertThat(known.length()).isIn(null, found.score());
    assertThat(WitnessChecker.fault(known.problem(), found)).isEmpty();
  }

  private static void reaches(Case known, int length) {
    Solver solver =
        new Solver().bestEffort(true).listener(progress -> progress.lowerBound() < length);

    Result.Found best = (Result.Found) solver.solve(known.problem());

    assertThat(best.score()).isGreaterThanOrEqualTo(length);
    assertThat(WitnessChecker.fault(known.problem(), best)).isEmpty();
  }
}

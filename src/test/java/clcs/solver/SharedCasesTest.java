package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Case;
import clcs.testing.SharedData;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real genomes and published instances. Each must fit the memory that a worker first grants. */
class SharedCasesTest {
  @TestFactory
  Stream<DynamicTest> theWorkloadsGiveTheirOptima() {
    return solveAll("cases/workloads.jsonl");
  }

  @TestFactory
  Stream<DynamicTest> thePublishedInstancesGiveTheirOptima() {
    return solveAll("cases/published.jsonl");
  }

  private static Stream<DynamicTest> solveAll(String file) {
    Solver.warmUp();
    return DynamicTest.stream(
        Case.read(SharedData.file(file)).stream(),
        Case::name,
        known -> {
          Problem problem = known.problem();
          long budget = Solver.typicalMemory(problem.x().length(), problem.y().length());
          Result.Found found = (Result.Found) new Solver().memoryBudget(budget).solve(problem);

          assertThat(found.lcs().length()).isEqualTo(known.length());
          assertThat(WitnessChecker.fault(problem, found)).isEmpty();
        });
  }
}

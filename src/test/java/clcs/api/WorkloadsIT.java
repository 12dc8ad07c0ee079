package clcs.api;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.WitnessChecker;
import clcs.testing.Calls;
import clcs.testing.Case;
import clcs.testing.Requests;
import clcs.testing.SharedData;
import clcs.testing.TestServer;
import clcs.v1.Result;
import clcs.wire.Messages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real genomes and proteins through the service, in a heap of 1 GiB. */
class WorkloadsIT {
  @ParameterizedTest
  @ValueSource(strings = {"spike", "corona", "titin", "random-d4", "mpox"})
  void aWorkloadGivesItsKnownOptimum(String name) {
    Case workload =
        Case.read(SharedData.file("cases/workloads.jsonl")).stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow();
    Result result = Calls.to(TestServer.shared()).solve(Requests.of(workload.problem()));

    assertThat(result.getLength()).isEqualTo(workload.length());
    assertThat(WitnessChecker.fault(workload.problem(), Messages.toSolver(result))).isEmpty();
  }
}

package clcs.bench;

import static clcs.bench.Measure.time;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Close relatives with four motifs and with none, against BiWFA's indel mode with none. */
final class PeerTable {
  private PeerTable() {}

  public static void main(String[] names) throws IOException {
    if (!Peers.build()) {
      return;
    }
    List<Case> all = new ArrayList<>();
    all.add(new Case("close-1m", Shape.close(1_000_000), null));
    all.add(new Case("close-10m", Shape.close(10_000_000), null));
    Workloads.shared("many").ifPresent(many -> all.addAll(Workloads.pick(many, "megabase-d4")));
    Workloads.shared("workloads").ifPresent(few -> all.addAll(Workloads.pick(few, "mpox")));
    Solver.warmUp();
    Measure.header(
        "Workload", "BiWFA", "clcs, plain", "Plain / BiWFA", "4 motifs", "4 motifs / BiWFA");
    for (Case workload : Workloads.pick(all, names)) {
      Problem problem = workload.problem();
      Result.Found found = Workloads.check(workload, new Solver().solve(problem));
      double peer = Peers.millis("lcs", problem, found.unconstrainedLength());
      double plain = Measure.warmMillis(new Problem(problem.x(), problem.y(), List.of()));
      double own = Measure.warmMillis(problem);
      Measure.row(
          workload,
          time(peer),
          time(plain),
          Measure.number(plain / peer),
          time(own),
          Measure.number(own / peer));
    }
  }
}

package clcs.bench;

import static clcs.bench.Measure.number;
import static clcs.bench.Measure.time;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.Solver;
import clcs.testing.Case;
import clcs.testing.ProteinPair;
import clcs.testing.SharedData;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Scored alignments against BiWFA and parasail, and how many reference pairs they find. */
final class ScoredTable {
  private static final double DISTANT = 0.3;

  private ScoredTable() {}

  public static void main(String[] names) throws IOException {
    List<Case> all =
        Workloads.needed("scored").stream()
            .filter(c -> c.problem().x().length() > 1000 && c.problem().scoring().isPresent())
            .toList();
    Solver.warmUp();
    if (Peers.build()) {
      Measure.header("Workload", "Score", "Time", "Against", "Its time", "Ratio");
      for (Case workload : Workloads.pick(all, names)) {
        row(workload);
      }
      System.out.println();
    }
    if (names.length == 0) {
      accuracy(ProteinPair.read(SharedData.file(ProteinPair.FILE)));
    }
  }

  private static void row(Case workload) throws IOException {
    Problem problem = workload.problem();
    int score = Workloads.check(workload, new Solver().solve(problem)).score();
    double own = Measure.warmMillis(problem);
    String against;
    double other;
    if (!problem.constraints().isEmpty()) {
      against = "no anchors";
      Problem plain = new Problem(problem.x(), problem.y(), List.of());
      other = Measure.warmMillis(plain.withScoring(problem.scoring().orElseThrow()));
    } else {
      boolean protein = problem.scoring().orElseThrow().matrix().isPresent();
      against = protein ? "parasail" : "BiWFA";
      other = Peers.millis(protein ? "blosum62" : "dna", problem, score);
    }
    Measure.row(
        workload, Measure.count(score), time(own), against, time(other), number(own / other));
  }

  private static void accuracy(List<ProteinPair> pairs) {
    Measure.columns("Objective", "All pairs", "Under 30% identity");
    row("LCS", pairs, pair -> new Problem(pair.problem().x(), pair.problem().y(), List.of()));
    row("BLOSUM62", pairs, ProteinPair::problem);
    row("BLOSUM62, three true anchors", pairs, ScoredTable::anchored);
  }

  /** One reference pair from the middle of each third is given. */
  private static Problem anchored(ProteinPair pair) {
    List<Constraint.Intervals> core = pair.corePairs();
    List<Constraint> anchors =
        List.of(1, 3, 5).stream()
            .filter(sixth -> !core.isEmpty())
            .map(sixth -> Constraint.anchorAt(core.get(sixth * core.size() / 6)))
            .toList();
    Problem free = pair.problem();
    return new Problem(free.x(), free.y(), anchors).withScoring(free.scoring().orElseThrow());
  }

  private static void row(String name, List<ProteinPair> all, Function<ProteinPair, Problem> pose) {
    List<ProteinPair> distant = all.stream().filter(pair -> pair.identity() < DISTANT).toList();
    Measure.row(name, share(all, pose), share(distant, pose));
  }

  /** The mean, over the pairs of proteins, of the share of their core pairs that is found. */
  private static String share(List<ProteinPair> pairs, Function<ProteinPair, Problem> pose) {
    double sum = 0;
    for (ProteinPair pair : pairs) {
      Result.Found found = (Result.Found) new Solver().solve(pose.apply(pair));
      List<Result.Run> runs =
          found.alignment().map(Result.Alignment::pairs).orElse(found.witness());
      List<Constraint.Intervals> core = pair.corePairs();
      sum += core.stream().filter(at -> has(runs, at)).count() / (double) core.size();
    }
    return Math.round(100 * sum / pairs.size()) + "%";
  }

  private static boolean has(List<Result.Run> runs, Constraint.Intervals at) {
    return runs.stream()
        .filter(run -> at.xStart() - run.xStart() == at.yStart() - run.yStart())
        .anyMatch(run -> run.xStart() <= at.xStart() && at.xStart() < run.xStart() + run.length());
  }
}

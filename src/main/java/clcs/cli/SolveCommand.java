package clcs.cli;

import clcs.cli.Converters.Size;
import clcs.formats.InputException;
import clcs.solver.Result.Found;
import clcs.solver.Solver;
import clcs.solver.SolverException;
import clcs.solver.WitnessChecker;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import clcs.wire.Messages;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    sortOptions = false,
    customSynopsis = "clcs solve X Y [CONSTRAINTS] [OPTIONS]",
    description = "Solve in this process, with no server and no database.",
    footer = {
      "",
      "Examples:",
      "  clcs solve --literal GATTACA TAGCATA --include TAC",
      "  clcs solve x.fa y.gb.gz --exclude-file sites.fa --format alignment",
      "  clcs solve proteins.fa --all-pairs > table.tsv",
      "  clcs solve old.txt new.txt --unit line --format diff"
    })
final class SolveCommand implements Callable<Integer> {
  /** The inputs and the result need the rest of the heap. */
  private static final double LARGEST_SHARE_OF_HEAP = 0.75;

  @Mixin ProblemOptions options = new ProblemOptions();
  @Mixin ProgressDisplay display = new ProgressDisplay();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 32,
      description = "The most threads to use. The default is one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory-budget",
      paramLabel = "SIZE",
      order = 33,
      description =
          "Fail rather than use more, such as 512m or 2g. The default is 60%% of the heap.")
  @Nullable Size memoryBudget;

  @Override
  public Integer call() {
    Solver solver = solver();
    if (options.allPairs) {
      return solveAll(solver, options.pairs());
    }
    Problem problem = options.problem();
    Result result;
    try (ProgressPoller poller = new ProgressPoller(display)) {
      result = solve(poller.attachTo(solver), problem);
    }
    return options.output.print(problem, result);
  }

  private int solveAll(Solver solver, Pairs pairs) {
    PairTable table = new PairTable(pairs.count(), display);
    pairs.forEach(
        pair -> {
          Problem problem = pairs.problem(pair);
          PairTable.Inputs inputs = new PairTable.Inputs(problem);
          try {
            table.decided(inputs, "", solve(solver, problem));
          } catch (SolverException e) {
            table.failed(inputs, "", Objects.toString(e.getMessage()));
          }
        });
    Terminal.clearStatus();
    return table.exitStatus();
  }

  private static Result solve(Solver solver, Problem message) {
    Limits.fromEnvironment().check(message);
    clcs.solver.Problem problem = Messages.toSolver(message);
    clcs.solver.Result result = solver.solve(problem);
    if (result instanceof Found found) {
      WitnessChecker.fault(problem, found)
          .ifPresent(
              fault -> {
                throw new Failure(
                    "The solver's answer failed its check, and is withheld. " + fault);
              });
    }
    return Messages.toMessage(result);
  }

  private Solver solver() {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1.");
    }
    Solver solver = new Solver().algorithm(Messages.toSolver(options.algorithm())).threads(threads);
    options.timeout().ifPresent(solver::timeout);
    if (memoryBudget != null) {
      if (memoryBudget.bytes() > LARGEST_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
        throw new InputException(
            "--memory-budget can be at most three quarters of the Java heap.", Errors.heapHint());
      }
      solver.memoryBudget(memoryBudget.bytes());
    }
    return solver;
  }
}

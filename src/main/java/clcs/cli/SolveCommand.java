package clcs.cli;

import clcs.cli.Converters.Size;
import clcs.formats.InputException;
import clcs.formats.write.OutputFormat;
import clcs.v1.Problem;
import clcs.v1.Result;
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
      "  clcs solve x.fa y.fa --anchor-file primers.tsv --both-strands --weight 1",
      "  clcs solve variant.fa reference.fa --scoring dna --format vcf",
      "  clcs solve proteins.fa --all-pairs > table.tsv",
      "  clcs solve old.txt new.txt --unit line --format diff"
    })
final class SolveCommand implements Callable<Integer> {
  /** The inputs and the result need the rest of the heap. */
  private static final double LARGEST_SHARE_OF_HEAP = 0.75;

  private static final double USUAL_SHARE_OF_HEAP = 0.6;

  @Mixin ProblemOptions options = new ProblemOptions();
  @Mixin ProgressDisplay display = new ProgressDisplay();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 38,
      description = "The most threads to use. The default is one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory-budget",
      paramLabel = "SIZE",
      order = 39,
      description =
          "Fail rather than use more, such as 512m or 2g. The default is 60%% of the heap.")
  @Nullable Size memoryBudget;

  @Option(
      names = "--verbose",
      order = 40,
      description = "Log each round's bound and best answer to standard error.")
  boolean verbose;

  @Override
  public Integer call() {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1.");
    }
    if (verbose && options.allPairs) {
      throw new InputException(
          "--verbose follows one solve, so it cannot be used with --all-pairs.");
    }
    LocalSolver solver = new LocalSolver(options, threads, memoryBudget());
    if (options.allPairs) {
      Pairs pairs = options.pairs();
      PairReport report = new PairReport(options.output.pairFormat(), pairs, display);
      new PairSolver(solver, pairs).solveAll(report);
      return report.exitStatus();
    }
    Problem problem = options.problem();
    if (options.output.format() == OutputFormat.REFERENCE) {
      // Y alone is printed, so nothing need be solved.
      Terminal.print(
          out -> OutputFormat.REFERENCE.print(problem, Result.getDefaultInstance(), out));
      return Exit.OK;
    }
    return options.print(problem, solver.solve(problem, display, verbose));
  }

  private long memoryBudget() {
    long heap = Runtime.getRuntime().maxMemory();
    if (memoryBudget != null && memoryBudget.bytes() > LARGEST_SHARE_OF_HEAP * heap) {
      throw new InputException(
          "--memory-budget can be at most three quarters of the Java heap.", Errors.heapHint());
    }
    return memoryBudget == null ? (long) (USUAL_SHARE_OF_HEAP * heap) : memoryBudget.bytes();
  }
}

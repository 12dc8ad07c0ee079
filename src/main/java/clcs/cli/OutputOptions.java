package clcs.cli;

import clcs.formats.write.OutputFormat;
import clcs.v1.Problem;
import clcs.v1.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to print a result. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 20,
      description = "text (a summary, the default), alignment, fasta, paf, diff or json.")
  @Nullable OutputFormat chosen;

  OutputFormat format() {
    return chosen == null ? OutputFormat.TEXT : chosen;
  }

  /** Prints the result, and returns the exit status that it calls for. */
  int print(Problem problem, Result result) {
    Terminal.print(out -> format().print(problem, result, out));
    if (!result.getFeasible() && !format().showsInfeasible()) {
      Terminal.say("No such subsequence. " + result.getInfeasibleReason());
    }
    return result.getFeasible() ? Exit.OK : Exit.NO;
  }
}

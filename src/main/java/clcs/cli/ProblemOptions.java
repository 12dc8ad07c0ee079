package clcs.cli;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.write.OutputFormat;
import clcs.formats.write.PairFormat;
import clcs.v1.Algorithm;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What solve and submit have in common: the problem, how to solve it and how to show it. */
final class ProblemOptions {
  /** The algorithms, as they are typed. */
  enum Method {
    auto,
    paper
  }

  @Parameters(
      index = "0",
      paramLabel = "X",
      description =
          "A sequence file such as FASTA or GenBank, or any text, gzipped or not; - is stdin.")
  String x = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "Y", description = "The other input.")
  @Nullable String y;

  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--all-pairs",
      order = 21,
      description =
          "Compare each record of X with each of Y, and print a table. Without Y, compare the records of X.")
  boolean allPairs;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      order = 35,
      description = "auto (the default), or paper, the slow reference. Both are exact.")
  Method method = Method.auto;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 36,
      description = "Fail after solving for this long, such as 30s, 5m or 2h.")
  @Nullable Duration timeout;

  @Option(names = "--explain", order = 37, description = "Say what each constraint costs alone.")
  boolean explain;

  Problem problem() {
    OutputFormat format = output.format();
    Problem problem = inputs.problem(x, y);
    format.requireFits(problem);
    return problem;
  }

  Pairs pairs() {
    PairFormat format = output.pairFormat();
    if (format == PairFormat.MATRIX && (y != null || output.bestEffort)) {
      throw new InputException(
          "A matrix has the proven distances within one file: it takes no Y and no --best-effort.");
    }
    if (explain && format != PairFormat.JSONL) {
      throw new InputException("With --all-pairs, only --format jsonl has room for --explain.");
    }
    return inputs.pairs(x, y);
  }

  /** Prints the result, and returns the exit status that it calls for. */
  int print(Problem problem, Result result) {
    int status = output.print(problem, result);
    if (explain && problem.getConstraintsCount() > 0 && result.getCostsCount() == 0) {
      Terminal.note(
          Note.of("What each constraint costs is not known: the solve was stopped first."));
    }
    return status;
  }

  Algorithm algorithm() {
    return method == Method.paper ? Algorithm.ALGORITHM_PAPER : Algorithm.ALGORITHM_AUTO;
  }

  Optional<Duration> timeout() {
    if (timeout != null && timeout.isZero()) {
      throw new InputException("--timeout must be more than 0. Without it there is no limit.");
    }
    return Optional.ofNullable(timeout);
  }
}

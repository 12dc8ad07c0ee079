package clcs.cli;

import clcs.formats.InputException;
import clcs.solver.WitnessChecker;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Limits;
import clcs.wire.Messages;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    sortOptions = false,
    customSynopsis = "clcs verify X Y RESULT [CONSTRAINTS] [OPTIONS]",
    description = {
      "Check a saved JSON result against its inputs and constraints.",
      "Give the constraints in their original order. This proves validity, not optimality. The exit status is 0 if the result is valid, and 1 if not."
    },
    footer = {
      "",
      "Example:",
      "  clcs solve x.fa y.fa --include TATAAT --format json > result.json",
      "  clcs verify x.fa y.fa result.json --include TATAAT"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "X", description = "The first input.")
  String x = "";

  @Parameters(index = "1", paramLabel = "Y", description = "The second input.")
  String y = "";

  @Parameters(index = "2", paramLabel = "RESULT", description = "The output of --format json.")
  String saved = "";

  @Mixin InputOptions inputs = new InputOptions();

  @Override
  public Integer call() {
    Problem problem = inputs.problem(x, y);
    // The result may come from a server with higher limits.
    new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE).check(problem);
    Result result = read();
    Optional<String> fault = fault(problem, result);
    if (fault.isPresent()) {
      Terminal.println("Not valid. " + fault.get());
      Terminal.say(
          "Check that the inputs, their options and the constraints are as they were, in the same order.");
      return Exit.NO;
    }
    Terminal.println(problem.hasScoring() ? validAlignment(problem, result) : validLcs(result));
    return Exit.OK;
  }

  private static String validAlignment(Problem problem, Result result) {
    boolean weighted = problem.getConstraintsList().stream().anyMatch(Constraint::hasWeight);
    return """
        Valid: an alignment that scores %s and meets every constraint%s.
        This proves validity, not optimality: it does not show that no better one exists."""
        .formatted(result.getScore(), weighted ? " that is not optional" : "");
  }

  private static String validLcs(Result result) {
    return """
        Valid: a common subsequence of length %s that meets every constraint%s.
        This proves validity, not optimality: it does not show that no %s one exists."""
        .formatted(
            result.getLength(),
            result.hasScore() ? " that is not optional, and scores " + result.getScore() : "",
            result.hasScore() ? "better" : "longer");
  }

  private static Optional<String> fault(Problem problem, Result result) {
    if (problem.hasScoring() != result.hasAlignment()) {
      return Optional.of(
          result.hasAlignment()
              ? "The result is a scored alignment. Give the --scoring that it was solved with."
              : "The result is an LCS, not a scored alignment. Leave out --scoring.");
    }
    int symbols = Messages.length(result.getLcs());
    return symbols == result.getLength()
        ? WitnessChecker.fault(Messages.toSolver(problem), Messages.toSolver(result))
        : Optional.of(
            "The stated length is "
                + result.getLength()
                + ", but the answer's is "
                + symbols
                + ".");
  }

  private Result read() {
    Result.Builder result = Result.newBuilder();
    try {
      // A later release may have added fields.
      JsonFormat.parser().ignoringUnknownFields().merge(inputs.text(saved), result);
    } catch (InvalidProtocolBufferException e) {
      throw notAResult();
    }
    if (!result.getFeasible()) {
      throw result.getInfeasibleReason().isEmpty()
          ? notAResult()
          : new InputException(
              saved + " says that no such subsequence exists, so it has no answer to check.");
    }
    return result.build();
  }

  private InputException notAResult() {
    return new InputException(saved + " is not a whole result as --format json prints it.");
  }
}

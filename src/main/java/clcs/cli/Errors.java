package clcs.cli;

import clcs.client.CallException;
import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.server.StartupException;
import clcs.solver.SolverException;
import clcs.wire.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit status. */
final class Errors {
  /** What a shell reports for a command that SIGPIPE ended. */
  private static final int BROKEN_PIPE = 141;

  private Errors() {}

  static int reportUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    List<String> strays =
        problem instanceof UnmatchedArgumentException unmatched
            ? unmatched.getUnmatched()
            : command.getUnmatchedArguments();
    // A mistyped word comes first, because it is often why something else is missing.
    if (strays.isEmpty()) {
      // picocli doubles the word in its message about a malformed KEY=VALUE.
      Terminal.error(Objects.toString(problem.getMessage()).replace("option option", "option"));
    } else {
      Terminal.error(explain(new UnmatchedArgumentException(command, strays)));
    }
    if (command.getParent() == null && strays.isEmpty()) {
      command.usage(System.err);
    } else {
      Terminal.say("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    }
    return Exit.BAD_INPUT;
  }

  private static String explain(UnmatchedArgumentException problem) {
    if (problem.isUnknownOption()) {
      List<String> near = problem.getSuggestions();
      return problem.getMessage()
          + (near.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", near) + "?");
    }
    String word = "'" + Printable.abbreviated(problem.getUnmatched().get(0), 40) + "'";
    Set<String> commands = problem.getCommandLine().getSubcommands().keySet();
    // picocli's guesses at a command mislead: for "help" it offers "delete".
    return commands.isEmpty()
        ? "The argument "
            + word
            + " is one too many.\nGive each value its own option, and quote one that has spaces."
        : "There is no command "
            + word
            + ".\nThe commands are "
            + String.join(", ", commands)
            + ".";
  }

  static int report(Throwable problem) {
    String message = Objects.toString(problem.getMessage());
    if (problem.getCause() != null
        && (problem instanceof ExecutionException
            || problem instanceof CompletionException
            || problem instanceof UncheckedIOException)) {
      return report(problem.getCause());
    } else if (problem instanceof InputException input) {
      return fail(Exit.BAD_INPUT, input.hint().isEmpty() ? message : message + "\n" + input.hint());
    } else if (problem instanceof Refusal) {
      return fail(Exit.BAD_INPUT, Flags.forFields(message));
    } else if (problem instanceof CallException call) {
      return fail(call.callersFault() ? Exit.BAD_INPUT : Exit.FAILURE, Flags.forFields(message));
    } else if (problem instanceof StartupException startup) {
      Terminal.clearStatus();
      return startup.report();
    } else if (problem instanceof SolverException stopped) {
      return fail(Exit.FAILURE, Words.stopped(stopped));
    } else if (problem instanceof Failure) {
      return fail(Exit.FAILURE, message);
    } else if (problem instanceof IOException) {
      // A reader such as `head` may leave early, which is no fault to report.
      return message.equals("Broken pipe")
          ? BROKEN_PIPE
          : fail(Exit.FAILURE, "Cannot write the output: " + message + ".");
    } else if (problem instanceof OutOfMemoryError) {
      return fail(Exit.FAILURE, "The Java heap is too small for these inputs. " + heapHint());
    }
    problem.printStackTrace();
    return fail(Exit.FAILURE, "This is a fault in clcs itself.");
  }

  static String heapHint() {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return "It has " + heap + " MiB: set more with CLCS_JAVA_OPTS=-Xmx" + 4 * heap + "m.";
  }

  private static int fail(int status, String message) {
    Terminal.error(message);
    return status;
  }
}

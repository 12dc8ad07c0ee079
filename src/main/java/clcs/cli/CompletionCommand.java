package clcs.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that completes clcs commands in bash and zsh.",
    footer = {"", "Example:", "  source <(clcs completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    Terminal.print(out -> out.append(AutoComplete.bash("clcs", Main.commandLine(""))));
    return Exit.OK;
  }
}

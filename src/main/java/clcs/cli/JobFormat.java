package clcs.cli;

import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** How to print jobs. */
final class JobFormat {
  /** The choices, as they are typed. */
  enum Choice {
    text,
    json
  }

  @Option(names = "--format", paramLabel = "FORMAT", order = 20, description = "text or json.")
  Choice choice = Choice.text;

  void print(Message message, Supplier<String> text) {
    Terminal.print(
        out -> {
          if (choice == Choice.json) {
            JsonFormat.printer().alwaysPrintFieldsWithNoPresence().appendTo(message, out);
            out.append('\n');
          } else {
            out.append(text.get());
          }
        });
  }
}

package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.v1.LcsServiceGrpc;
import clcs.wire.Refusal;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual in step with what it describes. */
class ManualTest {
  @Test
  void theCommandLinePageHasEveryCommandAndEveryClientOption() throws IOException {
    String page = Files.readString(Path.of("docs/cli.md"));
    Main.commandLine("")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(page).contains("`clcs " + name);
              if (command.getCommand().getClass().getPackage() == Main.class.getPackage()) {
                command
                    .getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(page).contains(option.longestName()));
              }
            });
  }

  @Test
  void theApiPageHasEveryReasonWithItsCode() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    for (Refusal.Reason reason : Refusal.Reason.values()) {
      assertThat(page).contains("| `" + reason.code() + "` | `" + reason + "` |");
    }
  }

  @Test
  void theApiPageCallsEveryRpcWithARequestThatParses() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    for (MethodDescriptor<?, ?> rpc : LcsServiceGrpc.getServiceDescriptor().getMethods()) {
      Matcher call = Pattern.compile("-d '([^']*)' +\\S+ " + rpc.getFullMethodName()).matcher(page);
      assertThat(call.find()).as(rpc.getFullMethodName()).isTrue();
      Message empty =
          (Message) ((PrototypeMarshaller<?>) rpc.getRequestMarshaller()).getMessagePrototype();
      Message.Builder request = empty.newBuilderForType();
      JsonFormat.parser().merge(call.group(1), request);
      assertThat(request.build()).isNotEqualTo(empty);
    }
  }
}

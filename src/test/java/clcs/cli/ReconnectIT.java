package clcs.cli;

import static clcs.testing.Cli.clcs;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Running;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReconnectIT {
  @Test
  void waitingCommandsOutlastAKilledServerAndAFullQueue(@TempDir Path folder) throws IOException {
    TestDatabase database = TestDatabase.create();
    Path four = Files.writeString(folder.resolve("four.fa"), ">a\nA\n>b\nAC\n>c\nACG\n>d\nACGT\n");
    // With no worker yet, every command is still waiting when the server dies.
    try (TestServer api =
            TestServer.with("--role", "api", "--max-queued", "4").on(database).start();
        Running patient = submit(api).with(Arguments.TINY).start();
        Running hasty = submit(api).with(Arguments.TINY).with("--reconnect-for", "1s").start()) {
      patient.awaitOutput("Waiting for a worker");
      hasty.awaitOutput("Waiting for a worker");
      try (Running batch = submit(api).with(four, "--all-pairs").start()) {
        batch.awaitOutput("Waiting for a worker");
        api.kill();
        assertThat(hasty.outcome().exited(3).err()).contains("Reconnecting", "clcs watch");
        api.restart();
        try (TestServer unused = TestServer.with("--role", "worker").on(database).start()) {
          assertThat(patient.outcome().exited(0).out()).contains("Answer     XYZ");
          assertThat(batch.outcome().exited(0).out()).hasLineCount(1 + 6);
        }
      }
      assertThat(clcs("list", "--server", api.address()).run().out()).hasLineCount(1 + 2 + 6);
    }
  }

  private static Cli submit(TestServer server) {
    return clcs("submit", "--server", server.address(), "--progress", "plain");
  }
}

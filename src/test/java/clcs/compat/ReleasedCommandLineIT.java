package clcs.compat;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The release's command line, against today's server. */
@Tag("slow")
class ReleasedCommandLineIT {
  private static final Object[] PROBLEM = {
    "--literal", "ABCDXYZ", "XYZABCD", "--include", "YZ", "--exclude", "XY"
  };

  @Test
  void itSubmitsFollowsReadsAndDeletesAJob() {
    String label = "mark=" + UUID.randomUUID();
    String solved = Release.clcs("solve", "--format=fasta").with(PROBLEM).run().exited(0).out();
    String id = run(remote("submit", "--detach", "--label", label).with(PROBLEM)).strip();

    for (String command : List.of("watch", "result")) {
      assertThat(run(remote(command, id, "--format=fasta"))).endsWith("\nYZ\n").isEqualTo(solved);
    }
    assertThat(remote("result", id, "--format=json").run().exited(0).result().getLength())
        .isEqualTo(2);
    assertThat(run(remote("get", id))).contains(id, "succeeded");
    assertThat(run(remote("list", "--label", label, "--state=succeeded"))).contains(id);
    run(remote("delete", id));
    remote("get", id).run().refused("There is no job");
  }

  @Test
  void itCancelsAJobAndGetsNoAnswerFromIt() {
    Release.clcs("--version").run().exited(0);
    String id = Calls.to(TestServer.shared()).running(Requests.slow(120)).getId();

    run(remote("cancel", id));

    Cli.Outcome result = remote("result", id).run().exited(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("CANCELLED");
  }

  @Test
  void noAnswerKeepsItsExitStatus() {
    remote("submit", "--literal", "AB", "BA", "--include=AB").run().exited(1);
  }

  private static Cli remote(Object... arguments) {
    return Release.clcs(arguments).env("CLCS_SERVER", TestServer.shared().address());
  }

  private static String run(Cli command) {
    return command.run().exited(0).out();
  }
}

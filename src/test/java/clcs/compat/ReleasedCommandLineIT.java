package clcs.compat;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The releases' command lines, against today's server. */
@Tag("slow")
class ReleasedCommandLineIT {
  private static final Object[] PROBLEM = {
    "--literal", "ABCDXYZ", "XYZABCD", "--include", "YZ", "--exclude", "XY"
  };

  @ParameterizedTest
  @EnumSource
  void itSubmitsFollowsReadsAndDeletesAJob(Release release) {
    String label = "mark=" + UUID.randomUUID();
    String solved = release.clcs("solve", "--format=fasta").with(PROBLEM).run().exited(0).out();
    String id = run(remote(release, "submit", "--detach", "--label", label).with(PROBLEM)).strip();

    for (String command : List.of("watch", "result")) {
      assertThat(run(remote(release, command, id, "--format=fasta")))
          .endsWith("\nYZ\n")
          .isEqualTo(solved);
    }
    assertThat(remote(release, "result", id, "--format=json").run().exited(0).result().getLength())
        .isEqualTo(2);
    assertThat(run(remote(release, "get", id))).contains(id, "succeeded");
    assertThat(run(remote(release, "list", "--label", label, "--state=succeeded"))).contains(id);
    run(remote(release, "delete", id));
    remote(release, "get", id).run().refused("There is no job");
  }

  @ParameterizedTest
  @EnumSource
  void itCancelsAJobAndGetsNoAnswerFromIt(Release release) {
    release.clcs("--version").run().exited(0);
    String id = Calls.to(TestServer.shared()).running(Requests.slow(120)).getId();

    run(remote(release, "cancel", id));

    Cli.Outcome result = remote(release, "result", id).run().exited(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("CANCELLED");
  }

  @ParameterizedTest
  @EnumSource
  void noAnswerKeepsItsExitStatus(Release release) {
    remote(release, "submit", "--literal", "AB", "BA", "--include=AB").run().exited(1);
  }

  private static Cli remote(Release release, Object... arguments) {
    return release.clcs(arguments).env("CLCS_SERVER", TestServer.shared().address());
  }

  private static String run(Cli command) {
    return command.run().exited(0).out();
  }
}

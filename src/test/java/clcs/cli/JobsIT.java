package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Cli.Running;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.Result;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that talk to a server. */
class JobsIT {
  private final String label = "test=" + UUID.randomUUID();

  @TempDir Path folder;

  @Test
  void aDetachedJobCanBeWatchedShownListedAndDeleted() {
    Cli submit =
        clcs("submit", "--detach", "--name", "a\033[2Jb", "--label", label, "--priority", "-3")
            .with("--timeout", "1h", "--request-id", label)
            .with(Arguments.TINY);
    Outcome detached = submit.run().exited(0);
    String id = detached.out().strip();
    assertThat(detached.err()).isEmpty();
    assertThat(submit.run().out()).isEqualTo(id + "\n");

    assertThat(clcs("watch", id).run().exited(0).out()).contains("Answer     XYZ");
    assertThat(clcs("result", id, "--format", "fasta").run().exited(0).out()).endsWith("\nXYZ\n");
    clcs("result", id, "--format", "diff").run().refused("submit them with --unit line");
    clcs("list", "--label", "run").run().refused("for option '--label'", "KEY=VALUE");
    assertThat(clcs("get", id).run().exited(0).out())
        .contains("succeeded", "a\\u001B[2Jb", label, "-3", "3600s", "Expires");
    assertThat(clcs("list", "--label", label, "--state", "queued,succeeded").run().out())
        .hasLineCount(2)
        .contains(id, "100%", "a\\u001B[2Jb");
    assertThat(clcs("list", "--label", label, "--state", "failed", "--format", "json").run().out())
        .contains("\"jobs\": []");
    assertThat(clcs("cancel", id).run().exited(0).err()).contains("had already succeeded");

    assertThat(clcs("delete", "unknown", id).run().exited(2).err())
        .contains("unknown", "Deleted job " + id);
    clcs("watch", id).run().refused(id);
  }

  @Test
  void aScoredJobIsShownByItsScoreAndKeepsItsStrand() {
    Cli submit =
        clcs("submit", "--literal", "CCAA", "TGGG", "--reverse-y", "--scoring=dna", "--mismatch=9");
    String id = submit.with("--detach", "--label", label).run().exited(0).out().strip();
    assertThat(clcs("watch", id, "--format", "vcf").run().exited(0).out())
        .contains("\nY\t2\t.\tG\tT\t");
    assertThat(clcs("list", "--label", label).run().exited(0).out()).contains("score -3");
    assertThat(clcs("get", id).run().exited(0).out()).containsPattern("Answer +score -3\n");
  }

  @Test
  void controlCLeavesTheJobRunningAndSaysHowToReachIt() throws IOException {
    Cli submit = clcs("submit", "--label", label).with(Arguments.endless(folder));
    String screen;
    try (Running running = submit.onTerminal().start()) {
      running.awaitOutput(" row ");
      running.pressControlC();
      screen = running.outcome().exited(130).out();
    }
    String id = screen.replaceAll("(?s).*Job (\\S+).*", "$1");
    assertThat(screen).contains("The job goes on.", "clcs watch " + id, "clcs cancel " + id);
    assertThat(clcs("result", id).run().exited(3).err()).containsIgnoringCase("running");
    clcs("cancel", id).run().exited(0);
    assertThat(clcs("watch", id).run().exited(3).err()).contains("was cancelled");
  }

  @Test
  void aFailedJobIsStatusThreeAndNoAnswerIsStatusOne() throws IOException {
    Cli late = clcs("submit", "--timeout", "100ms").with(Arguments.endless(folder));
    assertThat(late.run().exited(3).err()).contains("failed (TIMEOUT)");
    clcs("submit", "--literal", "AB", "BA", "--include", "AB").run().exited(1);
  }

  @Test
  void jobsAreFoundByShortIdNameAndBatchAndRemovedByLabel() throws IOException {
    Object[] none = {"--literal", "AB", "BA", "--include", "AB", "--name", "Needle " + label};
    String id = clcs("submit", "--label", label).with(none).run().exited(1).err().strip();
    assertThat(clcs("get", id.substring(id.length() - 8)).run().exited(0).out())
        .containsPattern("Answer +no answer");
    clcs("submit", "examples/proteins.fa", "--all-pairs", "--label", label).run().exited(0);
    clcs("submit", "--detach", "--label", label).with(Arguments.endless(folder)).run().exited(0);

    assertThat(clcs("list", "--name", "NEEDLE " + label).run().out())
        .hasLineCount(2)
        .contains("no answer");
    assertThat(clcs("list", "--label", label, "--batches").run().out())
        .hasLineCount(4)
        .containsPattern("batch=\\w+ +succeeded +100% .* 3 jobs: 3 succeeded");
    assertThat(clcs("delete", "--label", label).run().exited(0).err())
        .contains("Deleted 4 jobs.", "Kept 1 unfinished job.");
    assertThat(clcs("cancel", "--label", label).run().exited(0).err()).contains("Cancelled 1 job.");
    clcs("delete").run().refused("--label");
  }

  @Test
  void aCancelledJobsBestAnswerIsGivenOnlyOnRequestAndVerifies() throws IOException {
    Object[] hard = Arguments.hard(folder);
    String id = clcs("submit", "--detach").with(hard).run().exited(0).out().strip();
    Calls.to(TestServer.shared()).until(Job.newBuilder().setId(id).build(), Job::hasBestAnswer);
    assertThat(clcs("get", id).run().out()).contains("unproven");
    assertThat(clcs("cancel", id).run().exited(0).err()).contains("An unproven answer of length");

    assertThat(clcs("watch", id).run().exited(3).err()).contains("result " + id + " --best-effort");
    assertThat(clcs("result", id).run().exited(3).out()).isEmpty();
    assertThat(clcs("watch", id, "--best-effort").run().exited(0).out()).contains("unproven");
    Outcome best = clcs("result", id, "--best-effort", "--format", "json").run().exited(0);
    assertThat(best.result().getUnproven()).isTrue();
    assertThat(best.result().getUpperBound()).isGreaterThanOrEqualTo(best.result().getLength());
    Path saved = Files.writeString(folder.resolve("best.json"), best.out());
    clcs("verify", hard[0], hard[1], saved, hard[2], hard[3]).run().exited(0);
  }

  @Test
  @Tag("slow")
  void aSubmitThatTimesOutGivesItsBestAnswerOnRequest() throws IOException {
    Cli late = clcs("submit", "--timeout", "4s", "--best-effort").with(Arguments.hard(folder));
    assertThat(late.run().exited(0).out()).contains("This answer is unproven");
  }

  @Test
  void aStoredJobsDiffStillKnowsHowItsFilesEnded() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "a\r\nb");
    Path changed = Files.writeString(folder.resolve("new"), "a\r\nc\n");
    String id = clcs("submit", old, changed, "--unit", "line", "--detach").run().out().strip();
    assertThat(clcs("watch", id, "--format", "diff").run().exited(0).out())
        .endsWith("@@ -1,2 +1,2 @@\n a\r\n-b\n\\ No newline at end of file\n+c\n");
  }

  @Test
  void queuedPairsGiveTheSameTableAsLocalOnes() {
    Object[] pairs = {"examples/proteins.fa", "--all-pairs", "--exclude", "K"};
    String queued = clcs("submit", "--label", label).with(pairs).run().exited(0).out();
    assertThat(queued.replaceAll("[0-9a-f-]{36}", ""))
        .hasLineCount(4)
        .isEqualTo(clcs("solve").with(pairs).run().out());
    Outcome listed = clcs("list", "--label", label, "--limit", "2").run();
    assertThat(listed.out()).hasLineCount(3).contains("beta vs gamma");
    assertThat(listed.err()).contains("more jobs");
    assertThat(clcs("submit", "--detach").with(pairs).run().out().lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.matches(".*\tqueued\t\t\t[0-9a-f-]{36}\t"));
  }

  @Test
  @Tag("slow")
  void tenMillionSymbolsGoInAndComeBackInPagesWhileOneMoreIsRefused() throws IOException {
    String bases = Requests.dna(10_000_000, 1);
    Path largest = Files.writeString(folder.resolve("x.fa"), ">x\n" + bases);
    Result result = clcs("submit", largest, largest, "--format", "json").run().exited(0).result();
    assertThat(result.getLcs().getText().equals(bases)).isTrue();
    Path larger = Files.writeString(folder.resolve("y.fa"), ">y\nA" + bases);
    clcs("submit", largest, larger).run().refused("Y has", "10000001", "10000000");
  }

  @Test
  void anAddressWhereNothingListensIsReportedAtOnce() throws IOException {
    try (Socket held = new Socket()) {
      held.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String address = "127.0.0.1:" + held.getLocalPort();
      assertThat(clcs("submit", "--server", address).with(Arguments.TINY).run().exited(3).err())
          .contains("Cannot reach", address, "clcs serve")
          .doesNotContain("Reconnecting");
    }
  }

  @Test
  void theHttpPortOrAUrlIsNotMistakenForAnOutage() {
    String http = "127.0.0.1:" + TestServer.shared().httpPort();
    assertThat(clcs("watch", "id", "--server", http).run().exited(3).err()).contains("gRPC port");
    clcs("list", "--server", "http://" + http).run().refused("is not a HOST:PORT");
  }

  private static Cli clcs(Object... args) {
    return Cli.clcs(args).env("CLCS_SERVER", TestServer.shared().address());
  }
}

package clcs.server;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Scratch;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import clcs.wire.Refusal.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The database that starts by itself. */
class EmbeddedDatabaseIT {
  @Test
  void isDurablePrivateAndPasswordProtected() throws IOException {
    TestServer server = TestServer.shared();
    TestDatabase database = server.database();
    assertThat(database.sql("show fsync")).containsExactly("on");
    assertThat(database.sql("show synchronous_commit")).containsExactly("on");
    assertThat(database.sql("show listen_addresses")).containsExactly("127.0.0.1");
    assertThat(database.sql("select distinct auth_method from pg_hba_file_rules"))
        .containsExactly("scram-sha-256");
    assertThatThrownBy(
            () -> new TestDatabase(database.urlWithoutLogin(), database.user(), "guess").connect())
        .hasMessageContaining("password authentication failed");
    assertThat(Files.getPosixFilePermissions(server.dataDir().resolve("postgres")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void anEmbeddedSubmitSharesTheFolderOfARunningServerAndLeavesItRunning() {
    TestServer server = TestServer.shared();
    String name = UUID.randomUUID().toString();
    Cli.Outcome outcome =
        Cli.clcs("submit", "--embedded", "--data-dir", server.dataDir(), "--name", name)
            .with("--literal", "ABCDXYZ", "XYZABCD", "--include", "YZ", "--format", "json")
            .run();
    assertThat(outcome.exited(0).result().getLength()).isEqualTo(TINY_LENGTH);
    assertThat(Calls.to(server).list(ListJobsRequest.newBuilder()).getJobsList())
        .extracting(Job::getName)
        .contains(name);
  }

  @Test
  @Tag("slow")
  void killsDuringTheFirstUnpackingAndSetUpLeaveAFolderThatStarts() {
    Path root = Scratch.folder().resolve("postgres");
    TestServer.Builder settings = TestServer.with("--data-dir=" + root.getParent());
    for (String stage : List.of("programs", "new-data-")) {
      TestServer doomed = settings.launch();
      eventually()
          .pollInterval(Duration.ofMillis(5))
          .ignoreExceptions()
          .until(() -> Stream.of(root.toFile().list()).anyMatch(name -> name.startsWith(stage)));
      doomed.kill();
    }
    try (TestServer server = settings.start()) {
      assertThat(Calls.to(server).solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
    }
  }

  @Test
  @Tag("slow")
  void aFailedStartQuotesPostgresAndALowDiskRefusesOnlyNewJobs() throws IOException {
    Path folder = Scratch.folder();
    Job job;
    try (TestServer server = TestServer.start("--data-dir=" + folder)) {
      job = Calls.to(server).submit(tiny().setRequestId("before"));
    }
    String reserve = "--min-free-disk-mib=" + Integer.MAX_VALUE;
    try (TestServer server = TestServer.start("--data-dir=" + folder, reserve)) {
      Calls calls = Calls.to(server);
      assertRefused(Reason.DISK_FULL, () -> calls.submit(tiny())).contains("disk");
      assertThat(calls.solve(tiny().setRequestId("before")).getLength()).isEqualTo(TINY_LENGTH);
      calls.delete(job);
      server.awaitOutput("is nearly full");
    }
    Files.writeString(folder.resolve("postgres/data/global/pg_control"), "x".repeat(8192));
    assertThat(Cli.clcs("token", "list", "--data-dir", folder).run().exited(3).err())
        .contains("did not start: database files are incompatible");
  }

  @Test
  @Tag("slow")
  void aSecondProcessTakesTheDatabaseOverWhenTheFirstExits() {
    String folder = "--data-dir=" + Scratch.folder().resolve("a folder with spaces");
    try (TestServer first = TestServer.start(folder);
        TestServer second = TestServer.start(folder)) {
      Job job = Calls.to(first).submit(tiny());
      first.stop();
      Calls calls = Calls.to(second);
      eventually().ignoreExceptions().until(() -> calls.result(job).getLength() == TINY_LENGTH);
    }
  }
}

package clcs.server;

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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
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

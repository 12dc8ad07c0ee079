package clcs.store;

import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.ListJobsRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server in a schema of its own, behind a real PgBouncer that pools transactions. */
@Tag("slow")
class PgBouncerIT {
  private static final int POOL_SIZE = 3;

  private static TestDatabase direct;
  private static TestDatabase pooled;
  private static Cli.Running bouncer;
  private static TestServer server;
  private static Calls calls;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    String program = Cli.isInstalled("pgbouncer") ? "pgbouncer" : "/usr/sbin/pgbouncer";
    assumeTrue(Cli.isInstalled(program), "pgbouncer is not installed");
    direct = TestDatabase.create();
    direct.sql("create table job as select 'another program' as title");
    URI target = URI.create(direct.url());
    int port = TestServer.freePort();
    Path settings =
        Files.writeString(
            folder.resolve("pgbouncer.ini"),
            """
            [databases]
            pooled = host=127.0.0.1 port=%s dbname=%s user=%s password=%s
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = %s
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = %s
            """
                .formatted(
                    target.getPort(),
                    target.getPath().substring(1),
                    direct.user(),
                    direct.password(),
                    port,
                    POOL_SIZE));
    Cli command = Cli.program(program, settings);
    bouncer =
        ("root".equals(System.getProperty("user.name")) ? command.with("--user=nobody") : command)
            .start();
    bouncer.awaitOutput("process up");
    pooled = new TestDatabase("jdbc:postgresql://127.0.0.1:" + port + "/pooled", "any", "any");
    server =
        TestServer.with("--poll-only", "--auth", "--lease-seconds=60")
            .on(pooled)
            .env("CLCS_DB_URL", pooled.url() + "?currentSchema=Clcs")
            .start();
    String token =
        Cli.clcs("token", "create", "ann")
            .with("--db-url", pooled.url() + "?prepareThreshold=0&currentSchema=clcs")
            .run()
            .exited(0)
            .out();
    calls = Calls.to(server, token.strip());
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
    if (bouncer != null) {
      bouncer.close();
    }
  }

  @Test
  void itKeepsToItsSchemaAndLeavesThePoolAsItWas() throws SQLException {
    for (int round = 0; round < 8; round++) {
      assertThat(calls.solve(tiny().putLabels("batch", "b")).getLength()).isEqualTo(TINY_LENGTH);
    }
    assertThat(calls.list(ListJobsRequest.newBuilder().setGroupBatches(true)).getJobsList())
        .anyMatch(job -> job.getBatch().getSucceeded() == 8);
    assertThat(direct.count("select count(*) from clcs.job where owner = 'ann'")).isPositive();
    assertThat(calls.deleteAll("batch", "b").getDeletedCount()).isEqualTo(8);

    for (Connection other : takeWholePool()) {
      try (other;
          Statement statement = other.createStatement();
          ResultSet row = statement.executeQuery("select title from job")) {
        assertThat(row.next()).isTrue();
        other.commit();
      }
    }
  }

  @Test
  void aCallWaitsItsTurnWhileThePoolIsBusy() throws SQLException {
    Job job = calls.end(calls.submit(tiny()));
    List<Connection> others = takeWholePool();
    String taken = direct.sql("select now()").get(0);
    CompletableFuture<Job> call = CompletableFuture.supplyAsync(() -> calls.get(job));

    eventually()
        .until(() -> direct.sql("select now() > ?::timestamptz + '7 s'", taken).contains("t"));
    assertThat(call).isNotDone();
    for (Connection other : others) {
      other.commit();
      other.close();
    }
    assertThat(call.join()).isEqualTo(job);
    assertThat(server.output()).doesNotContain("gone silent", "\tat ");
  }

  private static List<Connection> takeWholePool() throws SQLException {
    List<Connection> taken = new ArrayList<>();
    while (taken.size() < POOL_SIZE) {
      Connection connection =
          new TestDatabase(pooled.urlWithoutLogin() + "?prepareThreshold=0", "any", "").connect();
      taken.add(connection);
      connection.setAutoCommit(false);
      try (Statement statement = connection.createStatement()) {
        statement.execute("select 1");
      }
    }
    return taken;
  }
}

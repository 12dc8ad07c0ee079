package clcs.server;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.LcsServiceGrpc;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts that must fail, each in plain words. */
class StartupIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"GRPC", "HTTP"})
  void aPortInUseIsNamed(String kind) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(serve().env("CLCS_" + kind + "_PORT", taken.getLocalPort()).run().exited(3).err())
          .contains("port " + taken.getLocalPort(), "--" + kind.toLowerCase(Locale.ROOT) + "-port");
    }
  }

  @Test
  void anAddressBeyondLoopbackNeedsAuthenticationOrConsent() {
    serve("--host", "0.0.0.0").run().refused("--auth", "--insecure");
    serve().env("CLCS_HOST", "0.0.0.0").env("CLCS_AUTH", "false").run().refused("--auth");
  }

  @Test
  void badSettingsAreRefusedBeforeAnythingIsCreated() throws IOException {
    Path notPem = Files.writeString(folder.resolve("notes.txt"), "hello");
    serve("--role", "boss").run().refused("--role");
    serve("--jobs", "0").run().refused("--jobs is 0");
    serve().env("CLCS_LEASE_SECONDS", "soon").run().refused("--lease-seconds");
    serve().env("CLCS_MAX_CONSTRAINTS", "many").run().refused("CLCS_MAX_CONSTRAINTS");
    serve("--db-url", "mysql://127.0.0.1/clcs").run().refused("postgres://");
    serve("--tls-cert", notPem).run().refused("--tls-key");
    serve("--tls-cert", notPem, "--tls-key", notPem).run().refused("PEM");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void anUnusableDataFolderIsNamed() throws IOException {
    assertThat(
            Cli.clcs("token", "list", "--data-dir", folder.resolve("$HOME")).run().exited(3).err())
        .contains("a path that has $");
    Files.createFile(folder.resolve("data"));
    assertThat(serve().run().exited(3).err()).contains("Cannot use the data folder " + folder);
  }

  @Test
  @Tag("slow")
  void aWrongDatabasePasswordIsReportedButNotShown() {
    TestDatabase database = TestDatabase.create();
    Cli.Outcome outcome =
        serve("--db-url", database.urlWithoutLogin(), "--db-user", database.user())
            .env("CLCS_DB_PASSWORD", "wr${o}ng")
            .run();
    assertThat(outcome.exited(3).err())
        .contains("password authentication failed")
        .doesNotContain("wr$");
  }

  @Test
  @Tag("slow")
  void aDatabaseWithOtherTablesIsLeftAlone() {
    TestDatabase database = TestDatabase.create();
    database.sql("create table job (title text)");
    assertThat(serve("--db-url", database.url()).run().exited(3).err()).contains("currentSchema");
  }

  @Test
  void aDataFolderOfAnotherPostgresIsNamedAndLeftAlone() throws IOException {
    Path cluster = Files.createDirectories(folder.resolve("data/postgres/data"));
    Files.writeString(cluster.resolve("PG_VERSION"), "15\n");
    assertThat(serve().run().exited(3).err()).contains("PostgreSQL 15", "pg_upgrade");
    assertThat(cluster.toFile().list()).containsExactly("PG_VERSION");
  }

  @Test
  @Tag("slow")
  void aNewerSchemaIsCalledThat() {
    TestDatabase database = TestDatabase.create();
    try (TestServer running = TestServer.with("--role=api").on(database).start()) {
      database.sql(
          """
          insert into flyway_schema_history
          values (99, '99', 'later', 'SQL', 'V99__later.sql', 0, 'postgres', now(), 0, true)
          """);
      assertThat(serve("--db-url", database.url()).run().exited(3).err())
          .contains("A newer clcs", "version 99", "Upgrade")
          .doesNotContainIgnoringCase("repair");
      running.awaitOutput("A newer clcs has upgraded the database");
    }
  }

  @Test
  @Tag("slow")
  void grpcHealthIsNotServingWhileTheStartWaitsForTheDatabase() throws IOException {
    int grpcPort = TestServer.freePort();
    // A database that takes connections, and has nothing to say yet.
    try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        TestServer server =
            TestServer.with(
                    "--grpc-port=" + grpcPort,
                    "--db-url=postgres://127.0.0.1:%s/clcs?loginTimeout=1"
                        .formatted(mute.getLocalPort()))
                .launch()) {
      server.awaitOutput("Waiting for the database");
      ManagedChannel channel =
          ManagedChannelBuilder.forAddress("127.0.0.1", grpcPort).usePlaintext().build();
      try {
        for (String service : List.of("", LcsServiceGrpc.SERVICE_NAME)) {
          assertThat(
                  HealthGrpc.newBlockingStub(channel)
                      .withWaitForReady()
                      .withDeadlineAfter(TestServer.PATIENCE)
                      .check(HealthCheckRequest.newBuilder().setService(service).build())
                      .getStatus())
              .isEqualTo(ServingStatus.NOT_SERVING);
        }
      } finally {
        channel.shutdownNow();
        server.kill();
      }
    }
  }

  private Cli serve(Object... arguments) {
    return Cli.clcs("serve", "--data-dir", folder.resolve("data"))
        .with(arguments)
        .env("CLCS_GRPC_PORT", 0)
        .env("CLCS_HTTP_PORT", 0);
  }
}

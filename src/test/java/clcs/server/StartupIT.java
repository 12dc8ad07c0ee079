package clcs.server;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
  void aDatabaseWithOtherTablesIsLeftAlone() {
    TestDatabase database = TestDatabase.create();
    database.sql("create table job (title text)");
    assertThat(serve("--db-url", database.url()).run().exited(3).err()).contains("currentSchema");
  }

  private Cli serve(Object... arguments) {
    return Cli.clcs("serve", "--data-dir", folder.resolve("data"))
        .with(arguments)
        .env("CLCS_GRPC_PORT", 0)
        .env("CLCS_HTTP_PORT", 0);
  }
}

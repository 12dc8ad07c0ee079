package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Requests;
import clcs.testing.Scratch;
import clcs.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The clients in examples/, each built as the manual says and run against a real server. */
@Tag("clients")
class ExampleClientsIT {
  private static final Path FOLDER = Scratch.folder();

  private static TestServer server;
  private static String token;

  @BeforeAll
  static void serve() {
    server = TestServer.start("--auth");
    token = server.createToken("examples");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void node() throws IOException {
    Cli.program("npm", "install", "--no-audit").in(Path.of("examples/node")).run().exited(0);
    check(() -> Cli.program("node", "examples/node/client.js"));
  }

  @Test
  void java() throws IOException {
    Cli.program("mvn", "-B", "-q", "-f", "examples/java", "compile").run().exited(0);
    String path = "examples/java/target/classes:examples/java/target/dependency/*";
    check(() -> Cli.program("java", "-cp", path, "example.Client"));
  }

  private static void check(Supplier<Cli> program) throws IOException {
    Supplier<Cli> client =
        () -> program.get().env("CLCS_SERVER", server.address()).env("CLCS_TOKEN", token);
    Outcome solved = client.get().with(file("ABCDXYZ"), file("XYZABCD"), "YZ").run().exited(0);
    assertThat(solved.out()).isEqualTo("3 XYZ\n");
    assertThat(solved.err()).contains("JOB_STATE_SUCCEEDED 100%");
    assertThat(client.get().with(file("AB"), file("BA"), "AB").run().exited(1).err())
        .startsWith("JOB_STATE")
        .contains("No such subsequence");
    assertThat(client.get().with(file("A"), file("A"), "").run().exited(1).err())
        .contains("INVALID_ARGUMENT", "is empty");
    assertThat(
            client
                .get()
                .with(file("A"), file("A"))
                .env("CLCS_TOKEN", "wrong")
                .run()
                .exited(1)
                .err())
        .contains("UNAUTHENTICATED");

    // An answer over gRPC's default limit of 4 MiB can only come in pages.
    String bases = Requests.dna(5_000_000, 1);
    Path large = file(bases);
    String paged = client.get().with(large, large).run().exited(0).out();
    assertThat(paged.equals("5000000 " + bases + "\n")).isTrue();
  }

  private static Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(FOLDER, "input", ".txt"), text + "\n");
  }
}

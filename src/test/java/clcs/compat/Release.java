package clcs.compat;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.TestServer;
import java.nio.file.Path;

/**
 * The first release, as scripts/build-release leaves it in the folder that CLCS_RELEASE_DIR names.
 */
final class Release {
  private Release() {}

  /** Its command line, not yet started. */
  static Cli clcs(Object... arguments) {
    return Cli.program(launcher(), arguments).env("CLCS_LIB", application());
  }

  /** Its server, not yet started. */
  static TestServer.Builder server(String... arguments) {
    return TestServer.with(arguments)
        .launcher(launcher())
        .env("CLCS_LIB", application().toString());
  }

  private static Path launcher() {
    return folder().resolve("src/main/dist/bin/clcs");
  }

  private static Path application() {
    return folder().resolve("target/quarkus-app");
  }

  private static Path folder() {
    String name = System.getenv("CLCS_RELEASE_DIR");
    assumeTrue(name != null, "CLCS_RELEASE_DIR does not name a build of the release");
    return Path.of(name).toAbsolutePath();
  }
}

package clcs.compat;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.TestServer;
import java.nio.file.Path;

/** The releases, as scripts/build-release leaves them in the folder that CLCS_RELEASE_DIR names. */
enum Release {
  REVISION_0("f5e415f"),
  REVISION_1("56fcdbd");

  private final String commit;

  Release(String commit) {
    this.commit = commit;
  }

  /** Its command line, not yet started. */
  Cli clcs(Object... arguments) {
    return Cli.program(launcher(), arguments)
        .env("CLCS_LIB", application())
        .env("CLCS_CLASS_DATA", "off");
  }

  /** Its server, not yet started. */
  TestServer.Builder server(String... arguments) {
    return TestServer.with(arguments)
        .launcher(launcher())
        .env("CLCS_LIB", application().toString());
  }

  private Path launcher() {
    return folder().resolve("src/main/dist/bin/clcs");
  }

  private Path application() {
    return folder().resolve("target/quarkus-app");
  }

  private Path folder() {
    String name = System.getenv("CLCS_RELEASE_DIR");
    assumeTrue(name != null, "CLCS_RELEASE_DIR does not name builds of the releases");
    return Path.of(name, commit).toAbsolutePath();
  }
}

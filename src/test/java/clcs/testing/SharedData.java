package clcs.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder of public genomes and published cases, which is not part of the project. */
public final class SharedData {
  private SharedData() {}

  /** The folder that CLCS_SHARED_DIR names, if there is one. */
  public static Optional<Path> folder() {
    return Optional.ofNullable(System.getenv("CLCS_SHARED_DIR"))
        .map(name -> Path.of(name).toAbsolutePath())
        .filter(path -> Files.isDirectory(path.resolve("cases")));
  }

  /** A file in the folder. Without the folder, the calling test is skipped and says so. */
  public static Path file(String name) {
    if (folder().isEmpty()) {
      System.err.println("Skipped a test that reads " + name + ": CLCS_SHARED_DIR is not set.");
    }
    assumeTrue(folder().isPresent(), "CLCS_SHARED_DIR does not name the shared data");
    return folder().orElseThrow().resolve(name);
  }
}

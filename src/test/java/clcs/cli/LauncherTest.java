package clcs.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./clcs builds, in a toy checkout whose Maven and application are scripts. */
class LauncherTest {
  private Path root;

  @BeforeEach
  void checkOut(@TempDir Path folder) throws IOException {
    root = Files.createDirectories(folder.resolve("a checkout"));
    Files.copy(Path.of("clcs"), root.resolve("clcs"), COPY_ATTRIBUTES);
    Files.createDirectories(root.resolve("proto"));
    Files.createFile(root.resolve("pom.xml"));
    script("src/main/dist/bin/clcs", "echo ran \"$@\"");
    script("src/main/Old.java", "");
    script("tools/mvn", "mkdir -p target/quarkus-app; touch target/quarkus-app/quarkus-run.jar");
  }

  @Test
  void itBuildsOnFirstUseAndAgainOnlyAfterAChange() throws IOException {
    Outcome first = run().exited(0);
    assertThat(first.err()).contains("Building");
    assertThat(first.out()).isEqualTo("ran --version\n");
    assertThat(run().err()).isEmpty();

    Files.delete(root.resolve("src/main/Old.java"));
    assertThat(run().err()).contains("Building");
    assertThat(run().err()).isEmpty();
  }

  @Test
  void aFailedBuildIsShownAndTheOldOneIsNotRun() throws IOException {
    run().exited(0);
    script("tools/mvn", "echo it does not compile; exit 1");
    Files.setLastModifiedTime(
        root.resolve("target/quarkus-app/quarkus-run.jar"), FileTime.fromMillis(0));
    Outcome outcome = run().exited(3);
    assertThat(outcome.err()).contains("it does not compile");
    assertThat(outcome.out()).isEmpty();
  }

  private Outcome run() {
    return Cli.program(root.resolve("clcs"), "--version")
        .env("PATH", root.resolve("tools") + ":" + System.getenv("PATH"))
        .run();
  }

  private void script(String name, String body) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}

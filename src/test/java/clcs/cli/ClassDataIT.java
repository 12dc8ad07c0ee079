package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's archive of classes, for a copy of the application. */
class ClassDataIT {
  @TempDir Path folder;

  @Test
  void itIsMadeOnTheSecondUseAndSetAsideWhenTheApplicationChanges() throws IOException {
    Path lib = Files.createDirectory(folder.resolve("copy"));
    Cli.program("cp", "-R", "target/quarkus-app/app", lib).run().exited(0);
    Files.createSymbolicLink(
        lib.resolve("lib"), Path.of("target/quarkus-app/lib").toAbsolutePath());

    assertThat(sourceOfMain(lib)).startsWith("file:");
    assertThat(sourceOfMain(lib)).isEqualTo("shared objects file");

    try (var jars = Files.list(lib.resolve("app"))) {
      Files.setLastModifiedTime(jars.findFirst().orElseThrow(), FileTime.fromMillis(0));
    }
    assertThat(sourceOfMain(lib)).startsWith("file:");
  }

  private String sourceOfMain(Path lib) throws IOException {
    Outcome outcome =
        Cli.clcs("solve")
            .with(Arguments.TINY)
            .env("CLCS_LIB", lib)
            .env("CLCS_JAVA_OPTS", "-Xlog:class+load:log:none:filecount=0")
            .in(folder)
            .run()
            .exited(0);
    assertThat(outcome.out()).startsWith("Length     3\n");
    assertThat(outcome.err()).isEmpty();
    return Files.readString(folder.resolve("log"))
        .replaceFirst("(?s).*\nclcs.cli.Main source: ([^\n]*).*", "$1");
  }
}

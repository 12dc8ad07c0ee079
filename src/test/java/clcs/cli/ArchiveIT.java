package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Scratch;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;

/** What {@code mvn package} makes, used far from the checkout. */
class ArchiveIT {
  @Test
  void anOrdinaryUserRunsTheMainJobThroughALinkToAPathWithSpaces() throws IOException {
    Path outside = Scratch.folder();
    Files.setPosixFilePermissions(outside, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path installed = Files.createDirectory(outside.resolve("my programs"));
    Cli.program("tar", "-xzf", built("clcs-*.tar.gz"), "--strip-components=1")
        .in(installed)
        .run()
        .exited(0);
    Path link = Files.createSymbolicLink(outside.resolve("lcs"), Path.of("my programs/bin/clcs"));

    Cli command =
        System.getProperty("user.name").equals("root")
            ? Cli.program("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups", link)
            : Cli.program(link);
    Outcome outcome =
        command
            .with("submit", "--embedded", "--data-dir", outside.resolve("my data"))
            .with(Arguments.EXAMPLE)
            .in(installed)
            .run()
            .exited(0);
    assertThat(outcome.out()).startsWith("Length     1877\n").contains("the constraints cost 7)");
    assertThat(outcome.err()).matches("Job \\S+\n");
    assertThat(Cli.program(link, "solve").with(Arguments.TINY).run().exited(0).out())
        .contains("XYZ");
  }

  @Test
  void theSolversJarIsAllThatAnOutsideProgramNeeds() throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String program = "examples/library/src/main/java/example/Example.java";
    Outcome outcome = Cli.program(java, "-cp", built("clcs-*-solver.jar"), program).run();
    assertThat(outcome.exited(0).out()).isEqualTo("TACA\n");
  }

  private static Path built(String glob) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of("target"), glob)) {
      return found.iterator().next().toAbsolutePath();
    }
  }
}

package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the launcher starts Java, and its archive of classes for a copy of the application. */
class ClassDataIT {
  @TempDir Path folder;
  private Path lib;

  @BeforeEach
  void copyTheApplication() throws IOException {
    lib = Files.createDirectory(folder.resolve("copy"));
    Cli.program("cp", "-R", "target/quarkus-app/app", lib).run().exited(0);
    Files.createSymbolicLink(
        lib.resolve("lib"), Path.of("target/quarkus-app/lib").toAbsolutePath());
  }

  @Test
  void itIsMadeOnTheSecondUseAndSetAsideWhenTheApplicationChanges() throws IOException {
    assertThat(sourceOfMain()).startsWith("file:");
    assertThat(sourceOfMain()).isEqualTo("shared objects file");

    try (var jars = Files.list(lib.resolve("app"))) {
      Files.setLastModifiedTime(jars.findFirst().orElseThrow(), FileTime.fromMillis(0));
    }
    assertThat(sourceOfMain()).startsWith("file:");
  }

  @Test
  void itIsMadeOnceByCommandsThatStartTogetherAndAgainIfItIsCutShort() throws IOException {
    Path calls = folder.resolve("calls");
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    // A Java that notes its arguments, and whose archive is a line of text.
    Files.writeString(
        java,
        """
        #!/bin/bash
        echo "$*" >>'%s'
        for option; do
          case $option in
            -XX:DumpLoadedClassList=*) echo clcs/cli/Main >"${option#*=}" ;;
            -XX:SharedArchiveFile=*/jsa) echo archive >"${option#*=}" ;;
          esac
        done
        """
            .formatted(calls));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Cli twenty =
        Cli.script("for run in {1..20}; do \"$0\" --version & done; wait; \"$0\" --version")
            .env("CLCS_LIB", lib)
            .env("JAVA_HOME", folder.resolve("jdk"));

    twenty.run().exited(0);
    assertThat(Files.readString(calls)).containsOnlyOnce("-Xshare:dump");

    Files.delete(calls);
    Path archive = lib.resolve("cds/classes.jsa");
    FileTime made = Files.getLastModifiedTime(archive);
    Files.setLastModifiedTime(Files.writeString(archive, "arch"), made);
    twenty.run().exited(0);
    assertThat(Files.readString(calls)).containsOnlyOnce("-Xshare:dump");
    assertThat(archive).hasContent("archive");
  }

  @Test
  void theJvmsOwnWarningsStayOutOfStandardOutput() {
    // The JVM logs a warning that it has corrected this size.
    Outcome outcome =
        Cli.clcs("--version")
            .env("CLCS_CLASS_DATA", "off")
            .env("CLCS_JAVA_OPTS", "-XX:+UseG1GC -XX:NewSize=64m -XX:MaxNewSize=32m")
            .run()
            .exited(0);
    assertThat(outcome.err()).contains("[warning]");
    assertThat(outcome.out()).startsWith("clcs").hasLineCount(1);
  }

  @Test
  void aNewerJavaHasNothingToWarnOf() throws IOException {
    Path homes = Path.of(System.getProperty("java.home")).getParent();
    Optional<Path> newer;
    try (Stream<Path> all = Files.list(homes)) {
      newer = all.filter(home -> home.toString().matches(".*\\D2[4-9](\\D[^/]*)?")).findAny();
    }
    assumeTrue(
        newer.isPresent() && Files.exists(newer.get().resolve("bin/java")),
        "No Java 24 or later is installed beside this one");
    Cli solve = Cli.clcs("solve").with(Arguments.TINY).env("CLCS_CLASS_DATA", "off");
    assertThat(solve.env("JAVA_HOME", newer.get()).run().exited(0).err()).isEmpty();
  }

  private String sourceOfMain() throws IOException {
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

package clcs.cli;

import static clcs.testing.Calls.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Cli.Running;
import clcs.testing.Scratch;
import clcs.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Commands that run the whole service themselves, one after another on one data folder. */
class EmbeddedIT {
  private static final Path FOLDER = Scratch.folder();

  @Test
  void twoMitochondriaAreSolvedQuietlyAndTheResultIsKept() {
    Object[] problem = {
      SharedData.file("data/seq/MT-human.fa"),
      SharedData.file("data/seq/MT-orang.fa"),
      "--include=CCCCGCTAACCGGC",
      "--include=CCCTAGCCATCATT",
      "--include=GATAATCCTATTTA",
      "--include=CAATGACCCCAATA"
    };
    Outcome solved = embedded("submit").with(problem).with("--format", "json").run().exited(0);
    assertThat(solved.result().getLength()).isEqualTo(13952);
    assertThat(solved.err()).matches("(note: .*\n)?Job \\S+\n");
    String id = solved.err().replaceAll("(?s).*Job ", "").strip();
    assertThat(embedded("result").with(id, "--format", "json").run().out()).isEqualTo(solved.out());
  }

  @Test
  @Tag("slow")
  void controlCKeepsTheJobForTheNextRun() throws IOException {
    String screen;
    try (Running running =
        embedded("submit").with(Arguments.endless(FOLDER)).onTerminal().start()) {
      running.awaitOutput(" row ");
      running.pressControlC();
      screen = running.outcome().exited(130).out();
    }
    String id = screen.replaceAll("(?s).*Job (\\S+).*", "$1");
    assertThat(screen)
        .contains("The job is kept", "clcs cancel " + id + " --embedded --data-dir " + FOLDER)
        .doesNotContain("Exception", "incubator");
    assertThat(embedded("cancel").with(id).run().exited(0).err()).contains("Cancelled");
  }

  @Test
  @Tag("slow")
  void theSecondJobLeavesAnArchiveOfClassesThatLaterCommandsRunFrom() throws IOException {
    Path lib = Scratch.folder().resolve("lib");
    FileUtils.copyDirectory(
        Path.of("target/quarkus-app").toFile(),
        lib.toFile(),
        file -> !file.getName().equals("cds"));
    Supplier<Cli> submit =
        () ->
            embedded("submit").with(Arguments.TINY).env("CLCS_LIB", lib).env("CLCS_CLASS_DATA", "");
    submit.get().run().exited(0);
    assertThat(lib.resolve("cds/service.build")).doesNotExist();
    submit.get().run().exited(0);
    eventually().until(() -> Files.exists(lib.resolve("cds/service.build")));

    Path log = FOLDER.resolve("classes.log");
    Outcome solved =
        submit.get().env("CLCS_JAVA_OPTS", "-Xlog:class+load:file=" + log).run().exited(0);
    assertThat(solved.err()).matches("Job \\S+\n");
    assertThat(log).content().contains("clcs.store.JobQueue source: shared objects file");
  }

  @Test
  void aDataFolderThatIsAFileIsNamed() {
    Cli command = Cli.clcs("submit", "--embedded", "--data-dir", "pom.xml").with(Arguments.TINY);
    assertThat(command.run().exited(3).err()).contains("pom.xml", "not a writable folder");
  }

  @Test
  void aWrongSettingIsBadUsage() {
    embedded("list").env("CLCS_JOBS", "many").run().refused("many");
  }

  private static Cli embedded(String command) {
    return Cli.clcs(command, "--embedded", "--data-dir", FOLDER.resolve("data"))
        .env("CLCS_CLASS_DATA", "off");
  }
}

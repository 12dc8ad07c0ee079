package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.testing.Cli.Running;
import clcs.testing.Scratch;
import clcs.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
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
    assertThat(solved.err()).matches("Job \\S+\n");
    String id = solved.err().substring("Job ".length()).strip();
    assertThat(embedded("result").with(id, "--format", "json").run().out()).isEqualTo(solved.out());
  }

  @Test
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
  void aDataFolderThatIsAFileIsNamed() {
    Cli command = Cli.clcs("submit", "--embedded", "--data-dir", "pom.xml").with(Arguments.TINY);
    assertThat(command.run().exited(3).err()).contains("pom.xml", "not a writable folder");
  }

  @Test
  void aWrongSettingIsBadUsage() {
    embedded("list").env("CLCS_JOBS", "many").run().refused("many");
  }

  private static Cli embedded(String command) {
    return Cli.clcs(command, "--embedded", "--data-dir", FOLDER.resolve("data"));
  }
}

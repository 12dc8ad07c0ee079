package clcs.faults;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.Scratch;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The embedded database on a small file system of its own, which only root can mount. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.MethodName.class)
class FullDiskIT {
  private static final Path DISK = Scratch.folder();
  private static final Path FILLER = DISK.resolve("filler");

  private static TestServer server;
  private static Calls calls;

  @BeforeAll
  static void start() {
    boolean mounted =
        Cli.program("sh", "-c", "mount -t tmpfs -o size=400m tmpfs \"$0\" && echo mounted", DISK)
            .run()
            .out()
            .contains("mounted");
    assumeTrue(mounted, "This user cannot mount a file system.");
    server = TestServer.start("--role=api", "--data-dir=" + DISK);
    calls = Calls.to(server);
    eventually().until(() -> DISK.resolve("postgres/ballast").toFile().length() == 48 << 20);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
      Cli.program("umount", "--lazy", DISK).run().exited(0);
    }
  }

  @Test
  void jobsAreRefusedBeforeTheyFillTheDiskAndDeletingOldOnesMakesRoom() {
    SubmitRequest.Builder large = Requests.of(dna(2_000_000, 1), dna(2_000_000, 2));
    TestDatabase database = TestDatabase.embeddedIn(DISK);
    List<Job> jobs = new ArrayList<>();
    assertRefused(
            Reason.DISK_FULL,
            () -> {
              while (jobs.size() < 200) {
                jobs.add(calls.submit(large));
                // This keeps the write-ahead log short for now, and has a deletion log whole pages.
                database.sql("checkpoint");
              }
            })
        .contains("disk");
    assertThat(jobs).hasSizeGreaterThan(5);

    // The newest stays, so that the table's file cannot simply be cut short.
    jobs.subList(0, jobs.size() - 1).forEach(job -> calls.delete(calls.cancel(job)));
    Job accepted = eventually().ignoreExceptions().until(() -> calls.submit(large), job -> true);
    List.of(accepted, jobs.get(jobs.size() - 1)).forEach(job -> calls.delete(calls.cancel(job)));
    assertThat(server.output()).doesNotContain("died");
  }

  @Test
  void whenAnotherProgramFillsTheDiskJobsCanStillBeDeletedAndServiceReturnsWithTheSpace()
      throws IOException {
    Job kept = eventually().ignoreExceptions().until(() -> calls.submit(tiny()), job -> true);
    Job doomed = calls.cancel(calls.submit(tiny()));
    fill();
    assertRefused(Reason.DISK_FULL, () -> calls.submit(tiny()));
    eventually().ignoreExceptions().untilAsserted(() -> calls.delete(doomed));

    // With the ballast gone as well, PostgreSQL cannot start.
    eventually().until(() -> Files.notExists(DISK.resolve("postgres/ballast")));
    server.signal("STOP");
    try {
      DatabaseCrashIT.crash(DISK);
      Files.delete(DISK.resolve("postgres/data/postmaster.pid"));
      fill();
    } finally {
      server.signal("CONT");
    }
    server.awaitOutput("did not start: the disk of");
    assertRefused(Reason.DISK_FULL, () -> calls.get(kept));

    Files.delete(FILLER);
    eventually().ignoreExceptions().until(() -> calls.get(kept).getId().equals(kept.getId()));
    calls.submit(tiny());
    assertThat(server.output()).doesNotContain("null");
  }

  private static void fill() {
    assertThat(DISK.toFile().getTotalSpace()).isEqualTo(400 << 20);
    assertThatThrownBy(
            () -> {
              try (OutputStream out =
                  Files.newOutputStream(
                      FILLER, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                for (int count = 0; count < 500; count++) {
                  out.write(new byte[1 << 20]);
                }
              }
            })
        .isInstanceOf(IOException.class);
  }
}

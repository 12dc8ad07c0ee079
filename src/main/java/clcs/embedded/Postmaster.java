package clcs.embedded;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;

/** Starts and stops PostgreSQL on a data folder. The caller holds the folder's lock. */
final class Postmaster {
  /** Long enough for recovery after a crash on a slow disk. */
  static final Duration START_TIME = Duration.ofSeconds(90);

  private static final Duration STOP_PAUSE = Duration.ofMillis(5);
  private static final String DRAFT = "new-data-";

  /** The write-ahead log is kept small, since nothing can refuse its growth on a filling disk. */
  private static final List<String> SETTINGS =
      List.of(
          "fsync=on",
          "synchronous_commit=on",
          "listen_addresses=127.0.0.1",
          "unix_socket_directories=",
          "max_connections=300",
          "max_wal_size=128MB",
          "min_wal_size=32MB",
          "timezone=UTC",
          "checkpoint_warning=0",
          "log_checkpoints=off",
          "log_error_verbosity=terse");

  private final DataFolder folder;
  private final Programs programs;

  Postmaster(DataFolder folder) {
    this.folder = folder;
    programs = new Programs(folder);
  }

  /** Returns once PostgreSQL accepts connections, and throws as soon as it has exited. */
  void start(int port) throws IOException {
    programs.install();
    if (!folder.hasCluster()) {
      createCluster();
    }
    // PostgreSQL outlives a JVM that was killed.
    stop();
    programs.prune();
    // It would not start if the process id in this file had been reused.
    Files.deleteIfExists(folder.pidFile());
    require(
        "pg_ctl",
        "start",
        "--silent",
        "--timeout=" + START_TIME.toSeconds(),
        "--pgdata=" + folder.cluster(),
        "--log=" + folder.log(),
        "--options=-p " + port + " -c " + String.join(" -c ", SETTINGS));
  }

  /** Works under another name, so that a kill leaves a whole cluster or none. */
  private void createCluster() throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder.root(), DRAFT + "*")) {
      // The initdb of a killed process may still be writing to one.
      drafts.forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
    }
    Path draft = Files.createTempDirectory(folder.root(), DRAFT);
    require(
        "initdb",
        "--pgdata=" + draft,
        "--username=postgres",
        "--encoding=UTF8",
        "--locale=C",
        "--auth=scram-sha-256",
        "--pwfile=" + folder.password(),
        // The password has 256 random bits, so a slow hash would only slow each login.
        "--set=scram_iterations=1");
    DataFolder.delete(folder.cluster());
    Files.move(draft, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Stops the server that runs on the folder, if any. */
  void stop() throws IOException {
    if (folder.postmaster().isEmpty()) {
      return;
    }
    // pg_ctl's own wait looks only ten times a second.
    programs.run(
        "pg_ctl", "stop", "--silent", "--no-wait", "--mode=fast", "--pgdata=" + folder.cluster());
    long deadline = System.nanoTime() + START_TIME.toNanos();
    while (folder.postmaster().isPresent()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("PostgreSQL is still running");
      }
      LockSupport.parkNanos(STOP_PAUSE.toNanos());
    }
  }

  private void require(String program, String... arguments) throws IOException {
    long logged = folder.log().toFile().length();
    if (!programs.run(program, arguments)) {
      String complaint = folder.complaintSince(logged).orElse(program + " failed");
      if (!programs.run("postgres", "--version")) {
        programs.discard();
        throw new IOException(complaint + ". Its programs will be unpacked afresh next time");
      }
      throw new IOException(complaint);
    }
  }
}

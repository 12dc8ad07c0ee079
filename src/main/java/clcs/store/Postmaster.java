package clcs.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts PostgreSQL on a data folder. The caller holds the folder's lock. */
final class Postmaster {
  /** Long enough for recovery after a crash on a slow disk. */
  static final Duration START_TIME = Duration.ofSeconds(90);

  private Postmaster() {}

  /** The library is made for tests: its defaults lose data, and trust every local user. */
  static EmbeddedPostgres start(DataFolder folder, int port) throws IOException {
    if ("root".equals(System.getProperty("user.name")) && !LinuxUtils.isUnshareAvailable()) {
      throw new IOException(
          "PostgreSQL does not run as root, and `unshare -U` is not available to hide that."
              + " Run clcs as another user, or give --db-url");
    }
    stopOrphan(folder);
    Redirect log = Redirect.appendTo(folder.log().toFile());
    return EmbeddedPostgres.builder()
        .setDataDirectory(folder.cluster())
        .setOverrideWorkingDirectory(folder.programs().toFile())
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPGStartupWait(START_TIME)
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        .setPort(port)
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", folder.password().toString())
        .setConnectConfig("password", Files.readString(folder.password()))
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "")
        .setServerConfig("log_checkpoints", "off")
        .setServerConfig("log_error_verbosity", "terse")
        .start();
  }

  /** PostgreSQL outlives a JVM that was killed. */
  private static void stopOrphan(DataFolder folder) throws IOException {
    Optional<String> program = folder.postmaster().flatMap(orphan -> orphan.info().command());
    if (program.isEmpty()) {
      // PostgreSQL would not start if the process id in it had been reused.
      Files.deleteIfExists(folder.pidFile());
      return;
    }
    List<String> command = new ArrayList<>();
    if (LinuxUtils.isUnshareAvailable()) {
      command.addAll(List.of("unshare", "-U"));
    }
    command.add(Path.of(program.get()).resolveSibling("pg_ctl").toString());
    command.addAll(List.of("stop", "--mode=fast", "--pgdata=" + folder.cluster()));
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.appendTo(folder.log().toFile()))
          .start()
          .waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while stopping an earlier PostgreSQL");
    }
  }
}

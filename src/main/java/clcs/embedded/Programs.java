package clcs.embedded;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.FileUtils;

/**
 * PostgreSQL's programs, which are unpacked into the data folder on first use. The library that
 * brings them has a launcher too, but one made for tests: it unpacks in place, so that a kill
 * leaves a broken copy, and it goes on waiting for a server that has exited.
 */
record Programs(DataFolder folder) {
  /** Such as 17.11.0-linux-amd64. */
  private static final String BUILD = readBuild();

  static final String MAJOR_VERSION = BUILD.substring(0, BUILD.indexOf('.'));

  private static String readBuild() {
    try (InputStream in =
        Objects.requireNonNull(Programs.class.getResourceAsStream("postgres.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path home() {
    return folder.programs().resolve(BUILD);
  }

  private Path draft() {
    return folder.programs().resolve("draft");
  }

  /** Unpacks the programs if they are missing. */
  void install() throws IOException {
    if (Files.exists(home())) {
      return;
    }
    Path draft = draft();
    DataFolder.delete(draft);
    try (TarArchiveInputStream archive =
        new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(packed())))) {
      for (TarArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
        Path target = entry.resolveIn(draft);
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.createLink(target, draft.resolve(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(archive, target);
          target.toFile().setExecutable(true);
        }
      }
    }
    Files.move(draft, home(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Sets the programs aside in one step, so that the next start unpacks them afresh. */
  void discard() throws IOException {
    DataFolder.delete(draft());
    Files.move(home(), draft(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes those of other versions. No server may be running from them. */
  void prune() throws IOException {
    try (Stream<Path> all = Files.list(folder.programs())) {
      all.filter(path -> !path.equals(home()))
          .forEach(path -> FileUtils.deleteQuietly(path.toFile()));
    }
  }

  private static InputStream packed() throws IOException {
    String system = System.getProperty("os.name");
    return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(
        system.startsWith("Mac") ? "Darwin" : system.startsWith("Windows") ? "Windows" : system,
        System.getProperty("os.arch"));
  }

  /** Runs a program with its output in the log, and says whether it succeeded. */
  boolean run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if ("root".equals(System.getProperty("user.name"))) {
      if (!LinuxUtils.isUnshareAvailable()) {
        throw new IOException(
            "PostgreSQL does not run as root, and `unshare -U` is not available to hide that."
                + " Run clcs as another user, or give --db-url");
      }
      command.addAll(List.of("unshare", "-U"));
    }
    command.add(home().resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(folder.log().toFile()));
    // These are meant for some other PostgreSQL.
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    try {
      return builder.start().waitFor() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + program);
    }
  }
}

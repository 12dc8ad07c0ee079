package clcs.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The files of the embedded database, in a folder that only this user can enter. */
record DataFolder(Path root) {
  private static final Pattern COMPLAINT =
      Pattern.compile("(?m)(?:FATAL:|PANIC:|error:|^postgres:) +(?!the database system is)(.+)");

  static DataFolder create(Path dataDir) throws IOException {
    // PostgreSQL's programs start each other through a shell, with paths in double quotes.
    if (dataDir.toString().matches("(?s).*[$\"`\n].*")) {
      throw new IOException("PostgreSQL cannot work in a path that has $, \", ` or a line break");
    }
    Path root = Files.createDirectories(dataDir.resolve("postgres")).toRealPath();
    if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
    }
    return new DataFolder(root);
  }

  Path cluster() {
    return root.resolve("data");
  }

  /** Release f5e415f made the folder, with a lock file in it, before it made the cluster. */
  boolean hasCluster() throws IOException {
    if (!Files.exists(cluster())) {
      return false;
    }
    try (Stream<Path> files = Files.list(cluster())) {
      return files.anyMatch(file -> !file.endsWith("epg-lock"));
    }
  }

  /** Each major version of PostgreSQL has a format of its own. */
  void checkVersion() throws IOException {
    Path file = cluster().resolve("PG_VERSION");
    String version = Files.exists(file) ? Files.readString(file).strip() : Programs.MAJOR_VERSION;
    if (!version.equals(Programs.MAJOR_VERSION)) {
      throw new IOException(
          ("its database is of PostgreSQL %1$s, and this clcs has PostgreSQL %2$s. Convert it with"
                  + " pg_upgrade, or run PostgreSQL %1$s on %3$s and give --db-url")
              .formatted(version, Programs.MAJOR_VERSION, cluster()));
    }
  }

  long freeBytes() {
    return root.toFile().getUsableSpace();
  }

  Path ballast() {
    return root.resolve("ballast");
  }

  Path programs() {
    return root.resolve("programs");
  }

  Path log() {
    return root.resolve("log");
  }

  /** The first error that was logged after the log had this length. */
  Optional<String> complaintSince(long length) throws IOException {
    try (InputStream in = Files.newInputStream(log())) {
      in.skipNBytes(length);
      return COMPLAINT
          .matcher(new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8))
          .results()
          .map(match -> match.group(1))
          .findFirst();
    }
  }

  Path password() {
    return root.resolve("password");
  }

  Path port() {
    return root.resolve("port");
  }

  Path pidFile() {
    return cluster().resolve("postmaster.pid");
  }

  /** Whoever locks this file runs PostgreSQL. */
  FileChannel openLock() throws IOException {
    return FileChannel.open(
        root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Writes a file so that neither another process nor a crash sees half of it. */
  void write(Path file, String text) throws IOException {
    Path draft = root.resolve("draft");
    Files.deleteIfExists(draft);
    Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  static void delete(Path tree) throws IOException {
    FileUtils.deleteDirectory(tree.toFile());
  }

  /** The server that runs on this cluster. The id in a stale file may be anyone's by now. */
  Optional<ProcessHandle> postmaster() throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(pidFile());
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    return lines.stream()
        .findFirst()
        .filter(pid -> pid.matches("\\d+"))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
        .filter(process -> servesCluster(process.info()));
  }

  /** Windows does not tell a process's arguments, and Linux marks a program that is gone. */
  private boolean servesCluster(ProcessHandle.Info process) {
    return process
            .command()
            .filter(name -> name.matches(".*postgres(\\.exe| \\(deleted\\))?"))
            .isPresent()
        && process.arguments().map(all -> List.of(all).contains(cluster().toString())).orElse(true);
  }
}

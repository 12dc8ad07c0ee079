package clcs.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;

/** The files of the embedded database, in a folder that only this user can enter. */
record DataFolder(Path root) {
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

  /** Beside the cluster: the library makes this folder world-writable, and deletes beneath it. */
  Path programs() {
    return root.resolve("programs");
  }

  Path log() {
    return root.resolve("log");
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

  /** Windows does not tell a process's arguments. */
  private boolean servesCluster(ProcessHandle.Info process) {
    return process.command().filter(name -> name.matches(".*postgres(\\.exe)?")).isPresent()
        && process.arguments().map(all -> List.of(all).contains(cluster().toString())).orElse(true);
  }
}

package clcs.embedded;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/**
 * A file of zeros that is given up when something else fills the disk. PostgreSQL then still has
 * room to recover, to store results and to delete jobs.
 */
final class Ballast {
  private static final int MIB = 1 << 20;
  private static final int SIZE_MIB = 48;

  /** PostgreSQL stops when it cannot add 16 MiB to its write-ahead log. */
  static final long CRITICAL_BYTES = 20 * MIB;

  private static final long AMPLE_BYTES = 3 * SIZE_MIB * MIB;

  private final DataFolder folder;
  private boolean wasCritical = true;

  Ballast(DataFolder folder) {
    this.folder = folder;
  }

  /** Waits for a second look, so that a program that is filling the disk fails first. */
  void dropIfNeeded() throws IOException {
    boolean critical = folder.freeBytes() < CRITICAL_BYTES;
    if (critical && wasCritical) {
      Files.deleteIfExists(folder.ballast());
    }
    wasCritical = critical;
  }

  void restore() throws IOException {
    if (folder.ballast().toFile().length() < SIZE_MIB * MIB && folder.freeBytes() > AMPLE_BYTES) {
      try (OutputStream out = Files.newOutputStream(folder.ballast())) {
        byte[] zeros = new byte[MIB];
        for (int written = 0; written < SIZE_MIB; written++) {
          out.write(zeros);
        }
      }
    }
  }
}

package clcs.store;

import clcs.wire.Refusal;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The disk of the embedded database. That of any other cannot be seen, and counts as endless.
 *
 * @param reserveBytes the space that new jobs may not take
 */
public record Disk(Optional<Path> folder, long reserveBytes) {
  /** A database that is down with less room than this is taken to be down for that reason. */
  private static final long FULL_BYTES = 32 << 20;

  /** A disk with a tenth of its size in reserve, within sensible bounds. */
  public static Disk withUsualReserve(Path folder) {
    long tenth = folder.toFile().getTotalSpace() / 10;
    return new Disk(Optional.of(folder), Math.min(Math.max(tenth, 2 * FULL_BYTES), 256 << 20));
  }

  long freeBytes() {
    return folder
        .map(Path::toFile)
        // Both are 0 where the system does not tell.
        .filter(file -> file.getTotalSpace() > 0)
        .map(file -> file.getUsableSpace())
        .orElse(Long.MAX_VALUE / 2);
  }

  boolean isFull() {
    return freeBytes() < FULL_BYTES;
  }

  static Refusal full() {
    return new Refusal(
        Refusal.Reason.DISK_FULL,
        "The database's disk is full, or nearly. Delete finished jobs, or have the server's"
            + " operator free some space, and try again.");
  }
}

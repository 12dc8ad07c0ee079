package clcs.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.commons.io.FileUtils;

/** Folders and processes that outlive a test, and are cleared away when the JVM exits. */
public final class Scratch {
  private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Scratch::closeAll));
  }

  private Scratch() {}

  /** A new, empty folder. */
  public static Path folder() {
    try {
      Path folder = Files.createTempDirectory("clcs-test");
      closeAtExit(() -> FileUtils.deleteQuietly(folder.toFile()));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The last thing registered is closed first. */
  public static void closeAtExit(AutoCloseable resource) {
    OPEN.push(resource);
  }

  private static void closeAll() {
    for (AutoCloseable resource : OPEN) {
      try {
        resource.close();
      } catch (Exception e) {
        System.err.println("A test left something behind: " + e);
      }
    }
  }
}

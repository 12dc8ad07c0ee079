package clcs.embedded;

import clcs.store.DatabaseAddress;
import clcs.store.Loop;
import clcs.store.Tokens;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/**
 * A private PostgreSQL on a data folder, which any number of processes may open.
 *
 * <p>The one that holds the folder's lock runs PostgreSQL, and restarts it if it dies. The others
 * connect to it, and one of them takes over, on the same port, when the holder exits. To the
 * service that is a short outage like any other.
 */
public final class EmbeddedDatabase implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class);
  private static final Duration WATCH_PAUSE = Duration.ofMillis(500);

  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final Loop watch = new Loop("postgres", WATCH_PAUSE, this::keepRunning);
  private final DataFolder folder;
  private final Postmaster postmaster;
  private final Ballast ballast;
  private final FileChannel lock;
  private final int port;
  private final DatabaseAddress address;
  private boolean holder;
  private boolean running;
  private String lastFailure = "";

  private EmbeddedDatabase(DataFolder folder, FileChannel lock, boolean holder) throws IOException {
    this.folder = folder;
    postmaster = new Postmaster(folder);
    ballast = new Ballast(folder);
    this.lock = lock;
    this.holder = holder;
    port = Integer.parseInt(Files.readString(folder.port()).strip());
    String url = "postgres://127.0.0.1:" + port + "/postgres?sslmode=disable";
    address = DatabaseAddress.parse(url, "postgres", Files.readString(folder.password()));
  }

  /** Returns as soon as the address is known. PostgreSQL starts in the background. */
  public static EmbeddedDatabase open(Path dataDir) throws IOException {
    DataFolder folder = DataFolder.create(dataDir);
    folder.checkVersion();
    FileChannel lock = folder.openLock();
    long deadline = System.nanoTime() + Postmaster.START_TIME.toNanos();
    boolean holder = lock.tryLock() != null;
    // A holder has chosen port and password by the time that its PostgreSQL runs.
    while (!holder && folder.postmaster().isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        lock.close();
        throw new IOException("another process holds it, and has not started its database");
      }
      LockSupport.parkNanos(WATCH_PAUSE.toNanos());
      holder = lock.tryLock() != null;
    }
    if (holder) {
      chooseLogin(folder);
    }
    EmbeddedDatabase database = new EmbeddedDatabase(folder, lock, holder);
    database.watch.start();
    return database;
  }

  private static void chooseLogin(DataFolder folder) throws IOException {
    if (!Files.exists(folder.password())) {
      if (folder.hasCluster()) {
        throw new IOException("its database has lost the file " + folder.password());
      }
      folder.write(folder.password(), Tokens.secret(32));
    }
    if (Files.exists(folder.port()) && folder.postmaster().isPresent()) {
      return;
    }
    int port;
    try {
      port = bind(Integer.parseInt(Files.readString(folder.port()).strip()));
    } catch (IOException | IllegalArgumentException newOrTaken) {
      port = bind(0);
    }
    folder.write(folder.port(), Integer.toString(port));
  }

  private static int bind(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Where PostgreSQL listens, once it has started. */
  public DatabaseAddress address() {
    return address;
  }

  /** Completes when PostgreSQL has started or is another process's to start. */
  public CompletableFuture<Void> started() {
    return started;
  }

  private synchronized void keepRunning() {
    if (started.isCompletedExceptionally()) {
      return;
    }
    try {
      holder = lock.isOpen() && (holder || lock.tryLock() != null);
      if (holder) {
        tend();
      }
      started.complete(null);
    } catch (IOException | RuntimeException | LinkageError e) {
      String cause =
          folder.freeBytes() < Ballast.CRITICAL_BYTES
              ? "the disk of " + folder.root() + " is full"
              : Objects.requireNonNullElse(e.getMessage(), e.toString());
      String message =
          "The embedded database did not start: %s. Its log is %s.".formatted(cause, folder.log());
      if (!started.completeExceptionally(new IOException(message))
          && !message.equals(lastFailure)) {
        LOG.error(message);
      }
      lastFailure = message;
    }
  }

  private void tend() throws IOException {
    ballast.dropIfNeeded();
    if (running && folder.postmaster().isPresent()) {
      ballast.restore();
      return;
    }
    if (running) {
      LOG.warnf("The embedded database died, and is starting again. See %s.", folder.log());
    }
    running = false;
    postmaster.start(port);
    running = true;
    lastFailure = "";
  }

  /** Stops PostgreSQL if this process runs it. */
  @Override
  public void close() throws IOException {
    synchronized (this) {
      try (lock) {
        if (holder) {
          holder = false;
          postmaster.stop();
        }
      }
    }
    watch.stop();
  }
}

package clcs.store;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Hints that a job was queued or has changed. Hints get lost, so every listener also polls.
 *
 * <p>This process hears its own hints directly, and other replicas through NOTIFY. A transaction
 * that notifies holds a database-wide lock until its commit is on disk, which would make all
 * commits take turns. So hints go out afterwards, in batches that have nothing to flush.
 */
@Singleton
public final class Signals {
  private static final Query LISTEN = new Query("listen clcs");
  private static final Query NOTIFY = new Query("select pg_notify('clcs', :payload)");
  private static final String QUEUED = "queued";
  private static final Duration BATCH_TIME = Duration.ofMillis(10);
  private static final int PING_MILLIS = 5000;

  /** Keeps a payload under PostgreSQL's 8,000 bytes. */
  private static final int BATCH_SIZE = 200;

  private final String sender = UUID.randomUUID().toString();
  private final Set<String> outbox = ConcurrentHashMap.newKeySet();
  private final List<Runnable> queueListeners = new CopyOnWriteArrayList<>();
  private final List<Consumer<UUID>> changeListeners = new CopyOnWriteArrayList<>();
  private final Loop sending = new Loop("notify", Duration.ofMinutes(1), this::send);
  private final Loop listening = new Loop("listen", Duration.ofSeconds(1), this::listen);
  private final Database database;
  private final OwnConnection connection;
  private volatile boolean exchanging;

  Signals(Database database, DatabaseAddress address) {
    this.database = database;
    connection = new OwnConnection(address, Sentinel.SILENCE);
  }

  /** Starts to exchange hints with other replicas. */
  public void start() {
    exchanging = true;
    sending.start();
    listening.start();
  }

  /** Stops exchanging hints. */
  public void stop() {
    connection.close();
    listening.stop();
    sending.stop();
  }

  /** Registers a quick action for when there may be a job to claim. */
  public void onQueued(Runnable listener) {
    queueListeners.add(listener);
  }

  /** Registers a quick action for when a job may have changed. */
  public void onChanged(Consumer<UUID> listener) {
    changeListeners.add(listener);
  }

  void queued() {
    publish(QUEUED);
  }

  void changed(UUID job) {
    publish(job.toString());
  }

  private void publish(String hint) {
    deliver(hint);
    if (exchanging) {
      outbox.add(hint);
      sending.wake();
    }
  }

  private void deliver(String hint) {
    if (hint.equals(QUEUED)) {
      queueListeners.forEach(Runnable::run);
    } else {
      UUID job = UUID.fromString(hint);
      changeListeners.forEach(listener -> listener.accept(job));
    }
  }

  private void send() {
    while (!outbox.isEmpty()) {
      List<String> words = new ArrayList<>(List.of(sender));
      Iterator<String> hints = outbox.iterator();
      while (hints.hasNext() && words.size() < BATCH_SIZE) {
        words.add(hints.next());
        hints.remove();
      }
      database.change(NOTIFY, Map.of("payload", String.join(" ", words)));
      LockSupport.parkNanos(BATCH_TIME.toNanos());
    }
  }

  private void listen() {
    connection.use(this::receive);
  }

  /** Returns only by failing. The polls pick up whatever is missed until the next connection. */
  private Void receive(Connection open) throws SQLException {
    PGNotification[] received = {};
    while (true) {
      if (received.length == 0) {
        // Silence may mean a dead connection, and repeating LISTEN is a harmless ping.
        LISTEN.run(open, Optional.empty(), Map.of(), row -> true);
      }
      received = open.unwrap(PGConnection.class).getNotifications(PING_MILLIS);
      for (PGNotification notification : received) {
        List<String> words = List.of(notification.getParameter().split(" "));
        if (!words.get(0).equals(sender)) {
          words.subList(1, words.size()).forEach(this::deliver);
        }
      }
    }
  }
}

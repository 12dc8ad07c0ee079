package clcs.store;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.jdbc.PgConnection;

/**
 * Ends the waits of pooled connections that have gone silent, as they do in a failover.
 *
 * <p>A short timeout on each would also end statements that are merely slow, and no timeout ends a
 * blocked write. So one more connection keeps asking for something that takes no time. When even
 * that goes unanswered, a new connection tells why. If it is answered, or reaches nothing, the old
 * ones are dead, and all are closed. If it logs in and then waits too, a pooler such as PgBouncer
 * is busy, and every call keeps its place in that queue.
 */
@Singleton
@Unremovable
public final class Sentinel implements AgroalPoolInterceptor {
  /** How long the database may take over a statement that needs no lock and no disk. */
  static final Duration SILENCE = Duration.ofSeconds(4);

  private static final Logger LOG = Logger.getLogger(Sentinel.class);

  /** When to try a new connection, and how long that gets. The two add up to the silence. */
  private static final Duration DOUBT = SILENCE.dividedBy(2);

  /** A pooler answers in the order of asking, so the older question needs hardly any more time. */
  private static final Duration LAST_CHANCE = Duration.ofMillis(500);

  /** A question that was asked at this System.nanoTime, and has had no answer. */
  private record Ping(long time) {}

  private final Set<Connection> pooled = ConcurrentHashMap.newKeySet();
  private final Loop pinging = new Loop("ping", Duration.ofSeconds(1), this::ping);
  private final Loop watching = new Loop("sentinel", Duration.ofMillis(250), this::watch);
  private final DatabaseAddress impatient;
  private final OwnConnection connection;
  private volatile @Nullable Ping pending;

  Sentinel(DatabaseAddress address) {
    impatient = address.withTimeout(DOUBT);
    connection = new OwnConnection(address, SILENCE.multipliedBy(8));
  }

  /** Starts to listen for silence. */
  public void start() {
    pinging.start();
    watching.start();
  }

  /** Stops, and closes its connection. */
  public void stop() {
    watching.stop();
    connection.close();
    pinging.stop();
    connection.close();
  }

  @Override
  public void onConnectionCreate(Connection connection) {
    try {
      pooled.add(connection.unwrap(PgConnection.class));
    } catch (SQLException e) {
      LOG.debug("A new connection is already closed.", e);
    }
  }

  private void ping() {
    pooled.removeIf(Sentinel::isClosed);
    pending = new Ping(System.nanoTime());
    try {
      connection.query(Query.NOTHING, Map.of(), row -> true);
    } finally {
      pending = null;
    }
  }

  private void watch() {
    Ping ping = pending;
    if (ping == null || System.nanoTime() - ping.time() < DOUBT.toNanos() || poolerIsBusy()) {
      return;
    }
    long left = ping.time() + SILENCE.toNanos() - System.nanoTime();
    Uninterruptibles.sleepUninterruptibly(Duration.ofNanos(Math.max(left, LAST_CHANCE.toNanos())));
    if (ping.equals(pending)) {
      abortPooled();
      connection.close();
    }
  }

  private boolean poolerIsBusy() {
    boolean loggedIn = false;
    try (Connection fresh = impatient.connect()) {
      loggedIn = true;
      Query.NOTHING.run(fresh, Optional.empty(), Map.of(), row -> true);
      return false;
    } catch (SQLException e) {
      return loggedIn && Throwables.getRootCause(e) instanceof SocketTimeoutException;
    }
  }

  private static boolean isClosed(Connection connection) {
    try {
      return connection.isClosed();
    } catch (SQLException e) {
      return true;
    }
  }

  private void abortPooled() {
    if (!pooled.isEmpty()) {
      LOG.warn("The database has gone silent, so its connections are being replaced.");
      pooled.forEach(OwnConnection::abort);
    }
  }
}

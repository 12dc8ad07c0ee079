package clcs.store;

import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.postgresql.jdbc.PgConnection;

/**
 * Ends the waits of pooled connections that have gone silent, as they do in a failover.
 *
 * <p>A short timeout on each would also end statements that are merely slow, and no timeout ends a
 * blocked write. So one more connection asks for something that takes no time, and when even that
 * goes unanswered, all are closed.
 */
@Singleton
@Unremovable
public final class Sentinel implements AgroalPoolInterceptor {
  /** How long the database may take over a statement that needs no lock and no disk. */
  static final Duration SILENCE = Duration.ofSeconds(4);

  private static final Logger LOG = Logger.getLogger(Sentinel.class);
  private static final Query PING = new Query("select 1");

  private final Set<Connection> pooled = ConcurrentHashMap.newKeySet();
  private final Loop loop = new Loop("sentinel", Duration.ofSeconds(1), this::ping);
  private final OwnConnection connection;

  Sentinel(DatabaseAddress address) {
    connection = new OwnConnection(address, SILENCE, this::abortPooled);
  }

  /** Starts to listen for silence. */
  public void start() {
    loop.start();
  }

  /** Stops, and closes its connection. */
  public void stop() {
    loop.stop();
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
    connection.use(open -> PING.run(open, Map.of(), row -> true));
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

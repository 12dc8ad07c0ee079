package clcs.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One thread's connection, which a busy pool cannot hold up. It reopens after any failure. */
final class OwnConnection implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(OwnConnection.class);

  @FunctionalInterface
  interface Work<T> {
    T run(Connection connection) throws SQLException;
  }

  private final DatabaseAddress address;
  private volatile @Nullable Connection connection;

  /** A connection that gives up when the database has said nothing for this long. */
  OwnConnection(DatabaseAddress address, Duration timeout) {
    this.address = address.withTimeout(timeout);
  }

  <T> List<T> query(Query query, Map<String, ?> arguments, Query.Row<T> reader) {
    return use(open -> query.run(open, address.searchPath(), arguments, reader));
  }

  <T> T use(Work<T> work) {
    boolean done = false;
    try {
      Connection open = connection;
      if (open == null) {
        open = address.connect();
        connection = open;
        open.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      }
      T result = work.run(open);
      done = true;
      return result;
    } catch (SQLException e) {
      throw Database.translate(e);
    } finally {
      if (!done) {
        close();
      }
    }
  }

  /** Any thread may call this, and it ends a wait in {@link #use}. */
  @Override
  public void close() {
    Connection open = connection;
    connection = null;
    if (open != null) {
      abort(open);
    }
  }

  /** Closes a connection without a word to the database, and so without waiting. */
  static void abort(Connection open) {
    try {
      open.abort(Runnable::run);
    } catch (SQLException e) {
      LOG.debug("A connection did not close.", e);
    }
  }
}

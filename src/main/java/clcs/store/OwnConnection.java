package clcs.store;

import java.sql.Connection;
import java.sql.SQLException;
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

  OwnConnection(DatabaseAddress address) {
    this.address = address;
  }

  <T> T use(Work<T> work) {
    try {
      Connection open = connection;
      if (open == null) {
        open = address.connect();
        connection = open;
      }
      return work.run(open);
    } catch (SQLException e) {
      close();
      throw Database.translate(e);
    }
  }

  /** Any thread may call this, and it ends a wait in {@link #use}. */
  @Override
  public void close() {
    Connection open = connection;
    connection = null;
    if (open != null) {
      try {
        open.abort(Runnable::run);
      } catch (SQLException e) {
        LOG.debug("A connection did not close.", e);
      }
    }
  }
}

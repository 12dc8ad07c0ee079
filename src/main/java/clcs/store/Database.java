package clcs.store;

import clcs.wire.Refusal;
import io.agroal.api.AgroalDataSource;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.query.NativeQuery;
import org.jboss.logging.Logger;

/** The pool of connections. While PostgreSQL is out of reach, its methods throw a Refusal. */
@Singleton
public final class Database {
  private static final Logger LOG = Logger.getLogger(Database.class);

  /**
   * The SQL states that a retry may cure: a lost connection, a refused login, a missing database, a
   * lack of resources, a shutdown, and a primary that has become read-only.
   */
  private static final Pattern OUTAGE = Pattern.compile("(08|28|3D|53|55|57|58)...|25006");

  private static final String DISK_FULL = "53100";

  private final AgroalDataSource pool;
  private final SessionFactory sessions;
  private final Disk disk;
  private final Optional<String> searchPath;
  private volatile boolean open;

  Database(AgroalDataSource pool, SessionFactory sessions, Disk disk, DatabaseAddress address) {
    searchPath = address.searchPath();
    this.sessions = sessions;
    this.pool = pool;
    this.disk = disk;
  }

  /** Notes that the schema is up to date. Until then, every call is refused. */
  void open() {
    open = true;
  }

  <T> List<T> query(Query query, Map<String, ?> arguments, Query.Row<T> reader) {
    return guarded(() -> run(query, arguments, reader));
  }

  /** A query that does not need the schema. */
  <T> List<T> queryUnopened(Query query, Query.Row<T> reader) {
    return translated(() -> run(query, Map.of(), reader));
  }

  private <T> List<T> run(Query query, Map<String, ?> arguments, Query.Row<T> reader)
      throws SQLException {
    try (Connection connection = pool.getConnection()) {
      return query.run(connection, searchPath, arguments, reader);
    }
  }

  <T> Optional<T> first(Query query, Map<String, ?> arguments, Query.Row<T> reader) {
    return query(query, arguments, reader).stream().findFirst();
  }

  /** Runs a statement, and says whether it returned a row. */
  boolean change(Query query, Map<String, ?> arguments) {
    return !query(query, arguments, row -> true).isEmpty();
  }

  /** Reads entities, if it can outside a transaction, whose commit would double the round trips. */
  private <T> T read(Function<StatelessSession, T> work) {
    Supplier<T> reading =
        () -> {
          try (StatelessSession session = sessions.openStatelessSession()) {
            return work.apply(session);
          }
        };
    return searchPath.isPresent() ? transaction(reading::get) : guarded(reading::get);
  }

  <T> Optional<T> find(Class<T> entity, Object id) {
    return read(session -> Optional.ofNullable(session.get(entity, id)));
  }

  <T> List<T> entities(Class<T> entity, String sql, Map<String, ?> arguments) {
    return read(
        session -> {
          NativeQuery<T> query = session.createNativeQuery(sql, entity);
          arguments.forEach(query::setParameter);
          return query.list();
        });
  }

  /** Runs Panache calls in a transaction of their own. */
  <T> T transaction(Callable<T> work) {
    Callable<T> inSchema =
        () -> {
          if (searchPath.isPresent()) {
            // The pool gives a transaction the same connection each time that it asks.
            run(Query.NOTHING, Map.of(), row -> true);
          }
          return work.call();
        };
    return guarded(() -> QuarkusTransaction.requiringNew().call(inSchema));
  }

  private interface Call<T> {
    T call() throws SQLException;
  }

  private <T> T guarded(Call<T> work) {
    if (!open) {
      throw unavailable();
    }
    return translated(work);
  }

  private <T> T translated(Call<T> work) {
    try {
      return work.call();
    } catch (SQLException | PersistenceException | QuarkusTransactionException e) {
      RuntimeException translated = translate(e);
      if (translated instanceof Refusal) {
        // Otherwise each idle connection would fail one more call after the database is back.
        pool.flush(AgroalDataSource.FlushMode.IDLE);
        if (disk.isFull()) {
          throw Disk.full();
        }
      }
      throw translated;
    }
  }

  /** A Refusal for an outage, or else an error in this program. */
  static RuntimeException translate(Exception failure) {
    boolean outage = failure instanceof QuarkusTransactionException;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        // The driver reports the JVM's lack of memory as the server's.
        throw error;
      }
      if (cause instanceof SQLException sql) {
        if (DISK_FULL.equals(sql.getSQLState())) {
          return Disk.full();
        }
        // The pool's own errors, such as a timeout, have no state.
        outage |= sql.getSQLState() == null || OUTAGE.matcher(sql.getSQLState()).matches();
      }
    }
    LOG.debug("A database call failed.", failure);
    return outage ? unavailable() : new IllegalStateException("A query failed.", failure);
  }

  private static Refusal unavailable() {
    return new Refusal(
        Refusal.Reason.DATABASE_UNAVAILABLE, "The database is unavailable. Try again shortly.");
  }
}

package clcs.store;

import com.google.common.base.Throwables;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.jboss.logging.Logger;
import org.postgresql.ds.PGSimpleDataSource;

/** The version of the tables, and the way to bring them up to date. */
@Singleton
public final class Schema {
  /** The number of the last migration. */
  static final int VERSION = 2;

  private static final Logger LOG = Logger.getLogger(Schema.class);
  private static final int DEADLOCK_TRIES = 5;

  private static final Query EXISTS =
      new Query(
          """
          select 1 from pg_tables
          where schemaname = current_schema() and tablename = 'flyway_schema_history'
          """);

  /** Another program's history has other descriptions, and may have other kinds of version. */
  private static final Query FOUND =
      new Query(
          """
          select max(version::integer) filter (where version ~ '^[0-9]{1,9}$'),
              count(version) = 0 or bool_or(script = 'V1__create_queue.sql'
                  or script like '%/V1__create_queue.sql')
          from flyway_schema_history where success
          """);

  private record History(int version, boolean ours) {}

  private final Database database;
  private final DatabaseAddress address;
  private final Provider<Flyway> flyway;
  private boolean warned;

  Schema(Database database, DatabaseAddress address, Provider<Flyway> flyway) {
    this.database = database;
    this.address = address;
    this.flyway = flyway;
  }

  /** Brings the schema up to date. The gRPC port opens earlier, and is refused until then. */
  public void migrate() {
    for (int tries = 1; isBehind(); tries++) {
      try {
        Flyway.configure(flyway.get().getConfiguration().getClassLoader())
            .configuration(flyway.get().getConfiguration())
            .dataSource(patientSource())
            .load()
            .migrate();
        break;
      } catch (FlywayException e) {
        if (e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
          throw foreignTables();
        }
        // Older processes go on using the tables meanwhile, and lock them in any order.
        boolean deadlock =
            Throwables.getRootCause(e) instanceof SQLException sql
                && "40P01".equals(sql.getSQLState());
        if (isBehind() && (!deadlock || tries == DEADLOCK_TRIES)) {
          throw e;
        }
      }
    }
    database.open();
  }

  /** Migrating a large table, or waiting for another process to, takes as long as it takes. */
  private PGSimpleDataSource patientSource() {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(address.withTimeout(Duration.ZERO).url());
    source.setUser(Objects.requireNonNullElse(source.getUser(), address.user()));
    source.setPassword(Objects.requireNonNullElse(source.getPassword(), address.password()));
    return source;
  }

  private boolean isBehind() {
    if (database.queryUnopened(EXISTS, row -> true).isEmpty()) {
      return true;
    }
    History history = history();
    if (!history.ours()) {
      throw foreignTables();
    }
    if (history.version() > VERSION) {
      throw new IllegalStateException(
          newer(history) + " Upgrade this clcs, or restore a backup from before that upgrade.");
    }
    return history.version() < VERSION;
  }

  /** Says so, once, if a newer release has migrated the database under this running process. */
  void noticeNewer() {
    History history = history();
    if (history.version() > VERSION && !warned) {
      warned = true;
      LOG.warn(
          newer(history)
              + " This process leaves alone the jobs that need the newer one, and will not start"
              + " again.");
    }
  }

  private History history() {
    return database
        .queryUnopened(FOUND, row -> new History(row.getInt(1), row.getBoolean(2)))
        .get(0);
  }

  private static String newer(History history) {
    return "A newer clcs has upgraded the database: its schema is version %s, and this one knows %s."
        .formatted(history.version(), VERSION);
  }

  private static IllegalStateException foreignTables() {
    return new IllegalStateException(
        "The database has tables of another program. Give clcs a database of its own, or a schema,"
            + " by adding ?currentSchema=clcs to the URL.");
  }
}

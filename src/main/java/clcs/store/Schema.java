package clcs.store;

import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.jboss.logging.Logger;

/** The version of the tables, and the way to bring them up to date. */
@Singleton
public final class Schema {
  /** The number of the last migration. */
  static final int VERSION = 4;

  private static final Logger LOG = Logger.getLogger(Schema.class);

  /** The SQL states of a lock that was not had in time, and of a deadlock. */
  private static final Set<String> LOCKED = Set.of("55P03", "40P01");

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);
  private static final Duration REMINDER = Duration.ofMinutes(1);

  /** The schema that the tables are in, or are to be made in. */
  private static final Query NAME =
      new Query(
          """
          select coalesce(current_schema(),
              (parse_ident(split_part(current_setting('search_path'), ',', 1)))[1])
          """);

  /** The oldest transaction that is using one of the tables. */
  private static final Query HOLDER =
      new Query(
          """
          select coalesce(nullif(application_name, ''), backend_type, 'another program'), pid
          from pg_locks join pg_stat_activity using (pid) join pg_class on pg_class.oid = relation
          where granted and pid <> pg_backend_pid() and datname = current_database()
            and relnamespace = to_regnamespace(quote_ident(current_schema()))
          order by xact_start nulls first limit 1
          """);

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

  /** Whether an older release made the tables, and so may be using them. */
  public boolean needsUpgrade() {
    return exists() && isBehind();
  }

  /**
   * Brings the schema up to date, however long another program keeps the tables locked. Calls are
   * refused until then.
   *
   * @param onWait hears why it is waiting, at once and then every minute
   * @param stop ends the wait
   * @return false if it was stopped
   */
  public boolean migrate(Consumer<String> onWait, CountDownLatch stop) {
    long nextWord = System.nanoTime();
    Duration pause = FIRST_PAUSE;
    while (isBehind() && !tryToMigrate()) {
      if (System.nanoTime() - nextWord >= 0) {
        nextWord = System.nanoTime() + REMINDER.toNanos();
        onWait.accept(whyWaiting());
      }
      if (Uninterruptibles.awaitUninterruptibly(stop, pause)) {
        return false;
      }
      pause = Comparators.min(pause.multipliedBy(2), LONGEST_PAUSE);
    }
    database.open();
    return true;
  }

  private boolean tryToMigrate() {
    String schema =
        address.searchPath().isEmpty()
            ? null
            : database.queryUnopened(NAME, row -> row.getString(1)).get(0);
    try {
      Migration.run(flyway.get().getConfiguration(), address, schema);
      return true;
    } catch (FlywayException e) {
      if (e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
        throw foreignTables();
      }
      boolean locked =
          Throwables.getRootCause(e) instanceof SQLException sql
              && LOCKED.contains(String.valueOf(sql.getSQLState()));
      if (!locked && isBehind()) {
        throw e;
      }
      return !locked;
    }
  }

  private String whyWaiting() {
    String holder =
        database
            .queryUnopened(HOLDER, row -> row.getString(1) + " (process " + row.getInt(2) + ")")
            .stream()
            .findAny()
            .orElse("another program");
    return ("The upgrade of the database is waiting for a lock that %s holds, as a backup does."
            + " Older processes go on meanwhile. This one will keep trying, and is not ready yet.")
        .formatted(holder);
  }

  private boolean exists() {
    return !database.queryUnopened(EXISTS, row -> true).isEmpty();
  }

  private boolean isBehind() {
    if (!exists()) {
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

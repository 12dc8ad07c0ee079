package clcs.store;

import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** One try to apply the migrations, with Flyway. */
final class Migration {
  /**
   * While a migration waits for a table, every other statement on it waits too. This is less than
   * PostgreSQL's deadlock_timeout, so in a deadlock it is the migration that gives up.
   */
  private static final String BRIEF_WAIT = "set local lock_timeout = '500ms'";

  /** How Flyway chooses its schema, and the same for only the current transaction. */
  private static final String SESSION_PATH = "set_config('search_path', ?, false)";

  private static final String LOCAL_PATH = "set_config('search_path', ?, true)";

  private Migration() {}

  /**
   * Migrating a large table, or waiting for another process to, takes as long as it takes.
   *
   * @param schema where the tables belong, if the connections do not say
   */
  static void run(Configuration base, DatabaseAddress address, @Nullable String schema) {
    PGSimpleDataSource source = schema == null ? new PGSimpleDataSource() : new PooledSource();
    source.setUrl(address.withTimeout(Duration.ZERO).url());
    source.setUser(Objects.requireNonNullElse(source.getUser(), address.user()));
    source.setPassword(Objects.requireNonNullElse(source.getPassword(), address.password()));
    FluentConfiguration settings =
        Flyway.configure(base.getClassLoader())
            .configuration(base)
            .dataSource(source)
            .lockRetryCount(-1)
            .callbacks(new BriefWaits());
    (schema == null ? settings : settings.defaultSchema(schema)).load().migrate();
  }

  private static final class BriefWaits extends BaseCallback {
    @Override
    public boolean supports(Event event, Context context) {
      return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
      try (Statement statement = context.getConnection().createStatement()) {
        statement.execute(BRIEF_WAIT);
      } catch (SQLException e) {
        throw new FlywayException(e);
      }
    }
  }

  /** A pooler would pass a session's search path on to its next client, which may not be clcs. */
  private static final class PooledSource extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    @Override
    public Connection getConnection() throws SQLException {
      Connection real = super.getConnection();
      return Reflection.newProxy(
          Connection.class, (proxy, method, arguments) -> pass(real, method, arguments));
    }

    private static Object pass(Connection real, Method method, Object @Nullable [] arguments)
        throws Throwable {
      if (arguments != null && arguments[0] instanceof String sql) {
        arguments[0] = sql.replace(SESSION_PATH, LOCAL_PATH);
      }
      try {
        return method.invoke(real, arguments);
      } catch (InvocationTargetException e) {
        throw Objects.requireNonNullElse(e.getCause(), e);
      }
    }
  }
}

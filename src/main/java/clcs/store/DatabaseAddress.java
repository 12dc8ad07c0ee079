package clcs.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/**
 * A JDBC URL with its login. It prints without the password.
 *
 * @param searchPath the URL's currentSchema, if that must be set in each transaction. PgBouncer
 *     refuses it at login, and in transaction pooling would not keep it for a session.
 */
public record DatabaseAddress(
    String url, String user, String password, Optional<String> searchPath) {
  private static final String PROTOCOL_VIOLATION = "08P01";

  private static final Pattern LIBPQ =
      Pattern.compile("postgres(?:ql)?://(?:([^:@/]*)(?::([^/]*))?@)?([^/?]*)/?(.*)");

  /**
   * Timeouts, so that a silent database counts as an outage; and no row values in error messages,
   * which would carry sequences into logs. With a known version, a login runs no statement, for
   * which a busy pooler would make it wait. A user's own parameters come later, and win.
   */
  private static final String PARAMETERS =
      "?ApplicationName=clcs&connectTimeout=5&loginTimeout=10&socketTimeout=30&tcpKeepAlive=true"
          + "&logServerErrorDetail=false&assumeMinServerVersion=13";

  /**
   * Reads {@code jdbc:postgresql://host/database} or {@code
   * postgres://user:password@host/database}.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static DatabaseAddress parse(String url, String user, String password) {
    Matcher parts = LIBPQ.matcher(url.replaceFirst("^jdbc:", ""));
    if (parts.matches()) {
      String[] path = parts.group(4).split("\\?", 2);
      String jdbc = "jdbc:postgresql://" + parts.group(3) + "/" + path[0] + PARAMETERS;
      jdbc += path.length > 1 ? "&" + path[1] : "";
      // The driver logs a URL that has a further slash, which may be part of a password.
      if (!path[0].contains("/") && Driver.parseURL(jdbc, null) != null) {
        return new DatabaseAddress(
            jdbc, decode(parts.group(1), user), decode(parts.group(2), password), Optional.empty());
      }
    }
    throw new IllegalArgumentException(
        "The database URL must look like postgres://USER:PASSWORD@HOST:PORT/DATABASE or"
            + " jdbc:postgresql://HOST:PORT/DATABASE.");
  }

  private static String decode(@Nullable String part, String otherwise) {
    return part == null
        ? otherwise
        : URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /**
   * This address, in the form that works through a pooler if it has a schema and seems to need
   * that: if it asks for no prepared statements, or if a login with the schema is refused.
   */
  public DatabaseAddress throughAnyPooler() {
    Properties settings = Objects.requireNonNull(Driver.parseURL(url, null));
    String schema = PGProperty.CURRENT_SCHEMA.getOrDefault(settings);
    if (schema == null
        || !("0".equals(PGProperty.PREPARE_THRESHOLD.getOrDefault(settings)) || refusesLogin())) {
      return this;
    }
    // The driver may commit between the parts of a prepared statement, which would lose the path.
    String rest = url.replaceAll("&currentSchema=[^&]*", "") + "&prepareThreshold=0";
    return new DatabaseAddress(rest, user, password, Optional.of(schema));
  }

  private boolean refusesLogin() {
    try {
      connect().close();
      return false;
    } catch (SQLException e) {
      return PROTOCOL_VIOLATION.equals(e.getSQLState());
    }
  }

  /** The same database, given up on after this much silence, or with zero never. */
  DatabaseAddress withTimeout(Duration timeout) {
    String timeouts = "&connectTimeout=%1$s&loginTimeout=0&socketTimeout=%1$s";
    return new DatabaseAddress(
        url + timeouts.formatted(timeout.toSeconds()), user, password, searchPath);
  }

  /** Opens a connection outside the pool. */
  public Connection connect() throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", user);
    login.setProperty("password", password);
    return new Driver().connect(url, login);
  }

  @Override
  public String toString() {
    return url.substring("jdbc:".length(), url.indexOf('?'));
  }
}

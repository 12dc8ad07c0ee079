package clcs.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/** A JDBC URL with its login. It prints without the password. */
public record DatabaseAddress(String url, String user, String password) {
  private static final Pattern LIBPQ =
      Pattern.compile("postgres(?:ql)?://(?:([^:@/]*)(?::([^/]*))?@)?([^/?]*)/?(.*)");

  /**
   * Timeouts, so that a silent database counts as an outage; and no row values in error messages,
   * which would carry sequences into logs. A user's own parameters come later, and win.
   */
  private static final String PARAMETERS =
      "?ApplicationName=clcs&connectTimeout=5&loginTimeout=10&socketTimeout=30&tcpKeepAlive=true"
          + "&logServerErrorDetail=false";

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
            jdbc, decode(parts.group(1), user), decode(parts.group(2), password));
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

  /** The same database, given up on after this much silence, or with zero never. */
  DatabaseAddress withTimeout(Duration timeout) {
    String timeouts = "&connectTimeout=%1$s&loginTimeout=0&socketTimeout=%1$s";
    return new DatabaseAddress(url + timeouts.formatted(timeout.toSeconds()), user, password);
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

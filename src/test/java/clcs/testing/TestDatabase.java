package clcs.testing;

import clcs.embedded.EmbeddedDatabase;
import clcs.store.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A real PostgreSQL database, which servers reach by its URL and tests can look into. */
public record TestDatabase(String urlWithoutLogin, String user, String password) {
  private static final class Shared {
    static final TestDatabase CLUSTER = start();

    private static TestDatabase start() {
      try {
        Path folder = Scratch.folder();
        EmbeddedDatabase cluster = EmbeddedDatabase.open(folder);
        Scratch.closeAtExit(cluster);
        cluster.started().join();
        return embeddedIn(folder);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** A new, empty database in a cluster that lasts as long as this JVM. */
  public static TestDatabase create() {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    TestDatabase cluster = Shared.CLUSTER;
    cluster.sql("create database " + name);
    return new TestDatabase(
        cluster.urlWithoutLogin.replaceFirst("postgres$", name), cluster.user, cluster.password);
  }

  /** The embedded database of a data folder. */
  public static TestDatabase embeddedIn(Path dataDir) {
    try {
      return new TestDatabase(
          "jdbc:postgresql://127.0.0.1:%s/postgres"
              .formatted(Files.readString(dataDir.resolve("postgres/port"))),
          "postgres",
          Files.readString(dataDir.resolve("postgres/password")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The main process of a data folder's embedded database. */
  public static ProcessHandle postmaster(Path dataDir) {
    try {
      String pid = Files.readAllLines(dataDir.resolve("postgres/data/postmaster.pid")).get(0);
      return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A value for --db-url that includes the login. */
  public String url() {
    return urlWithoutLogin.replace(
        "jdbc:postgresql://", "postgres://" + user + ":" + password + "@");
  }

  /** A new connection. */
  public Connection connect() throws SQLException {
    return DatabaseAddress.parse(urlWithoutLogin, user, password).connect();
  }

  /** Runs a statement, and returns the first column of its rows as text. */
  public List<String> sql(String sql, Object... arguments) {
    try (Connection connection = connect();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int index = 0; index < arguments.length; index++) {
        statement.setObject(index + 1, arguments[index]);
      }
      List<String> values = new ArrayList<>();
      if (statement.execute()) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values;
    } catch (SQLException e) {
      throw new IllegalStateException(sql, e);
    }
  }

  /** Runs a query that has one number for an answer. */
  public long count(String sql, Object... arguments) {
    return Long.parseLong(sql(sql, arguments).get(0));
  }
}

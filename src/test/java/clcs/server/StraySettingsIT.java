package clcs.server;

import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Scratch;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Files, variables and database defaults that were meant for other programs. */
@Tag("slow")
class StraySettingsIT {
  private static final String HARM =
      """
      quarkus.flyway.clean-at-start=true
      quarkus.flyway.clean-disabled=false
      quarkus.hibernate-orm.schema-management.strategy=drop-and-create
      quarkus.http.auth.permission.jobs.policy=deny
      quarkus.datasource.jdbc.new-connection-sql=drop table if exists job cascade
      """;

  @Test
  void touchNeitherTheDataNorTheAccessRules() throws Exception {
    TestDatabase database = TestDatabase.create();
    String name = database.sql("select current_database()").get(0);
    database.sql("alter database " + name + " set default_transaction_isolation = serializable");
    Path folder = Scratch.folder();
    Files.writeString(
        Files.createDirectory(folder.resolve("config")).resolve("application.properties"), HARM);
    Path elsewhere = Files.writeString(folder.resolve("elsewhere.properties"), HARM);
    TestServer.Builder settings =
        TestServer.with()
            .on(database)
            .in(folder)
            .env("QUARKUS_CONFIG_LOCATIONS", elsewhere.toString())
            .env("JAVA_TOOL_OPTIONS", "-Dquarkus.config.locations=" + elsewhere);
    StringBuilder dotEnv = new StringBuilder("CLCS_ALLOWED_HOSTS=*\n");
    for (String line : HARM.lines().toList()) {
      String[] parts = line.split("=", 2);
      String variable = parts[0].replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
      settings.env(variable, parts[1]);
      dotEnv.append(variable).append('=').append(parts[1]).append('\n');
    }
    Files.writeString(folder.resolve(".env"), dotEnv);

    try (TestServer server = settings.start()) {
      Calls calls = Calls.to(server);
      Job job = calls.end(calls.submit(tiny()));
      server.restart();
      assertThat(calls.result(job).getLength()).isEqualTo(TINY_LENGTH);
      assertThat(server.get("/v1/jobs").statusCode()).isEqualTo(200);

      database.sql(
          """
          create table isolation (level text);
          create function note_isolation() returns trigger language plpgsql as $$
          begin
            insert into isolation values (current_setting('transaction_isolation'));
            return null;
          end $$;
          create trigger note_isolation after insert or update on job
          for each row execute function note_isolation()
          """);
      calls.cancel(calls.running(slow(200)));
      assertThat(database.sql("select distinct level from isolation"))
          .containsExactly("read committed");
    }
  }
}

package clcs.faults;

import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Connections to the database that neither answer nor close. */
@Tag("slow")
class SilentConnectionsIT {
  @Test
  void aHealthyWorkerKeepsItsJobAndCallsDoNotWaitForTheSocketTimeout() throws IOException {
    TestDatabase database = TestDatabase.create();
    try (Relay relay = new Relay(database);
        // The driver's own timeout is off, so only clcs can end a wait.
        TestServer server =
            TestServer.with("--lease-seconds=9")
                .on(database)
                .env("CLCS_DB_URL", relay.database().url() + "?socketTimeout=0")
                .start()) {
      Calls calls = Calls.to(server);
      Job job = calls.running(slow(400));
      calls.get(job);
      relay.silence();
      String silenced = database.sql("select now()").get(0);

      eventually().ignoreExceptions().until(() -> calls.get(job).getAttempt() > 0);
      assertThat(server.output()).contains("gone silent");
      eventually()
          .until(
              () ->
                  database.count(
                          "select count(*) from job where lease_end_time > ?::timestamptz + '20 s'",
                          silenced)
                      == 1);
      assertThat(database.sql("select claim from job")).containsExactly("1");
      assertThat(calls.solve(tiny()).getLength()).isEqualTo(TINY_LENGTH);
      assertThat(server.output()).doesNotContain("lost its worker", "\tat ");
    }
  }
}

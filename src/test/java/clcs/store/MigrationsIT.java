package clcs.store;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import clcs.wire.Revisions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MigrationsIT {
  @Test
  void theDatabaseAndTheProgramAgreeOnTheRevisionThatAProblemNeeds() {
    TestDatabase database = migratedTo(Schema.VERSION);
    Random random = new Random(1);
    List<SubmitRequest> requests = Stream.generate(() -> request(random)).limit(500).toList();
    byte[][] problems =
        requests.stream().map(request -> request.getProblem().toByteArray()).toArray(byte[][]::new);

    assertThat(database.sql("select problem_revision(unnest(?))", (Object) problems))
        .map(Integer::valueOf)
        .contains(0, 1, 2)
        .isEqualTo(requests.stream().map(Revisions::neededToSolve).toList());
    Problem later = tiny().getProblemBuilder().setUnknownFields(Requests.unknownField()).build();
    assertThat(database.count("select problem_revision(?)", later.toByteArray())).isEqualTo(2);
  }

  @Test
  @Tag("slow")
  void anUpgradeWaitsForABackupWithoutHoldingUpOthers() throws Exception {
    TestDatabase database = migratedTo(2);
    try (Connection backup = database.connect();
        Statement statement = backup.createStatement()) {
      backup.setAutoCommit(false);
      statement.execute("set application_name = pg_dump; lock table job in access share mode");
      TestServer.Builder servers = TestServer.with("--role=api").on(database);
      try (TestServer impatient = servers.launch()) {
        impatient.awaitOutput("waiting for a lock that pg_dump (process");
        impatient.stop();
        assertThat(impatient.output()).doesNotContain("\tat ", "took too long");
      }

      try (TestServer server = servers.knownPorts().launch()) {
        server.awaitOutput("waiting for a lock");
        assertThat(server.get("/q/health/live").statusCode()).isEqualTo(200);
        assertThat(server.get("/q/health/ready").statusCode()).isEqualTo(503);
        assertRefused(Reason.DATABASE_UNAVAILABLE, () -> Calls.to(server).submit(tiny()));
        assertThat(database.count("select count(*) from job")).isZero();

        backup.commit();
        assertThat(Calls.to(server.awaitReady()).submit(tiny()).getId()).isNotEmpty();
      }
    }
  }

  private static TestDatabase migratedTo(int version) {
    TestDatabase database = TestDatabase.create();
    Flyway.configure()
        .dataSource(database.urlWithoutLogin(), database.user(), database.password())
        .target(Integer.toString(version))
        .load()
        .migrate();
    return database;
  }

  /** Any mix of features, valid or not, with lengths on both sides of a varint's first byte. */
  private static SubmitRequest request(Random random) {
    SubmitRequest.Builder request =
        Requests.of(Requests.dna(random.nextInt(300), 1), Requests.dna(random.nextInt(20_000), 2));
    Problem.Builder problem = request.getProblemBuilder();
    problem.setOrdered(rarely(random)).setAmbiguityValue(rarely(random) ? 2 : 0);
    for (int count = random.nextInt(4); count > 0; count--) {
      Constraint.Builder constraint =
          Requests.include(Requests.dna(random.nextInt(200), count)).toBuilder()
              .setKindValue(1 + random.nextInt(6))
              .setSyntaxValue(rarely(random) ? 2 : random.nextInt(2))
              .setBothStrands(rarely(random))
              .setMismatches(rarely(random) ? random.nextInt(-1, 3) : 0);
      problem.addConstraints(rarely(random) ? constraint.setWeight(random.nextInt(2)) : constraint);
    }
    if (rarely(random)) {
      problem.getScoringBuilder();
    }
    return request.build();
  }

  private static boolean rarely(Random random) {
    return random.nextInt(12) == 0;
  }
}

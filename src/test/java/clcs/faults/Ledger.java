package clcs.faults;

import static clcs.testing.Calls.eventually;
import static clcs.testing.Requests.slow;
import static clcs.v1.JobState.JOB_STATE_SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Solver;
import clcs.testing.Calls;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Remembers every acknowledged job, and checks that each ended once and with the right answer. */
final class Ledger {
  /** Outlasts a few checkpoints. The solver in this JVM gives the witness to expect. */
  static final SubmitRequest LONG = slow(4).build();

  private static final Map<Problem, Result> EXPECTED = new ConcurrentHashMap<>();

  private record Entry(Job job, SubmitRequest request) {}

  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final TestDatabase database;
  private final Calls calls;

  /** The database must have its schema. A trigger notes every write that leaves a job ended. */
  Ledger(TestServer api) {
    database = api.database();
    calls = Calls.to(api);
    database.sql(
        """
        create table ending (job_id uuid);
        create function note_ending() returns trigger language plpgsql as $$
        begin
          insert into ending values (new.id);
          return null;
        end $$;
        create trigger note_ending after update on job for each row
        when (new.end_time is not null or old.end_time is not null) execute function note_ending()
        """);
  }

  Job submit(SubmitRequest request) {
    Job job = calls.submit(request.toBuilder());
    entries.add(new Entry(job, request));
    return job;
  }

  /** Submits a long job, and waits for its first checkpoint. */
  Job checkpointed() {
    Job job = submit(LONG);
    eventually().until(() -> count("job_checkpoint", job) == 1);
    return job;
  }

  /** Waits for every job, and checks it. */
  void settle() {
    for (Entry entry : entries) {
      calls.until(entry.job(), JOB_STATE_SUCCEEDED);
      assertThat(calls.result(entry.job()).toBuilder().clearStatistics().build())
          .isEqualTo(expected(entry.request()));
      assertThat(count("ending", entry.job())).as("endings of %s", entry.job()).isEqualTo(1);
    }
    entries.clear();
  }

  private long count(String table, Job job) {
    return database.count("select count(*) from " + table + " where job_id = ?::uuid", job.getId());
  }

  private static Result expected(SubmitRequest request) {
    Solver solver = new Solver().algorithm(Messages.toSolver(request.getAlgorithm()));
    return EXPECTED.computeIfAbsent(
        request.getProblem(),
        problem ->
            Messages.toMessage(problem, solver.solve(Messages.toSolver(problem))).toBuilder()
                .clearStatistics()
                .build());
  }
}

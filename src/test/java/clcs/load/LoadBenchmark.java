package clcs.load;

import static clcs.testing.Requests.tiny;

import clcs.testing.Calls;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.JobState;
import clcs.v1.ListJobsRequest;
import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Loads one packaged server, in a 512 MiB heap and on its embedded database with fsync on. Every
 * phase has a fixed count, and the whole takes a few minutes.
 */
public final class LoadBenchmark {
  private static final List<String> PARTS = List.of("rate", "scale", "batches");
  private static final int CLIENTS = 8;
  private static final int WARM_UP_JOBS = 30_000;
  private static final int ROUNDS = 3;
  private static final int JOBS_A_ROUND = 2_000;
  private static final int BACKLOG = 2_000;

  private final TestServer server;
  private final TestDatabase database;
  private final Calls calls;

  private LoadBenchmark(TestServer server) {
    this.server = server;
    database = server.database();
    calls = Calls.to(server);
  }

  /** Runs the parts that are named, or all of them. */
  public static void main(String[] args) throws Exception {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("The parts are " + PARTS);
    }
    try (TestServer server = TestServer.with().jvm("-Xmx512m").start()) {
      LoadBenchmark benchmark = new LoadBenchmark(server);
      if (parts.contains("rate")) {
        Timing.rate(CLIENTS, WARM_UP_JOBS, benchmark::roundTrip);
        benchmark.latency();
        benchmark.throughput();
        benchmark.databaseCost();
      }
      if (parts.contains("scale")) {
        new OpenStreams(server).measure();
        benchmark.history();
      }
      if (parts.contains("batches")) {
        new BatchLists(server).measure();
      }
    }
  }

  @FormatMethod
  static void print(String what, @FormatString String format, Object... values) {
    System.out.printf("%-52s %s%n", what, format.formatted(values));
  }

  /** Submit, StreamProgress to its end, and GetResult. */
  private void roundTrip() {
    if (calls.solve(tiny()).getLength() != Requests.TINY_LENGTH) {
      throw new AssertionError("A job had the wrong answer.");
    }
  }

  private void latency() {
    double[] millis = Timing.sortedMillis(500, this::roundTrip);
    print(
        "Submit to result, one client",
        "median %.1f ms, 99th percentile %.1f ms",
        millis[250],
        millis[495]);
  }

  /** The contenders take turns, so that a change in the machine's speed affects all of them. */
  private void throughput() {
    database.sql(
        "create table bare (id uuid primary key, state text, problem bytea, result bytea)");
    double[] service = new double[ROUNDS];
    double[] oneLoop = new double[ROUNDS];
    double[] manyLoops = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      service[round] = Timing.rate(CLIENTS, JOBS_A_ROUND, this::roundTrip);
      oneLoop[round] = bareRate(1);
      manyLoops[round] = bareRate(CLIENTS);
    }
    double rate = Timing.median(service);
    print("Submit to result, " + CLIENTS + " clients", "%.0f jobs/s", rate);
    final String share = "%.0f jobs/s; clcs makes %.2f of that";
    print(
        "Bare JDBC loop, three commits a job",
        share,
        Timing.median(oneLoop),
        rate / Timing.median(oneLoop));
    print(
        CLIENTS + " such loops at once",
        share,
        Timing.median(manyLoops),
        rate / Timing.median(manyLoops));
  }

  private double bareRate(int loops) {
    int jobs = JOBS_A_ROUND / loops;
    return jobs * Timing.rate(loops, loops, () -> bareLoop(jobs));
  }

  private void bareLoop(int jobs) {
    byte[] payload = tiny().getProblem().toByteArray();
    try (Connection connection = database.connect();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into bare (problem, id, state) values (?, ?, 'QUEUED')");
        PreparedStatement claim =
            connection.prepareStatement("update bare set state = 'RUNNING' where id = ?");
        PreparedStatement finish =
            connection.prepareStatement(
                "update bare set result = ?, state = 'SUCCEEDED' where id = ?")) {
      for (int job = 0; job < jobs; job++) {
        UUID id = UUID.randomUUID();
        insert.setBytes(1, payload);
        insert.setObject(2, id);
        insert.execute();
        claim.setObject(1, id);
        claim.execute();
        finish.setBytes(1, payload);
        finish.setObject(2, id);
        finish.execute();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** What PostgreSQL spends on a job, and on a worker, which says how many of each it can carry. */
  private void databaseCost() throws InterruptedException {
    DatabaseMeter tinyJobs = new DatabaseMeter(server);
    Timing.rate(CLIENTS, JOBS_A_ROUND, this::roundTrip);
    print("PostgreSQL's cost for a job", "%s", tinyJobs.each(JOBS_A_ROUND));

    var first = calls.running(Requests.slow(200));
    var second = calls.running(Requests.slow(200));
    Calls.eventually().until(() -> server.metric("clcs_worker_jobs") == 2);
    DatabaseMeter longJobs = new DatabaseMeter(server);
    int seconds = 8;
    Thread.sleep(seconds * 1000L);
    print("PostgreSQL's cost for a second of a busy worker", "%s", longJobs.each(seconds));
    long cancelled = System.nanoTime();
    calls.cancel(first);
    calls.cancel(second);
    Calls.eventually()
        .pollInterval(Duration.ofMillis(10))
        .until(() -> server.metric("clcs_worker_jobs") == 0);
    print("CancelJob to an idle worker", "%d ms", (System.nanoTime() - cancelled) / 1_000_000);
  }

  /** Compares an empty table, but for the jobs that are listed, with one of a million more. */
  private void history() {
    database.sql("truncate job, batch, batch_change cascade");

    for (int batch = 0; batch < 10; batch++) {
      database.sql(
          """
          insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
              constraint_count, memory_bytes, express, state, end_time, expire_time)
          select gen_random_uuid(), '', '', array['batch=' || n / 1000], 0, 0, 7, 7, 1, 0, true,
              'SUCCEEDED', now(), now() + interval '30 days'
          from generate_series(1, 100000) n
          """);
    }
    // The full table goes first, so that the JIT's progress counts against it. It has a dry run.
    claimAndList();
    Map<String, Double> full = claimAndList();
    database.sql("truncate job, batch, batch_change cascade");
    Map<String, Double> empty = claimAndList();
    full.forEach(
        (what, millis) ->
            print(
                what,
                "%.2f ms; with a million finished jobs %.2f ms, x%.2f",
                empty.get(what),
                millis,
                millis / empty.get(what)));
  }

  private Map<String, Double> claimAndList() {
    Timing.rate(1, 60, () -> calls.solve(tiny().putLabels("rare", "yes")));
    // Autovacuum would have done this long before a real table reached its size.
    database.sql("analyze job");
    database.sql("checkpoint");
    Map<String, Double> millis = new LinkedHashMap<>();
    millis.put(
        "Claiming and finishing a queued job",
        Timing.median(drainMillis(), drainMillis(), drainMillis()));
    millis.put("Listing the newest 50", listMillis(ListJobsRequest.newBuilder()));
    millis.put(
        "Listing the queued and running",
        listMillis(
            ListJobsRequest.newBuilder()
                .addStates(JobState.JOB_STATE_QUEUED)
                .addStates(JobState.JOB_STATE_RUNNING)));
    millis.put(
        "Listing by a rare label",
        listMillis(ListJobsRequest.newBuilder().putLabels("rare", "yes")));
    return millis;
  }

  /**
   * Queues a backlog in one statement, and times the worker from its first claim to its last end.
   */
  private double drainMillis() {
    long position = database.count("select last_value from job_position");
    database.sql(
        """
        with jobs as (
          insert into job (id, owner, name, labels, priority, algorithm, x_length, y_length,
              constraint_count, memory_bytes, express)
          select gen_random_uuid(), '', '', '{}', 0, 0, 7, 7, 1, 1 << 24, true
          from generate_series(1, ?) returning id)
        insert into job_problem select id, ?, 0 from jobs
        """,
        BACKLOG,
        tiny().getProblem().toByteArray());
    calls.solve(tiny());
    String span =
        "select (extract(epoch from max(end_time) - min(start_time)) * 1000)::bigint from job where position > ?";
    return (double) database.count(span, position) / BACKLOG;
  }

  private double listMillis(ListJobsRequest.Builder request) {
    Timing.rate(1, 600, () -> calls.list(request));
    return Timing.median(Timing.sortedMillis(301, () -> calls.list(request)));
  }
}

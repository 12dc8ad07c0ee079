package clcs.store;

import clcs.wire.Refusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * Rescues the jobs of dead workers, deletes what has expired and counts batches. It runs in every
 * replica, once a second, and so it also knows whether the database is up.
 */
@Singleton
public final class Janitor {
  private static final Logger LOG = Logger.getLogger(Janitor.class);

  /** After an outage every lease looks dead, until its worker has had time to renew it. */
  private static final Duration GRACE = Duration.ofSeconds(6);

  /** A database that says nothing for this long is down, though no call has failed yet. */
  private static final Duration SILENCE = Duration.ofSeconds(10);

  private static final int ROUNDS_PER_SCHEMA_CHECK = 5;

  private static final String LAPSED =
      """
      with lapsed as materialized (
        select id from job where state = 'RUNNING' and lease_end_time < now() and %s
        for update skip locked
      )
      """;

  /**
   * Backs off for 1, 2 and then 4 seconds. The last attempt gets a worker's whole budget, so that
   * no other long job can crash the worker and have this one blamed.
   */
  private static final Query RETRY =
      new Query(
          LAPSED.formatted("attempt < :maxAttempts")
              + """
              update job set state = 'QUEUED', fraction = 0,
                  ready_time = now() + power(2, least(attempt - 1, 2)) * interval '1 second',
                  express = express and attempt + 1 < :maxAttempts,
                  memory_bytes = case when attempt + 1 < :maxAttempts then memory_bytes
                      else :allMemory end
              where id = any (array(select id from lapsed))
              returning id
              """);

  private static final Query GIVE_UP =
      new Query(
          LAPSED.formatted("attempt >= :maxAttempts")
              + """
              update job set state = 'FAILED', failure_reason = 'ATTEMPTS_EXHAUSTED',
                  failure_message = 'The worker died or stopped answering in each of the job''s '
                      || attempt || ' attempts. See the workers'' logs; if they ran out of memory, '
                      || 'lower their --memory-budget-mib or give them more.',
                  %s
              where id = any (array(select id from lapsed))
              returning id
              """
                  .formatted(Columns.END));

  private static final Query SWEEP =
      new Query(
          """
          with workers as (
            delete from worker where id in (
              select id from worker where lease_end_time < now() for update skip locked)
          ), checkpoints as (
            delete from job_checkpoint where job_id in (
              select job_id from job_checkpoint
              where (select end_time from job where id = job_id) is not null
              for update skip locked)
          ), parts as (
            delete from job_checkpoint_part where job_id in (
              select job_id from job_checkpoint_part
              where (select end_time from job where id = job_id) is not null
              for update skip locked)
          )
          select 1
          """);

  private static final Query EXPIRE =
      new Query(
          """
          delete from job where id = any (array(
            select id from job where expire_time < now()
            order by expire_time limit 2000 for update skip locked))
          """);

  private final Loop loop = new Loop("janitor", Duration.ofSeconds(1), this::round);
  private final Database database;
  private final Schema schema;
  private final Batches batches;
  private final Signals signals;
  private final QueueMetrics metrics;
  private final Map<String, ?> arguments;
  private volatile boolean failing;
  private volatile long lastSuccess = System.nanoTime();
  private long rounds;
  private long graceEnd = System.nanoTime();

  Janitor(
      Database database,
      Schema schema,
      Batches batches,
      Signals signals,
      QueueMetrics metrics,
      QueueSettings settings,
      MeterRegistry registry) {
    this.database = database;
    this.schema = schema;
    this.batches = batches;
    this.signals = signals;
    this.metrics = metrics;
    arguments = Map.of("maxAttempts", settings.maxAttempts(), "allMemory", Long.MAX_VALUE);
    Gauge.builder("clcs.database.up", () -> databaseUp() ? 1 : 0).register(registry);
  }

  /** Starts the rounds. */
  public void start() {
    lastSuccess = System.nanoTime();
    loop.start();
  }

  /** Ends the rounds. */
  public void stop() {
    loop.stop();
  }

  /** Whether the last round reached the database, and was recent. */
  public boolean databaseUp() {
    return !failing && System.nanoTime() - lastSuccess < SILENCE.toNanos();
  }

  private void round() {
    try {
      database.change(SWEEP, Map.of());
      if (!databaseUp()) {
        LOG.info("The database is available again.");
        graceEnd = System.nanoTime() + GRACE.toNanos();
      }
      failing = false;
      lastSuccess = System.nanoTime();
      if (System.nanoTime() - graceEnd >= 0) {
        rescue(RETRY, true);
        rescue(GIVE_UP, false);
      }
      database.change(EXPIRE, Map.of());
      batches.count();
      if (rounds++ % ROUNDS_PER_SCHEMA_CHECK == 0) {
        schema.noticeNewer();
      }
    } catch (Refusal outage) {
      if (!failing) {
        LOG.warnf(
            "The database %s. Running jobs go on, and calls are refused.",
            outage.reason() == Refusal.Reason.DISK_FULL ? "has a full disk" : "is unavailable");
      }
      failing = true;
    }
  }

  private void rescue(Query query, boolean retried) {
    for (UUID job : database.query(query, arguments, Query.ID)) {
      MDC.put("job_id", job.toString());
      LOG.warnf("Job %s lost its worker, and %s.", job, retried ? "is queued again" : "has failed");
      MDC.remove("job_id");
      metrics.leaseLost(retried);
      signals.changed(job);
    }
  }
}

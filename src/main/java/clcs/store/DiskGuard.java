package clcs.store;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Keeps clcs from filling the embedded database's disk, which PostgreSQL does not survive. New jobs
 * are refused first, then checkpoints and best answers, and results only if they would not fit.
 */
@Singleton
public final class DiskGuard {
  private static final Logger LOG = Logger.getLogger(DiskGuard.class);

  /** Deleting a job frees nothing until this has run. */
  private static final Query VACUUM =
      new Query(
          """
          vacuum (skip_locked)
          job, job_problem, job_result, job_best, job_checkpoint, job_checkpoint_part
          """);

  /** The space within a table's files is not given back, but is used again. This errs low. */
  private static final Query REUSABLE =
      new Query(
          """
          select (0.9 * pg_table_size('job_problem') - coalesce(sum(length(problem) + 100), 0))::bigint
          from job_problem
          """);

  /** How much the write-ahead log may yet grow, as deleting jobs makes it do. It can overshoot. */
  private static final Query LOG_GROWTH =
      new Query(
          """
          select (pg_size_bytes(current_setting('max_wal_size')) - sum(size))::bigint
          from pg_ls_waldir()
          """);

  private static final Query TRIM_LOG = new Query("checkpoint");

  private final Loop loop = new Loop("disk", Duration.ofSeconds(2), this::reclaim);
  private final AtomicLong inFlight = new AtomicLong();
  private final Database database;
  private final Disk disk;
  private volatile long reusable;
  private volatile long logGrowth;
  private volatile boolean refused;
  private boolean low;

  DiskGuard(Database database, Disk disk, MeterRegistry registry) {
    this.database = database;
    this.disk = disk;
    if (disk.folder().isPresent()) {
      Gauge.builder("clcs.disk.free.bytes", disk::freeBytes).register(registry);
    }
  }

  /** Starts to reclaim space whenever it is short. */
  public void start() {
    loop.start();
  }

  /** Stops that. */
  public void stop() {
    loop.stop();
  }

  <T> T writeJob(long bytes, Supplier<T> write) {
    long credit = Math.min(reusable, disk.reserveBytes() / 2 + bytes);
    return write(bytes, keptFromJobs() - credit, write);
  }

  <T> T writeProgress(long bytes, Supplier<T> write) {
    return write(bytes, disk.reserveBytes() / 2, write);
  }

  <T> T writeResult(long bytes, Supplier<T> write) {
    return write(bytes, 0, write);
  }

  /** Each byte goes to the write-ahead log as well as to its table. */
  private <T> T write(long bytes, long keepFree, Supplier<T> write) {
    try {
      if (2 * inFlight.addAndGet(bytes) + keepFree > disk.freeBytes()) {
        refused = true;
        throw Disk.full();
      }
      return write.get();
    } finally {
      inFlight.addAndGet(-bytes);
    }
  }

  private void reclaim() {
    if (disk.folder().isEmpty()) {
      return;
    }
    logGrowth = number(LOG_GROWTH);

    boolean wasLow = low;
    low = refused || disk.freeBytes() < keptFromJobs();
    refused = false;
    if (!low) {
      reusable = 0;
      return;
    }
    if (!wasLow) {
      LOG.warnf(
          "The disk of %s is nearly full: %d MiB are free, and new jobs must leave %d MiB.",
          disk.folder().orElseThrow(), disk.freeBytes() >> 20, keptFromJobs() >> 20);
    }
    database.change(VACUUM, Map.of());
    reusable = Math.max(0, number(REUSABLE));
    if (logGrowth < 0) {
      database.change(TRIM_LOG, Map.of());
    }
  }

  private long keptFromJobs() {
    return disk.reserveBytes() + Math.max(0, logGrowth);
  }

  private long number(Query query) {
    return database.first(query, Map.of(), row -> row.getLong(1)).orElse(0L);
  }
}

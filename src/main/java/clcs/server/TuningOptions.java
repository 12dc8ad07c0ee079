package clcs.server;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How much the service takes on, and how it recovers. */
final class TuningOptions {
  private static final long HEAP_MIB = Runtime.getRuntime().maxMemory() >> 20;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The most jobs at once, besides two short ones (one a core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory-budget-mib",
      paramLabel = "N",
      description = "The memory that those jobs share (60%% of the heap).")
  long memoryBudgetMib = HEAP_MIB * 6 / 10;

  @Option(
      names = "--checkpoint-seconds",
      paramLabel = "N",
      description = "How often a running job is saved (10).")
  int checkpointSeconds = 10;

  @Option(
      names = "--lease-seconds",
      paramLabel = "N",
      description = "How long a silent worker keeps its jobs (20).")
  int leaseSeconds = 20;

  @Option(
      names = "--max-attempts",
      paramLabel = "N",
      description = "How many workers a job may lose before it fails (5).")
  int maxAttempts = 5;

  @Option(
      names = "--max-queued",
      paramLabel = "N",
      description = "The most waiting jobs for each owner (100000).")
  int maxQueued = 100_000;

  @Option(
      names = "--max-stored-mib",
      paramLabel = "N",
      description = "The most that each owner's problems and results may take (0, no limit).")
  int maxStoredMib;

  @Option(
      names = "--min-free-disk-mib",
      paramLabel = "N",
      description = "The space on the embedded database's disk that new jobs must leave (256).")
  @Nullable Integer minFreeDiskMib;

  @Option(
      names = "--retention-days",
      paramLabel = "N",
      description = "How long finished jobs are kept (30); 0 is for ever.")
  int retentionDays = 30;

  @Option(names = "--max-request-mib", paramLabel = "N", description = "The largest request (128).")
  int maxRequestMib = 128;

  @Option(
      names = "--db-pool-size",
      paramLabel = "N",
      description = "The most pooled database connections (10).")
  int poolSize = 10;

  @Option(
      names = "--poll-only",
      description = "Use no LISTEN or NOTIFY, as PgBouncer's transaction mode needs.")
  boolean pollOnly;

  void check() {
    checkRange("--jobs", jobs, 1, 1024);
    // The rest of the heap is for the express lane, requests and the collector.
    checkRange("--memory-budget-mib", memoryBudgetMib, 1, HEAP_MIB * 8 / 10);
    checkRange("--checkpoint-seconds", checkpointSeconds, 1, 86_400);
    checkRange("--lease-seconds", leaseSeconds, 2, 86_400);
    checkRange("--max-attempts", maxAttempts, 1, 1000);
    checkRange("--max-queued", maxQueued, 1, Integer.MAX_VALUE);
    checkRange("--max-stored-mib", maxStoredMib, 0, Integer.MAX_VALUE);
    if (minFreeDiskMib != null) {
      checkRange("--min-free-disk-mib", minFreeDiskMib, 0, Integer.MAX_VALUE);
    }
    checkRange("--retention-days", retentionDays, 0, 36_500);
    checkRange("--max-request-mib", maxRequestMib, 1, 900);
    checkRange("--db-pool-size", poolSize, 2, 1000);
  }

  static void checkRange(String flag, long value, long least, long most) {
    if (value < least || value > most) {
      throw StartupException.usage(
          "%s is %s, and must be from %s to %s.".formatted(flag, value, least, most));
    }
  }
}

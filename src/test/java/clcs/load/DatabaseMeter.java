package clcs.load;

import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** The processor time and write-ahead log that an embedded PostgreSQL has used since a moment. */
final class DatabaseMeter {
  private final TestServer server;
  private final long walAtStart;
  private final Map<Long, Duration> cpuAtStart;

  DatabaseMeter(TestServer server) {
    this.server = server;
    walAtStart = wal();
    cpuAtStart = cpu();
  }

  String each(int units) {
    double cpuMillis =
        cpu().entrySet().stream()
            .mapToLong(
                now ->
                    now.getValue()
                        .minus(cpuAtStart.getOrDefault(now.getKey(), Duration.ZERO))
                        .toMillis())
            .sum();
    return "%.2f ms of a core, %.1f KiB of log"
        .formatted(cpuMillis / units, (wal() - walAtStart) / 1024.0 / units);
  }

  private long wal() {
    return server.database().count("select pg_current_wal_lsn() - '0/0'");
  }

  private Map<Long, Duration> cpu() {
    return TestDatabase.postmaster(server.dataDir())
        .descendants()
        .collect(
            Collectors.toMap(
                ProcessHandle::pid,
                process -> process.info().totalCpuDuration().orElse(Duration.ZERO)));
  }
}

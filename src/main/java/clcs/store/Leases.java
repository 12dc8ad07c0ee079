package clcs.store;

import clcs.wire.Revisions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** This worker's signs of life. They use the database's clock, and a connection of their own. */
@Singleton
public final class Leases {
  private static final Query RENEW =
      new Query(
          """
          update job set lease_end_time = now() + :leaseMillis * interval '1 millisecond',
              progress = beat.progress, fraction = greatest(job.fraction, beat.fraction),
              run_millis = beat.run_millis
          from unnest(:ids, :claims, :progress, :fractions, :runMillis)
              with ordinality as beat (id, claim, progress, fraction, run_millis, number)
          where job.id = beat.id and job.claim = beat.claim and state = 'RUNNING'
          returning beat.number
          """);

  private static final Query ANNOUNCE =
      new Query(
          """
          insert into worker
          values (:id, :memory, now() + :leaseMillis * interval '1 millisecond', :revision)
          on conflict (id) do update set lease_end_time = excluded.lease_end_time
          """);

  private static final Query RETIRE = new Query("delete from worker where id = :id");

  private final UUID worker = UUID.randomUUID();
  private final OwnConnection connection;
  private final Signals signals;
  private final long leaseMillis;

  Leases(DatabaseAddress address, Signals signals, QueueSettings settings) {
    // A connection that goes silent must be replaced while the leases still hold.
    long seconds = Math.min(settings.lease().toSeconds() / 3, Sentinel.SILENCE.toSeconds());
    connection = new OwnConnection(address, Duration.ofSeconds(Math.max(1, seconds)));
    this.signals = signals;
    leaseMillis = settings.lease().toMillis();
  }

  /** Publishes the progress of all jobs in one write, and returns the claims that still hold. */
  public List<Claim> renew(List<Claim.Report> reports) {
    Map<String, ?> arguments =
        Map.of(
            "leaseMillis", leaseMillis,
            "ids", reports.stream().map(r -> r.claim().job()).toArray(UUID[]::new),
            "claims", reports.stream().mapToInt(r -> r.claim().number()).toArray(),
            "progress",
                reports.stream().map(r -> r.progress().toByteArray()).toArray(byte[][]::new),
            "fractions", reports.stream().mapToDouble(r -> r.progress().getFraction()).toArray(),
            "runMillis", reports.stream().mapToLong(r -> r.runTime().toMillis()).toArray());
    List<Claim> held =
        connection.query(RENEW, arguments, row -> reports.get(row.getInt(1) - 1).claim());
    held.forEach(claim -> signals.changed(claim.job()));
    return held;
  }

  /** Lists this worker as live, so that jobs too large for the others wait for it. */
  public void announce(long memoryBytes) {
    Map<String, ?> arguments =
        Map.of(
            "id",
            worker,
            "memory",
            memoryBytes,
            "leaseMillis",
            leaseMillis,
            "revision",
            Revisions.CURRENT);
    connection.query(ANNOUNCE, arguments, row -> true);
  }

  /** Takes this worker off the list. */
  public void retire() {
    try (connection) {
      connection.query(RETIRE, Map.of("id", worker), row -> true);
    }
  }
}

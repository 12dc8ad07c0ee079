package clcs.store;

import clcs.v1.Algorithm;
import clcs.v1.Failure;
import clcs.v1.JobState;
import clcs.v1.Problem;
import clcs.v1.Result;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Jobs as workers use them. Each write says whether its claim still held. */
@Singleton
public final class JobQueue {
  private static final String GUARD = "id = :id and claim = :claim and state = 'RUNNING'";

  private static final String REPORT =
      "progress = :progress, fraction = greatest(fraction, :fraction), run_millis = :runMillis";

  /**
   * Owners take turns: the one with the fewest running jobs goes first, and ties rotate. The
   * recursion finds the owners with one index probe each, however many jobs they have queued.
   *
   * <p>If the next job fits this worker but not its free memory, nothing is claimed. Taking a
   * smaller job instead could keep the large one waiting for ever.
   */
  private static final String CLAIM =
      """
      with recursive owners (owner) as (
        (select owner from job where %1$s order by owner, priority desc, position limit 1)
        union all
        select (select owner from job where %1$s and owner > owners.owner
                order by owner, priority desc, position limit 1)
        from owners where owner is not null
      ), turns as materialized (
        select owner from owners where owner is not null
        order by (select count(*) filter (where job.owner = owners.owner)
                  from job where state = 'RUNNING'),
            owner <= :lastOwner, owner
      ), largest as materialized (
        select greatest(:workerBytes, max(memory_bytes)) as budget
        from worker where lease_end_time > now()
      ), next as materialized (
        select head.* from turns, lateral (
          select id, least(memory_bytes, (select budget from largest)) as needed
          from job
          where %1$s and owner = turns.owner and ready_time <= now()
            and least(memory_bytes, (select budget from largest)) <= :laneBytes
          order by priority desc, position
          limit 1 for update skip locked
        ) head
        limit 1
      )
      update job set state = 'RUNNING', attempt = attempt + 1, claim = claim + 1,
          start_time = coalesce(start_time, now()),
          lease_end_time = now() + :leaseMillis * interval '1 millisecond'
      where id = (select id from next where needed <= :freeBytes)
      returning id, owner, claim, attempt, algorithm, timeout_millis, run_millis,
          (select needed from next), (select budget from largest),
          (select problem from job_problem where job_id = id and length(problem) <= 8192),
          (extract(epoch from now() - create_time) * 1000)::bigint as wait_millis
      """;

  /**
   * Planning a claim takes longer than running it. So the plan is kept, and is made to use the
   * indexes even while the table is small. The settings last for that claim only.
   */
  private static final String KEEP_PLAN =
      """
      select set_config('plan_cache_mode', 'force_generic_plan', true),
          set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)
      """;

  private static final Query CLAIM_ANY =
      Query.after(KEEP_PLAN, CLAIM.formatted("state = 'QUEUED'"));
  private static final Query CLAIM_EXPRESS =
      Query.after(KEEP_PLAN, CLAIM.formatted("state = 'QUEUED' and express"));

  private static final Query SUCCEED =
      new Query(
          """
          with ended as (
            update job set state = 'SUCCEEDED', %s, %s where %s returning id
          ), stored as (
            insert into job_result
            select id, page, page = :pageCount, result
            from ended, unnest(:pages) with ordinality as pages (result, page)
          )
          select id from ended
          """
              .formatted(Columns.END, REPORT, GUARD));

  private static final Query FAIL =
      new Query(
          """
          update job set state = 'FAILED', failure_reason = :reason, failure_message = :message,
              %s, %s
          where %s returning id
          """
              .formatted(Columns.END, REPORT, GUARD));

  private static final Query HAND_BACK =
      new Query(
          """
          update job set state = 'QUEUED', attempt = attempt - 1, express = express and :express,
              memory_bytes = greatest(memory_bytes, :memory), %s
          where %s returning id
          """
              .formatted(REPORT, GUARD));

  /**
   * Takes no lock on the job, so that a large write holds up neither heartbeat nor cancel. Should
   * the claim end meanwhile, the last line keeps a successor's checkpoint.
   */
  private static final Query SAVE =
      new Query(
          """
          insert into job_checkpoint select id, claim, :state from job where %s
          on conflict (job_id) do update set claim = excluded.claim, state = excluded.state
          where job_checkpoint.claim <= excluded.claim
          returning job_id
          """
              .formatted(GUARD));

  /**
   * What a worker has room for.
   *
   * @param express whether it takes only jobs that are expected to be short
   * @param freeBytes the memory that is free now
   * @param laneBytes the most that could be free: larger jobs are passed over
   * @param workerBytes the worker's whole budget
   */
  public record Room(boolean express, long freeBytes, long laneBytes, long workerBytes) {}

  /** What a job that is handed back turned out to need. */
  public enum Need {
    /** Only another worker. */
    NOTHING,
    /** More than a short job may take. */
    ORDINARY_SHARE,
    /** The whole budget of the largest worker. */
    ALL_MEMORY
  }

  private final Database database;
  private final Signals signals;
  private final QueueMetrics metrics;
  private final QueueSettings settings;
  private volatile String lastOwner = "";

  JobQueue(Database database, Signals signals, QueueMetrics metrics, QueueSettings settings) {
    this.database = database;
    this.signals = signals;
    this.metrics = metrics;
    this.settings = settings;
  }

  /** Takes the next job that fits, and counts the attempt. */
  public Optional<Claim> claim(Room room) {
    Map<String, ?> arguments =
        Map.of(
            "lastOwner", lastOwner,
            "freeBytes", room.freeBytes(),
            "laneBytes", room.laneBytes(),
            "workerBytes", room.workerBytes(),
            "leaseMillis", settings.lease().toMillis());
    Optional<Claim> claim =
        database
            .query(room.express() ? CLAIM_EXPRESS : CLAIM_ANY, arguments, this::claimed)
            .stream()
            .findFirst();
    claim.map(Claim::job).ifPresent(signals::changed);
    return claim;
  }

  private Claim claimed(ResultSet row) throws SQLException {
    lastOwner = row.getString("owner");
    if (row.getInt("claim") == 1) {
      metrics.started(Duration.ofMillis(row.getLong("wait_millis")));
    }
    return new Claim(
        row.getObject("id", UUID.class),
        row.getInt("claim"),
        row.getInt("attempt"),
        Algorithm.forNumber(row.getInt("algorithm")),
        Optional.ofNullable(row.getObject("timeout_millis", Long.class)).map(Duration::ofMillis),
        Duration.ofMillis(row.getLong("run_millis")),
        row.getLong("needed"),
        row.getLong("budget"),
        Optional.ofNullable(row.getBytes("problem"))
            .map(bytes -> Columns.message(Problem.parser(), bytes)));
  }

  /** Stores the result and the final state together. */
  public boolean succeed(Claim.Report report, List<Result> pages) {
    byte[][] bytes = pages.stream().map(Result::toByteArray).toArray(byte[][]::new);
    boolean held = write(SUCCEED, report, Map.of("pages", bytes, "pageCount", bytes.length));
    return count(held, report, JobState.JOB_STATE_SUCCEEDED);
  }

  /** Ends the job without a result. */
  public boolean fail(Claim.Report report, Failure failure) {
    String message = Columns.text(failure.getMessage());
    boolean held = write(FAIL, report, Map.of("reason", failure.getReason(), "message", message));
    return count(held, report, JobState.JOB_STATE_FAILED);
  }

  /** Queues the job again, in its old place, and refunds the attempt. */
  public boolean handBack(Claim.Report report, Need need) {
    long memory = need == Need.ALL_MEMORY ? Long.MAX_VALUE : 0;
    boolean held =
        write(HAND_BACK, report, Map.of("express", need == Need.NOTHING, "memory", memory));
    signals.queued();
    return held;
  }

  /** Replaces the job's checkpoint. */
  public void saveCheckpoint(Claim claim, byte[] state) {
    if (database.change(SAVE, Map.of("id", claim.job(), "claim", claim.number(), "state", state))) {
      metrics.checkpointSaved();
    }
  }

  /** What an earlier claim saved. */
  public Optional<byte[]> loadCheckpoint(Claim claim) {
    if (claim.number() == 1) {
      return Optional.empty();
    }
    return database.find(CheckpointEntity.class, claim.job()).map(checkpoint -> checkpoint.state);
  }

  private boolean write(Query query, Claim.Report report, Map<String, ?> more) {
    Map<String, Object> arguments = new HashMap<>(more);
    arguments.put("id", report.claim().job());
    arguments.put("claim", report.claim().number());
    arguments.put("progress", report.progress().toByteArray());
    arguments.put("fraction", report.progress().getFraction());
    arguments.put("runMillis", report.runTime().toMillis());
    boolean held = database.change(query, arguments);
    signals.changed(report.claim().job());
    return held;
  }

  private boolean count(boolean held, Claim.Report report, JobState state) {
    if (held) {
      metrics.finished(state);
      metrics.ran(report.runTime());
    }
    return held;
  }
}

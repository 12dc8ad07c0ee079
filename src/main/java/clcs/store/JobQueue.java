package clcs.store;

import clcs.v1.Algorithm;
import clcs.v1.Failure;
import clcs.v1.JobState;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import clcs.wire.Revisions;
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
  private static final String REPORT =
      "progress = :progress, fraction = greatest(fraction, :fraction), run_millis = :runMillis";

  /** Finds the owners of some queued jobs with one index probe each, however many they have. */
  private static final String OWNERS =
      """
      with recursive owners (owner) as (
        (select owner from job where %1$s order by owner, priority desc, position limit 1)
        union all
        select (select owner from job where %1$s and owner > owners.owner
                order by owner, priority desc, position limit 1)
        from owners where owner is not null
      )
      """;

  /** The budget of the largest live worker that can solve a job. */
  private static final String LARGEST =
      """
      (select greatest(:workerBytes, max(worker.memory_bytes)) from worker
       where worker.lease_end_time > now() and worker.revision >= job.revision)
      """;

  /** Whether a queued job is one that this worker can take, once it has the memory free. */
  private static final String SUITS =
      """
      revision <= %s and coalesce(due_time, ready_time) <= now()
        and (memory_bytes <= :laneBytes or %s <= :laneBytes)
      """
          .formatted(Revisions.CURRENT, LARGEST);

  /**
   * Owners take turns: the one with the fewest running jobs goes first, and ties rotate.
   *
   * <p>If the next job fits this worker but not its free memory, nothing is claimed. Taking a
   * smaller job instead could keep the large one waiting for ever.
   */
  private static final String CLAIM =
      OWNERS
          + """
          , turns as materialized (
            select owner from owners where owner is not null
            order by (select count(*) filter (where job.owner = owners.owner)
                      from job where state = 'RUNNING'),
                owner <= :lastOwner, owner
          ), next as materialized (
            select head.* from turns, lateral (
              select id, memory_bytes as wanted, %3$s as budget
              from job
              where %1$s and owner = turns.owner and %2$s
              order by priority desc, position
              limit 1 for update skip locked
            ) head
            limit 1
          )
          update job set state = 'RUNNING', attempt = attempt + 1, claim = claim + 1,
              start_time = coalesce(start_time, now()),
              lease_end_time = now() + :leaseMillis * interval '1 millisecond'
          where id = (select id from next where least(wanted, budget) <= :freeBytes)
          returning id, owner, claim, attempt, algorithm, explain, timeout_millis, run_millis,
              progress, best_score, turn_millis,
              (select least(wanted, budget) as needed from next), (select budget from next),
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
      Query.after(KEEP_PLAN, CLAIM.formatted("state = 'QUEUED'", SUITS, LARGEST));
  private static final Query CLAIM_EXPRESS =
      Query.after(KEEP_PLAN, CLAIM.formatted("state = 'QUEUED' and express", SUITS, LARGEST));

  /**
   * Picks which of a worker's jobs gives way, if another owner waits who has no job running or at
   * least two fewer. A queued job has no lease, so that column marks the wait: a new job leaves
   * idle workers two seconds to claim it, and one that is promised a place asks no other worker for
   * five.
   */
  private static final Query GIVE_WAY =
      Query.after(
          KEEP_PLAN,
          (OWNERS
                  + """
                  , load as materialized (
                    select owner, count(*) as jobs from job where state = 'RUNNING' group by owner
                  ), leaver as materialized (
                    select id, owner, jobs
                    from unnest(:ids) with ordinality as mine (id, number)
                    join job using (id) join load using (owner)
                    where state = 'RUNNING'
                    order by jobs desc, min(number) over (partition by owner), priority, number
                    limit 1
                  ), waiter as materialized (
                    select head.id
                    from leaver, owners left join load using (owner), lateral (
                      select id, %3$s as due from job
                      where %1$s and owner = owners.owner and %2$s
                      order by priority desc, position limit 1
                    ) head
                    where due and (load.jobs is null or load.jobs + 2 <= leaver.jobs)
                    order by load.jobs nulls first limit 1
                  )
                  update job set lease_end_time = now() + interval '5 seconds'
                  where id = (select id from waiter) and %1$s and %3$s
                  returning (select id from leaver)
                  """)
              .formatted(
                  "state = 'QUEUED'",
                  SUITS,
                  "coalesce(lease_end_time, create_time + interval '2 seconds') < now()"));

  private static final Query SUCCEED =
      new Query(
          """
          with ended as (
            update job set state = 'SUCCEEDED', answer = :answer, %s, %s
            where %s returning id, scored
          ), stored as (
            insert into job_result
            select id, %s, page = :pageCount, result
            from ended, unnest(:pages) with ordinality as pages (result, page)
          ), outdone as (
            delete from job_best where job_id = (select id from ended)
          )
          select id from ended
          """
              .formatted(Columns.END, REPORT, Columns.GUARD, Columns.PAGE));

  private static final Query FAIL =
      new Query(
          """
          update job set state = 'FAILED', failure_reason = :reason, failure_message = :message,
              %s, %s
          where %s returning id
          """
              .formatted(Columns.END, REPORT, Columns.GUARD));

  private static final Query HAND_BACK =
      new Query(
          """
          update job set state = 'QUEUED', attempt = attempt - 1, express = express and :express,
              memory_bytes = greatest(memory_bytes, :memory),
              turn_millis = greatest(turn_millis, :turnMillis),
              lease_end_time = now() + interval '2 seconds', %s
          where %s returning id
          """
              .formatted(REPORT, Columns.GUARD));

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
    /** Another turn, once a waiting owner has had one. */
    TURN,
    /** More than a short job may take. */
    ORDINARY_SHARE,
    /** The whole budget of the largest worker. */
    ALL_MEMORY
  }

  private final Database database;
  private final DiskGuard disk;
  private final Signals signals;
  private final QueueMetrics metrics;
  private final QueueSettings settings;
  private volatile String lastOwner = "";

  JobQueue(
      Database database,
      DiskGuard disk,
      Signals signals,
      QueueMetrics metrics,
      QueueSettings settings) {
    this.database = database;
    this.disk = disk;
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
        database.first(room.express() ? CLAIM_EXPRESS : CLAIM_ANY, arguments, this::claimed);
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
        row.getString("owner"),
        row.getInt("claim"),
        row.getInt("attempt"),
        new Claim.Options(
            Algorithm.forNumber(row.getInt("algorithm")),
            row.getBoolean("explain"),
            Optional.ofNullable(row.getObject("timeout_millis", Long.class))
                .map(Duration::ofMillis)),
        new Claim.History(
            Duration.ofMillis(row.getLong("run_millis")),
            Columns.progress(row.getBytes("progress")),
            Optional.ofNullable(row.getObject("best_score", Integer.class)),
            Duration.ofMillis(row.getLong("turn_millis"))),
        row.getLong("needed"),
        row.getLong("budget"),
        Optional.ofNullable(row.getBytes("problem"))
            .map(bytes -> Columns.message(Problem.parser(), bytes)));
  }

  /** Stores the result and the final state together. */
  public boolean succeed(Claim.Report report, List<Result> pages) {
    Map<String, ?> result =
        Map.of(
            "pages", Columns.pages(pages),
            "pageCount", pages.size(),
            "answer", Messages.brief(pages.get(0)).toByteArray());
    boolean held = disk.writeResult(Columns.size(pages), () -> write(SUCCEED, report, result));
    return count(held, report, JobState.JOB_STATE_SUCCEEDED);
  }

  /** Ends the job without a result. */
  public boolean fail(Claim.Report report, Failure failure) {
    String message = Columns.text(failure.getMessage());
    boolean held = write(FAIL, report, Map.of("reason", failure.getReason(), "message", message));
    return count(held, report, JobState.JOB_STATE_FAILED);
  }

  /** Which of these running jobs, oldest claim first, should make room for another owner's. */
  public Optional<UUID> nextToGiveWay(List<UUID> jobs, long workerBytes) {
    return database.first(
        GIVE_WAY,
        Map.of(
            "ids", jobs.toArray(UUID[]::new), "laneBytes", workerBytes, "workerBytes", workerBytes),
        Query.ID);
  }

  /**
   * Queues the job again, in its old place, and refunds the attempt.
   *
   * @param turn how long it must run from now on before it gives way, if longer than before
   */
  public boolean handBack(Claim.Report report, Need need, Duration turn) {
    long memory = need == Need.ALL_MEMORY ? Long.MAX_VALUE : 0;
    if (need == Need.TURN) {
      lastOwner = report.claim().owner();
    }
    boolean held =
        write(
            HAND_BACK,
            report,
            Map.of(
                "express", need == Need.NOTHING, "memory", memory, "turnMillis", turn.toMillis()));
    signals.queued();
    return held;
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

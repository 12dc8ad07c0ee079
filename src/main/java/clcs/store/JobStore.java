package clcs.store;

import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Jobs as their submitters use them. */
@Singleton
public final class JobStore {
  private static final Query CANCEL =
      new Query(
          """
          update job set state = 'CANCELLED', %s
          where id = :id and end_time is null
          returning id
          """
              .formatted(Columns.END));

  private static final Query DELETE =
      new Query("delete from job where id = :id and end_time is not null returning id");

  private static final String LABELLED =
      "labels <> '{}' and labels @> :labels::text[] and owner = coalesce(:owner::text, owner)";

  /** A few at a time, so that no statement holds its locks for long. */
  private static final String SOME_LABELLED =
      """
      id = any (array(
        select id from job where %s and end_time is %%s limit %s for update skip locked))
      """
          .formatted(LABELLED, 1000);

  private static final Query CANCEL_SOME =
      new Query(
          "update job set state = 'CANCELLED', %s where %s returning id"
              .formatted(Columns.END, SOME_LABELLED.formatted("null")));

  private static final Query DELETE_SOME =
      new Query(
          "delete from job where %s returning id".formatted(SOME_LABELLED.formatted("not null")));

  private static final Query UNFINISHED =
      new Query("select id from job where %s and end_time is null".formatted(LABELLED));

  private static final Query REMAINING =
      new Query("select id, end_time is not null from job where " + LABELLED);

  private static final Query PROBLEM_SIZE =
      new Query("select length(problem) from job_problem where job_id = :id");

  private static final Query PROBLEM_PART =
      new Query(
          """
          select substring(problem from :part * %1$s + 1 for %1$s), length(problem)
          from job_problem where job_id = :id
          """
              .formatted(Columns.PART_BYTES));

  /** How many jobs were deleted, and how many were left because they have not ended. */
  public record Deletion(int deleted, int unfinished) {}

  /** One page of a result. */
  public record ResultPage(Result result, boolean last) {}

  private record Remaining(UUID id, boolean ended) {
    static Remaining read(ResultSet row) throws SQLException {
      return new Remaining(Query.ID.read(row), row.getBoolean(2));
    }
  }

  private final Database database;
  private final Intake intake;
  private final Signals signals;
  private final QueueMetrics metrics;

  JobStore(Database database, Intake intake, Signals signals, QueueMetrics metrics) {
    this.database = database;
    this.intake = intake;
    this.signals = signals;
    this.metrics = metrics;
  }

  /**
   * Queues a job, unless its request id is taken or its owner's queue is full.
   *
   * @throws Refusal if the job is new, and the disk or its owner's quota has no room for it
   */
  public Optional<Job> insert(String owner, SubmitRequest request) {
    return intake.insert(owner, request);
  }

  /** The job with this id. */
  public Optional<Job> find(UUID id) {
    return database.find(JobEntity.class, id).map(JobEntity::toMessage);
  }

  /** Up to two of the jobs whose ids end in these eight characters. */
  public List<Job> findByShortId(String shortId, Optional<String> owner) {
    String sql =
        """
        select * from job where right(cast(id as text), 8) = :id and (:anyOwner or owner = :owner)
        limit 2
        """;
    Map<String, ?> arguments =
        Map.of("id", shortId, "anyOwner", owner.isEmpty(), "owner", owner.orElse(""));
    return database.entities(JobEntity.class, sql, arguments).stream()
        .map(JobEntity::toMessage)
        .toList();
  }

  /** Those of the jobs that exist. */
  public Map<UUID, Job> findAll(List<UUID> ids) {
    // The subquery hides the array's length, for which PostgreSQL would plan every call afresh.
    String sql = "select * from job where id = any (array(select unnest(:ids)))";
    return database.entities(JobEntity.class, sql, Map.of("ids", ids.toArray(UUID[]::new))).stream()
        .collect(Collectors.toMap(job -> job.id, JobEntity::toMessage));
  }

  /** The job that an owner submitted with this request id. */
  public Optional<Job> findByRequestId(String owner, String requestId) {
    return intake.findByRequestId(owner, requestId);
  }

  /** A job's problem as it was submitted. */
  public Optional<Problem> problem(UUID id) {
    return problemBytes(id).map(bytes -> Columns.message(Problem.parser(), bytes));
  }

  /** The size of a job's problem as it is stored, or 0 if it is gone. */
  public long problemSize(UUID id) {
    return database.first(PROBLEM_SIZE, Map.of("id", id), row -> row.getLong(1)).orElse(0L);
  }

  /** A job's problem as it is stored. */
  public Optional<byte[]> problemBytes(UUID id) {
    return problemPart(id, 0, Columns::firstPart)
        .flatMap(
            whole -> Columns.join(whole, part -> problemPart(id, part, row -> row.getBytes(1))));
  }

  private <T> Optional<T> problemPart(UUID id, int part, Query.Row<T> reader) {
    return database.first(PROBLEM_PART, Map.of("id", id, "part", part), reader);
  }

  /** A page of a job's result, counted from 1, if the job is this owner's or none is named. */
  public Optional<ResultPage> result(UUID id, int page, Optional<String> owner) {
    return page("job_result", id, page, owner);
  }

  /** The same for the unproven answer of a job that failed or was cancelled. */
  public Optional<ResultPage> best(UUID id, int page, Optional<String> owner) {
    return find(id)
        .filter(job -> job.hasEndTime() && job.hasBestAnswer())
        .flatMap(job -> page("job_best", id, page, owner).map(stored -> asOf(job, stored)));
  }

  /** A job goes on after its best answer is stored, and its bound may fall. */
  private static ResultPage asOf(Job job, ResultPage stored) {
    Result.Builder result =
        stored.result().toBuilder().setUpperBound(job.getBestAnswer().getUpperBound());
    result.getStatisticsBuilder().setElapsed(job.getRunTime());
    return new ResultPage(result.build(), stored.last());
  }

  private Optional<ResultPage> page(String table, UUID id, int page, Optional<String> owner) {
    String sql =
        """
        select pages.* from %s pages join job on id = job_id
        where id = :id and page = case when scored then -1 else 1 end * :page
          and (:anyOwner or owner = :owner)
        """
            .formatted(table);
    Map<String, ?> arguments =
        Map.of("id", id, "page", page, "anyOwner", owner.isEmpty(), "owner", owner.orElse(""));
    return database.entities(ResultEntity.class, sql, arguments).stream()
        .findAny()
        .map(
            stored -> new ResultPage(Columns.message(Result.parser(), stored.result), stored.last));
  }

  /** Cancels a job unless it has ended. Its worker learns of this at its next heartbeat. */
  public void cancel(UUID id) {
    cancel(CANCEL, Map.of("id", id));
  }

  /** Cancels the unfinished jobs that have these labels, and counts them. */
  public int cancelAll(Optional<String> owner, Map<String, String> labels) {
    Map<String, ?> arguments = Map.of("owner", owner, "labels", Columns.labels(labels));
    int total = 0;
    for (int some = 1; some > 0; total += some) {
      some = cancel(CANCEL_SOME, arguments);
    }
    // Those that were passed over, because a worker was writing to them.
    for (UUID id : database.query(UNFINISHED, arguments, Query.ID)) {
      total += cancel(CANCEL, Map.of("id", id));
    }
    return total;
  }

  private int cancel(Query query, Map<String, ?> arguments) {
    List<UUID> cancelled = database.query(query, arguments, Query.ID);
    for (UUID id : cancelled) {
      metrics.finished(JobState.JOB_STATE_CANCELLED);
      signals.changed(id);
    }
    if (!cancelled.isEmpty()) {
      // One may have been waiting for memory at the head of the queue.
      signals.queued();
    }
    return cancelled.size();
  }

  /** Deletes the jobs that have these labels and have ended. */
  public Deletion deleteAll(Optional<String> owner, Map<String, String> labels) {
    Map<String, ?> arguments = Map.of("owner", owner, "labels", Columns.labels(labels));
    int total = 0;
    for (int some = 1; some > 0; total += some) {
      some = database.query(DELETE_SOME, arguments, Query.ID).size();
    }
    // Those that were passed over because they were locked, or that have ended since.
    int unfinished = 0;
    for (Remaining job : database.query(REMAINING, arguments, Remaining::read)) {
      if (!job.ended()) {
        unfinished++;
      } else if (delete(job.id())) {
        total++;
      }
    }
    return new Deletion(total, unfinished);
  }

  /** Deletes a job that has ended, and says whether it did. */
  public boolean delete(UUID id) {
    return database.change(DELETE, Map.of("id", id));
  }
}

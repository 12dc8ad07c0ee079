package clcs.store;

import static java.util.Map.entry;

import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import com.google.protobuf.util.Durations;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Jobs as their submitters use them. */
@Singleton
public final class JobStore {
  private static final Query INSERT =
      new Query(
          """
          with inserted as (
            insert into job (id, owner, request_id, name, labels, priority, algorithm,
                timeout_millis, retention_days, x_length, y_length, constraint_count,
                memory_bytes, express)
            select :id, :owner, nullif(:requestId, ''::bytea), :name, :labels, :priority,
                :algorithm, nullif(:timeout, 0), nullif(:retention, 0), :xLength, :yLength,
                :constraints, :memory, :express
            where queue_has_room(:owner, :maxQueued)
            on conflict (owner, request_id) where request_id is not null do nothing
            returning id, create_time
          ), payload as (
            insert into job_problem select id, :problem from inserted
          )
          select create_time from inserted
          """);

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

  /** One page of a result. */
  public record ResultPage(Result result, boolean last) {}

  private final Database database;
  private final Signals signals;
  private final QueueMetrics metrics;
  private final QueueSettings settings;

  JobStore(Database database, Signals signals, QueueMetrics metrics, QueueSettings settings) {
    this.database = database;
    this.signals = signals;
    this.metrics = metrics;
    this.settings = settings;
  }

  /** Queues a job, unless its request id is taken or its owner's queue is full. */
  public Optional<Job> insert(String owner, SubmitRequest request) {
    JobEntity job = describe(owner, request);
    Map<String, ?> arguments =
        Map.ofEntries(
            entry("id", job.id),
            entry("owner", job.owner),
            entry("requestId", request.getRequestIdBytes().toByteArray()),
            entry("name", job.name),
            entry("labels", job.labels),
            entry("priority", job.priority),
            entry("algorithm", job.algorithm),
            entry("timeout", job.timeoutMillis == null ? 0 : job.timeoutMillis),
            entry("retention", settings.retentionDays()),
            entry("xLength", job.xLength),
            entry("yLength", job.yLength),
            entry("constraints", job.constraintCount),
            entry("memory", Estimates.memoryBytes(request.getProblem())),
            entry("express", Estimates.looksShort(request.getProblem(), request.getAlgorithm())),
            entry("maxQueued", settings.maxQueued()),
            entry("problem", request.getProblem().toByteArray()));
    List<Instant> created =
        database.query(INSERT, arguments, row -> row.getTimestamp(1).toInstant());
    if (created.isEmpty()) {
      return Optional.empty();
    }
    signals.queued();
    metrics.submitted();
    job.createTime = created.get(0);
    return Optional.of(job.toMessage());
  }

  private static JobEntity describe(String owner, SubmitRequest request) {
    JobEntity job = new JobEntity();
    job.id = UUID.randomUUID();
    job.owner = owner;
    job.name = Columns.text(request.getName());
    job.labels = Columns.labels(request.getLabelsMap());
    job.priority = request.getPriority();
    job.algorithm = request.getAlgorithmValue();
    if (request.hasTimeout()) {
      job.timeoutMillis = Math.max(1, Durations.toMillis(request.getTimeout()));
    }
    job.xLength = Messages.length(request.getProblem().getX());
    job.yLength = Messages.length(request.getProblem().getY());
    job.constraintCount = request.getProblem().getConstraintsCount();
    job.state = "QUEUED";
    job.progress = new byte[0];
    return job;
  }

  /** The job with this id. */
  public Optional<Job> find(UUID id) {
    return database.find(JobEntity.class, id).map(JobEntity::toMessage);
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
    byte[] bytes = requestId.getBytes(StandardCharsets.UTF_8);
    return database
        .transaction(
            () ->
                JobEntity.find("owner = ?1 and requestId = ?2", owner, bytes)
                    .<JobEntity>firstResultOptional())
        .map(JobEntity::toMessage);
  }

  /** A job's problem as it was submitted. */
  public Optional<Problem> problem(UUID id) {
    return database
        .find(ProblemEntity.class, id)
        .map(stored -> Columns.message(Problem.parser(), stored.problem));
  }

  /** A page of a job's result, counted from 1, if the job is this owner's or none is named. */
  public Optional<ResultPage> result(UUID id, int page, Optional<String> owner) {
    String sql =
        """
        select job_result.* from job_result join job on id = job_id
        where id = :id and page = :page and (:anyOwner or owner = :owner)
        """;
    Map<String, ?> arguments =
        Map.of("id", id, "page", page, "anyOwner", owner.isEmpty(), "owner", owner.orElse(""));
    return database.entities(ResultEntity.class, sql, arguments).stream()
        .findAny()
        .map(
            stored -> new ResultPage(Columns.message(Result.parser(), stored.result), stored.last));
  }

  /** Cancels a job unless it has ended. Its worker learns of this at its next heartbeat. */
  public void cancel(UUID id) {
    if (database.change(CANCEL, Map.of("id", id))) {
      metrics.finished(JobState.JOB_STATE_CANCELLED);
      signals.changed(id);
      // The job may have been waiting for memory at the head of the queue.
      signals.queued();
    }
  }

  /** Deletes a job that has ended, and says whether it did. */
  public boolean delete(UUID id) {
    return database.change(DELETE, Map.of("id", id));
  }
}

package clcs.store;

import static java.util.Map.entry;

import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import clcs.wire.Messages;
import clcs.wire.Refusal;
import clcs.wire.Revisions;
import com.google.protobuf.util.Durations;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Stores new jobs, within the limits of the queue, the quota and the disk. */
@Singleton
final class Intake {
  private static final Query INSERT =
      new Query(
          """
          with inserted as (
            insert into job (id, owner, request_id, name, labels, priority, algorithm,
                timeout_millis, retention_days, x_length, y_length, constraint_count,
                memory_bytes, express, revision, explain, scored)
            select :id, :owner, nullif(:requestId, ''::bytea), :name, :labels, :priority,
                :algorithm, nullif(:timeout, 0), nullif(:retention, 0), :xLength, :yLength,
                :constraints, :memory, :express, :revision, :explain, :scored
            where queue_has_room(:owner, :maxQueued) and quota_has_room(:owner, :size, :quota)
            on conflict (owner, request_id) where request_id is not null do nothing
            returning id, create_time
          ), payload as (
            insert into job_problem select id, :problem, :revision from inserted
          )
          select create_time from inserted
          """);

  private static final Query WITHIN_QUOTA =
      new Query("select 1 where quota_has_room(:owner, :size, :quota)");

  /** PostgreSQL would store a larger value, but could not dump it. */
  private static final long LARGEST_PROBLEM_BYTES = 500 << 20;

  private final Database database;
  private final DiskGuard disk;
  private final Signals signals;
  private final QueueMetrics metrics;
  private final QueueSettings settings;

  Intake(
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

  Optional<Job> insert(String owner, SubmitRequest request) {
    long size = request.getProblem().getSerializedSize();
    Refusal.checkLimit("problem", size, LARGEST_PROBLEM_BYTES, "bytes");
    try {
      Optional<Job> job = disk.writeJob(size, () -> write(owner, request, size));
      if (job.isEmpty()) {
        checkQuota(owner, size);
      }
      return job;
    } catch (Refusal refusal) {
      if (refusal.reason() != Refusal.Reason.DATABASE_UNAVAILABLE
          && findByRequestId(owner, request.getRequestId()).isPresent()) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private void checkQuota(String owner, long size) {
    long quota = settings.maxStoredBytes();
    if (!database.change(WITHIN_QUOTA, Map.of("owner", owner, "size", size, "quota", quota))) {
      throw new Refusal(
          Refusal.Reason.QUOTA_EXCEEDED,
          ("The problems and results of one owner may take %s MiB, and this job would pass that."
                  + " Delete finished jobs to make room.")
              .formatted(quota >> 20));
    }
  }

  private Optional<Job> write(String owner, SubmitRequest request, long size) {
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
            entry("revision", job.revision),
            entry("explain", job.explain),
            entry("scored", job.scored),
            entry("size", size),
            entry("quota", settings.maxStoredBytes()),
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
    job.revision = Revisions.neededToSolve(request);
    job.explain = request.getExplain();
    job.scored = request.getProblem().hasScoring();
    job.state = "QUEUED";
    job.progress = new byte[0];
    return job;
  }

  Optional<Job> findByRequestId(String owner, String requestId) {
    byte[] bytes = requestId.getBytes(StandardCharsets.UTF_8);
    return database
        .transaction(
            () ->
                JobEntity.find("owner = ?1 and requestId = ?2", owner, bytes)
                    .<JobEntity>firstResultOptional())
        .map(JobEntity::toMessage);
  }
}

package clcs.store;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * The solver's last saved state for each unfinished job. A large one travels in parts, so that no
 * value is too large for PostgreSQL to send back, and no statement takes long.
 */
@Singleton
public final class CheckpointStore {
  private static final Query SAVE_PART =
      new Query(
          """
          insert into job_checkpoint_part select id, claim, :save, :part, :state from job where %s
          returning job_id
          """
              .formatted(Columns.GUARD));

  /** A save that an outage or a full disk cut short leaves parts behind. */
  private static final Query DROP_STRAY_PARTS =
      new Query(
          """
          delete from job_checkpoint_part where job_id = :id and claim <= :claim
            and save_id is distinct from (select save_id from job_checkpoint where job_id = :id)
          """);

  /**
   * Takes no lock on the job, so that a large write holds up neither heartbeat nor cancel. Should
   * the claim end meanwhile, the comparisons of claims keep a successor's checkpoint.
   */
  private static final Query SAVE =
      new Query(
          """
          with saved as (
            insert into job_checkpoint select id, claim, :state, :save from job where %s
            on conflict (job_id) do update
            set claim = excluded.claim, state = excluded.state, save_id = excluded.save_id
            where job_checkpoint.claim <= excluded.claim
            returning job_id
          ), replaced as (
            delete from job_checkpoint_part
            where job_id = (select job_id from saved) and claim <= :claim and save_id <> :save
          )
          select job_id from saved
          """
              .formatted(Columns.GUARD));

  private static final Query LOAD =
      new Query(
          """
          select state, length(state) + (
            select coalesce(sum(length(state)), 0) from job_checkpoint_part part
            where part.job_id = head.job_id and part.save_id = head.save_id), save_id
          from job_checkpoint head where job_id = :id
          """);

  private static final Query LOAD_PART =
      new Query(
          """
          select state from job_checkpoint_part
          where job_id = :id and save_id = :save and part = :part
          """);

  private record Head(ByteBuffer state, Optional<UUID> save) {}

  private final Database database;
  private final DiskGuard disk;
  private final QueueMetrics metrics;

  CheckpointStore(Database database, DiskGuard disk, QueueMetrics metrics) {
    this.database = database;
    this.disk = disk;
    this.metrics = metrics;
  }

  /** Replaces the job's checkpoint, and says whether the claim still held. */
  public boolean save(Claim claim, byte[] state) {
    return disk.writeProgress(state.length, () -> write(claim, state));
  }

  private boolean write(Claim claim, byte[] state) {
    Map<String, Object> arguments =
        new HashMap<>(
            Map.of("id", claim.job(), "claim", claim.number(), "save", UUID.randomUUID()));
    int lastPart = (state.length - 1) / Columns.PART_BYTES;
    if (lastPart > 0) {
      database.change(DROP_STRAY_PARTS, arguments);
    }
    // The first part goes last, and puts the whole save in place of the one before.
    for (int part = lastPart; part >= 0; part--) {
      int start = part * Columns.PART_BYTES;
      int end = start + Math.min(Columns.PART_BYTES, state.length - start);
      arguments.put("part", part);
      arguments.put("state", Arrays.copyOfRange(state, start, end));
      if (!database.change(part == 0 ? SAVE : SAVE_PART, arguments)) {
        return false;
      }
    }
    metrics.checkpointSaved();
    return true;
  }

  /** What an earlier claim saved, if all its parts are there. */
  public Optional<byte[]> load(Claim claim) {
    if (claim.number() == 1) {
      return Optional.empty();
    }
    return database
        .first(
            LOAD,
            Map.of("id", claim.job()),
            row ->
                new Head(Columns.firstPart(row), Optional.ofNullable(row.getObject(3, UUID.class))))
        .flatMap(
            head ->
                Columns.join(
                    head.state(),
                    part ->
                        database.first(
                            LOAD_PART,
                            Map.of("id", claim.job(), "save", head.save(), "part", part),
                            row -> row.getBytes(1))));
  }
}

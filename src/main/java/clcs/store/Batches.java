package clcs.store;

import clcs.v1.Batch;
import clcs.v1.Job;
import clcs.v1.JobState;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The counts of each batch's jobs, which the database keeps so that a list need not read them. */
@Singleton
final class Batches {
  /** The key of the label that makes jobs a batch. */
  static final String LABEL = "batch";

  private static final Query COUNT = new Query("select count_batches()");

  private static final Query SIZES =
      new Query(
          """
          select sizes.*
          from unnest(:owners, :labels) with ordinality as asked (owner, label, number), lateral (
            select sum(jobs), sum(jobs) filter (where state = 'QUEUED'),
                sum(jobs) filter (where state = 'RUNNING'),
                sum(jobs) filter (where state = 'SUCCEEDED'),
                sum(jobs) filter (where state = 'FAILED'),
                sum(jobs) filter (where state = 'CANCELLED')
            from batch where owner = asked.owner and label = asked.label
          ) sizes
          order by number
          """);

  /** The newest jobs in one state that belong to no batch. */
  private static final String SINGLES =
      """
      (select position from job
       where batch_label(labels) is null and state = '%1$s' and %3$s and position < :before
       order by position desc limit %4$s)
      """;

  /**
   * The batches whose newest job in any of the wanted states is in this one. That job is looked up
   * again, because it may have changed since it was counted.
   */
  private static final String HEADS =
      """
      (select head.position from batch, lateral (
         select position from job
         where job.owner = batch.owner and labels <> '{}' and batch_label(labels) = label
           and position <= newest and job.state || '' in (%2$s)
         order by job.owner desc, batch_label(labels) desc, position desc limit 1
       ) head
       where state = '%1$s' and %3$s and newest < :before and newest = (
         select max(newest + 0) from batch same
         where same.owner = batch.owner and same.label = batch.label and same.state in (%2$s))
       order by newest desc limit %4$s)
      """;

  private final Database database;

  Batches(Database database) {
    this.database = database;
  }

  /** Brings the counts up to date. */
  void count() {
    database.change(COUNT, Map.of());
  }

  /**
   * SQL for the positions of a page, on which each batch is its newest job. It reads a few index
   * entries for each row, however large the batches are. It takes :before, and perhaps :owner.
   */
  static String positions(Collection<JobState> states, boolean oneOwner, int limit) {
    String wanted = Columns.states(states);
    String owner = oneOwner ? "owner = :owner" : "true";
    return states.stream()
        .map(Columns::state)
        .map(state -> (SINGLES + "union all " + HEADS).formatted(state, wanted, owner, limit))
        .collect(Collectors.joining("union all ", "", "order by 1 desc limit " + limit));
  }

  /** The batch of each of these jobs, in order. */
  List<Batch> of(List<Job> jobs) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    Map<String, ?> arguments =
        Map.of(
            "owners", jobs.stream().map(Job::getOwner).toArray(String[]::new),
            "labels",
                jobs.stream()
                    .map(job -> LABEL + "=" + job.getLabelsOrThrow(LABEL))
                    .toArray(String[]::new));
    return database.query(SIZES, arguments, Batches::batch);
  }

  private static Batch batch(ResultSet row) throws SQLException {
    return Batch.newBuilder()
        .setSize(row.getInt(1))
        .setQueued(row.getInt(2))
        .setRunning(row.getInt(3))
        .setSucceeded(row.getInt(4))
        .setFailed(row.getInt(5))
        .setCancelled(row.getInt(6))
        .build();
  }
}

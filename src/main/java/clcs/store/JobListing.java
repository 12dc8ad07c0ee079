package clcs.store;

import clcs.v1.Job;
import clcs.v1.JobState;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists and counts jobs. */
@Singleton
public final class JobListing {
  private static final Query CENSUS =
      new Query(
          """
          select count(*) filter (where state = 'QUEUED'),
              count(*) filter (where state = 'RUNNING'),
              (select count(*) from worker where lease_end_time > now()),
              extract(epoch from now() - min(create_time) filter (where state = 'QUEUED'))
          from job
          where state in ('QUEUED', 'RUNNING') and owner = coalesce(:owner::text, owner)
          """);

  /** Which jobs to list. An empty part lets every job pass. */
  public record Filter(Optional<String> owner, Set<JobState> states, Map<String, String> labels) {}

  /** A job and its place in the order of submission. */
  public record Entry(long position, Job job) {}

  /** The unfinished jobs and the live workers. */
  public record Census(long queued, long running, long workers, double oldestQueuedSeconds) {}

  private final Database database;

  JobListing(Database database) {
    this.database = database;
  }

  /** The newest jobs that come before a position. */
  public List<Entry> list(Filter filter, long before, int limit) {
    List<String> conditions = new ArrayList<>(List.of("position < :before"));
    Map<String, Object> arguments = new HashMap<>(Map.of("before", before));
    if (filter.owner().isPresent()) {
      conditions.add("owner = :owner");
      arguments.put("owner", filter.owner().get());
    }
    if (!filter.states().isEmpty()) {
      // Literals: a cached plan for "some state" would scan every finished job for the queued.
      conditions.add(
          filter.states().stream()
              .map(Columns::state)
              .sorted()
              .collect(Collectors.joining("', '", "state in ('", "')")));
    }
    if (!filter.labels().isEmpty()) {
      conditions.add("labels <> '{}' and labels @> cast(:labels as text[])");
      arguments.put("labels", Columns.labels(filter.labels()));
    }
    String sql =
        "select * from job where %s order by position desc limit %s"
            .formatted(String.join(" and ", conditions), limit);
    return database.entities(JobEntity.class, sql, arguments).stream()
        .map(job -> new Entry(job.position, job.toMessage()))
        .toList();
  }

  /** Counts one owner's unfinished jobs, or everyone's. */
  public Census census(Optional<String> owner) {
    return database
        .query(
            CENSUS,
            Map.of("owner", owner),
            row -> new Census(row.getLong(1), row.getLong(2), row.getLong(3), row.getDouble(4)))
        .get(0);
  }
}

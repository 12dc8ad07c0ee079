package clcs.store;

import clcs.v1.Batch;
import clcs.v1.Job;
import clcs.v1.JobState;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

  /**
   * For a search by name or label, which the counts of batches cannot answer. The filters go in the
   * gap, where their columns are those of the newer job.
   */
  private static final String NEWEST_OF_BATCH =
      """
      (labels = '{}' or (
        select position from job newer
        where owner = job.owner and labels <> '{}'
          and batch_label(labels) = batch_label(job.labels) and position > job.position and %s
        order by owner, batch_label(labels), position limit 1) is null)
      """;

  private static final List<JobState> ALL_STATES =
      List.of(
          JobState.JOB_STATE_QUEUED,
          JobState.JOB_STATE_RUNNING,
          JobState.JOB_STATE_SUCCEEDED,
          JobState.JOB_STATE_FAILED,
          JobState.JOB_STATE_CANCELLED);

  /**
   * Which jobs to list. An empty part lets every job pass.
   *
   * @param nameContains plain text, in any case
   * @param groupBatches whether the newest job of a batch that passes stands for them all
   */
  public record Filter(
      Optional<String> owner,
      Set<JobState> states,
      Map<String, String> labels,
      String nameContains,
      boolean groupBatches) {}

  /** A job and its place in the order of submission. */
  public record Entry(long position, Job job) {}

  /** The unfinished jobs and the live workers. */
  public record Census(long queued, long running, long workers, double oldestQueuedSeconds) {}

  private final Database database;
  private final Batches batches;

  JobListing(Database database, Batches batches) {
    this.database = database;
    this.batches = batches;
  }

  /** The newest jobs that come before a position. */
  public List<Entry> list(Filter filter, long before, int limit) {
    List<String> conditions = new ArrayList<>(List.of("true"));
    Map<String, Object> arguments = new HashMap<>(Map.of("before", before));
    if (filter.owner().isPresent()) {
      conditions.add("owner = :owner");
      arguments.put("owner", filter.owner().get());
    }
    if (!filter.states().isEmpty()) {
      // Literals: a cached plan for "some state" would scan every finished job for the queued.
      conditions.add("state in (" + Columns.states(filter.states()) + ")");
    }
    if (!filter.labels().isEmpty()) {
      conditions.add("labels <> '{}' and labels @> cast(:labels as text[])");
      arguments.put("labels", Columns.labels(filter.labels()));
    }
    if (!filter.nameContains().isEmpty()) {
      conditions.add("name ~* :name");
      arguments.put("name", anyCase(Columns.text(filter.nameContains())));
    }
    if (filter.groupBatches()) {
      batches.count();
    }
    String sql = sql(filter, String.join(" and ", conditions), limit);
    List<Entry> entries =
        database.entities(JobEntity.class, sql, arguments).stream()
            .map(job -> new Entry(job.position, job.toMessage()))
            .toList();
    return filter.groupBatches() ? withBatches(entries) : entries;
  }

  private static String sql(Filter filter, String passes, int limit) {
    if (filter.groupBatches() && filter.labels().isEmpty() && filter.nameContains().isEmpty()) {
      Collection<JobState> states = filter.states().isEmpty() ? ALL_STATES : filter.states();
      return "select * from job where position = any (array(%s)) order by position desc"
          .formatted(Batches.positions(states, filter.owner().isPresent(), limit));
    }
    return "select * from job where position < :before and %s and %s order by position desc limit %s"
        .formatted(
            passes, filter.groupBatches() ? NEWEST_OF_BATCH.formatted(passes) : "true", limit);
  }

  /**
   * A regular expression for this very text in any case. PostgreSQL folds only ASCII in the locale
   * C. Each case is an alternative, since in a database without an encoding it is several bytes.
   */
  private static String anyCase(String text) {
    return text.codePoints()
        .mapToObj(
            symbol ->
                symbol < 0x80
                    ? String.format(Locale.ROOT, "\\u%04x", symbol)
                    : "(?:%c|%c|%c)"
                        .formatted(
                            symbol, Character.toLowerCase(symbol), Character.toUpperCase(symbol)))
        .collect(Collectors.joining());
  }

  private List<Entry> withBatches(List<Entry> entries) {
    Predicate<Job> batched = job -> job.containsLabels(Batches.LABEL);
    Iterator<Batch> sizes =
        batches.of(entries.stream().map(Entry::job).filter(batched).toList()).iterator();
    List<Entry> rows = new ArrayList<>();
    for (Entry entry : entries) {
      rows.add(
          batched.test(entry.job())
              ? new Entry(entry.position(), entry.job().toBuilder().setBatch(sizes.next()).build())
              : entry);
    }
    return rows;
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

package clcs.api;

import clcs.store.JobStore;
import clcs.store.Loop;
import clcs.store.Signals;
import clcs.store.Tokens;
import clcs.v1.Job;
import clcs.wire.Refusal;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Keeps open streams up to date.
 *
 * <p>One thread reads the watched jobs, so a stream never goes back in time, and a thousand streams
 * cost one query. It reads those that a signal names at once, and all of them every second.
 */
@Singleton
public final class Streams {
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration FEED_PAUSE = Duration.ofMillis(400);

  /** A search can be slow. Its feed then pauses, so as to take at most a twentieth of a core. */
  private static final class Feed {
    private static final int PAUSE_PER_WORK = 19;
    private static final long LONGEST_PAUSE_NANOS = Duration.ofSeconds(10).toNanos();

    private final Supplier<Snapshot> source;
    private long due = System.nanoTime();

    Feed(Supplier<Snapshot> source) {
      this.source = source;
    }

    Optional<Snapshot> refresh() {
      long start = System.nanoTime();
      if (start - due < 0) {
        return Optional.empty();
      }
      Snapshot now = source.get();
      long end = System.nanoTime();
      due = end + Math.min(LONGEST_PAUSE_NANOS, PAUSE_PER_WORK * (end - start));
      return Optional.of(now);
    }
  }

  private final Readers<UUID, Job> watchers = new Readers<>();
  private final Readers<Feed, Snapshot> feeds = new Readers<>();
  private final Set<UUID> changed = ConcurrentHashMap.newKeySet();
  private final Loop watching = new Loop("watch", POLL, this::refreshWatchers);
  private final Loop feeding = new Loop("feed", FEED_PAUSE, this::refreshFeeds);
  private final JobStore store;
  private final Tokens tokens;
  private long lastPoll = System.nanoTime();

  Streams(JobStore store, Tokens tokens, Signals signals) {
    this.store = store;
    this.tokens = tokens;
    signals.onChanged(this::refreshSoon);
  }

  /** Starts to refresh streams. */
  public void start() {
    watching.start();
    feeding.start();
  }

  /** Ends every stream. */
  public void stop() {
    watching.stop();
    feeding.stop();
    watchers.close();
    feeds.close();
  }

  Multi<Job> watch(Caller caller, Job first) {
    if (first.hasEndTime()) {
      return Multi.createFrom().item(first);
    }
    UUID id = UUID.fromString(first.getId());
    // The job may change between that read and the stream's opening.
    return watchers.open(caller, id, first, () -> refreshSoon(id));
  }

  Multi<Snapshot> feed(Caller caller, Supplier<Snapshot> source) {
    return feeds.open(caller, new Feed(source), source.get(), () -> {});
  }

  private void refreshSoon(UUID job) {
    if (!watchers.isEmpty()) {
      changed.add(job);
      watching.wake();
    }
  }

  private void refreshWatchers() {
    Set<UUID> hinted = Set.copyOf(changed);
    changed.removeAll(hinted);
    try {
      if (System.nanoTime() - lastPoll >= POLL.toNanos()) {
        lastPoll = System.nanoTime();
        watchers.endRevoked(tokens);
        refresh(watchers.all());
      } else {
        refresh(watchers.all().stream().filter(reader -> hinted.contains(reader.subject)).toList());
      }
    } catch (Refusal outage) {
      watchers.fail(outage);
    }
  }

  private void refresh(List<Readers<UUID, Job>.Reader> readers) {
    if (readers.isEmpty()) {
      return;
    }
    Map<UUID, Job> jobs =
        store.findAll(readers.stream().map(reader -> reader.subject).distinct().toList());
    for (Readers<UUID, Job>.Reader reader : readers) {
      Job job = jobs.get(reader.subject);
      if (job == null) {
        reader.fail(Failures.noSuchJob(reader.subject.toString()));
      } else {
        reader.update(job);
        if (job.hasEndTime()) {
          reader.complete();
        }
      }
    }
  }

  private void refreshFeeds() {
    try {
      feeds.endRevoked(tokens);
      feeds.all().forEach(reader -> reader.subject.refresh().ifPresent(reader::update));
    } catch (Refusal outage) {
      feeds.fail(outage);
    }
  }
}

package clcs.api;

import clcs.store.JobStore;
import clcs.store.Loop;
import clcs.store.Signals;
import clcs.store.Tokens;
import clcs.v1.Job;
import clcs.wire.Refusal;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Keeps open streams up to date. Each holds at most one value that its reader has not taken.
 *
 * <p>One thread reads the watched jobs, so a stream never goes back in time, and a thousand streams
 * cost one query. It reads those that a signal names at once, and all of them every second.
 */
@Singleton
public final class Streams {
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration FEED_PAUSE = Duration.ofMillis(400);

  /** One reader of a changing value. */
  private static final class Reader<T> {
    final Caller caller;
    final MultiEmitter<? super T> emitter;
    T last;

    Reader(Caller caller, MultiEmitter<? super T> emitter, T first) {
      this.caller = caller;
      this.emitter = emitter;
      last = first;
      emitter.emit(first);
    }

    void update(T value) {
      if (!value.equals(last)) {
        last = value;
        emitter.emit(value);
      }
    }
  }

  private final Map<Reader<Job>, UUID> watchers = new ConcurrentHashMap<>();
  private final Map<Reader<Snapshot>, Supplier<Snapshot>> feeds = new ConcurrentHashMap<>();
  private final Set<UUID> changed = ConcurrentHashMap.newKeySet();
  private final Loop watching = new Loop("watch", POLL, this::refreshWatchers);
  private final Loop feeding = new Loop("feed", FEED_PAUSE, this::refreshFeeds);
  private final JobStore store;
  private final Tokens tokens;
  private volatile boolean stopped;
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

  /** Ends every stream in a way that tells its reader to reconnect. */
  public void stop() {
    stopped = true;
    watching.stop();
    feeding.stop();
    endAll();
  }

  Multi<Job> watch(Caller caller, Job first) {
    if (first.hasEndTime()) {
      return Multi.createFrom().item(first);
    }
    UUID id = UUID.fromString(first.getId());
    return open(
        caller,
        first,
        reader -> {
          watchers.put(reader, id);
          reader.emitter.onTermination(() -> watchers.remove(reader));
          // The job may have changed since it was read.
          refreshSoon(id);
        });
  }

  Multi<Snapshot> feed(Caller caller, Supplier<Snapshot> source) {
    return open(
        caller,
        source.get(),
        reader -> {
          feeds.put(reader, source);
          reader.emitter.onTermination(() -> feeds.remove(reader));
        });
  }

  private <T> Multi<T> open(Caller caller, T first, Consumer<Reader<T>> register) {
    return Multi.createFrom()
        .emitter(
            emitter -> {
              register.accept(new Reader<>(caller, emitter, first));
              if (stopped) {
                endAll();
              }
            },
            BackPressureStrategy.LATEST);
  }

  private void endAll() {
    Refusal refusal =
        new Refusal(
            Refusal.Reason.SHUTTING_DOWN, "The server is shutting down. Try again shortly.");
    watchers.keySet().forEach(reader -> reader.emitter.fail(refusal));
    feeds.keySet().forEach(reader -> reader.emitter.fail(refusal));
  }

  private void refreshSoon(UUID job) {
    if (!watchers.isEmpty()) {
      changed.add(job);
      watching.wake();
    }
  }

  private void refreshWatchers() {
    Set<UUID> hinted = new HashSet<>(changed);
    changed.removeAll(hinted);
    boolean poll = System.nanoTime() - lastPoll >= POLL.toNanos();
    lastPoll = poll ? System.nanoTime() : lastPoll;
    Map<Reader<Job>, UUID> due =
        watchers.entrySet().stream()
            .filter(watcher -> poll || hinted.contains(watcher.getValue()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    if (due.isEmpty()) {
      return;
    }
    try {
      if (poll) {
        endRevoked(due.keySet());
      }
      Map<UUID, Job> jobs = store.findAll(due.values().stream().distinct().toList());
      due.forEach(
          (reader, id) -> {
            Job job = jobs.get(id);
            if (job == null) {
              reader.emitter.fail(Failures.noSuchJob(id.toString()));
              return;
            }
            reader.update(job);
            if (job.hasEndTime()) {
              reader.emitter.complete();
            }
          });
    } catch (Refusal outage) {
      due.keySet().forEach(reader -> reader.emitter.fail(outage));
    }
  }

  private void refreshFeeds() {
    try {
      endRevoked(Set.copyOf(feeds.keySet()));
      feeds.forEach((reader, source) -> reader.update(source.get()));
    } catch (Refusal outage) {
      feeds.keySet().forEach(reader -> reader.emitter.fail(outage));
    }
  }

  private void endRevoked(Set<? extends Reader<?>> readers) {
    List<String> revoked =
        tokens.revoked(
            readers.stream()
                .flatMap(reader -> reader.caller.tokenId().stream())
                .collect(Collectors.toSet()));
    readers.stream()
        .filter(reader -> reader.caller.tokenId().filter(revoked::contains).isPresent())
        .forEach(reader -> reader.emitter.fail(TokenIdentityProvider.tokenInvalid()));
  }
}

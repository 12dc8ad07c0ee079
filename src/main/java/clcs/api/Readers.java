package clcs.api;

import clcs.store.Tokens;
import clcs.wire.Refusal;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The open streams of one kind. Each holds at most one value that its reader has not taken.
 *
 * @param <S> what a reader follows
 * @param <T> the values that it gets
 */
final class Readers<S, T> {
  /** One open stream. After it has opened, a single thread updates it. */
  final class Reader {
    final S subject;
    private final Caller caller;
    private final MultiEmitter<? super T> emitter;
    private T last;

    private Reader(Caller caller, S subject, T first, MultiEmitter<? super T> emitter) {
      this.caller = caller;
      this.subject = subject;
      this.emitter = emitter;
      last = first;
    }

    void update(T value) {
      if (!value.equals(last)) {
        last = value;
        emitter.emit(value);
      }
    }

    void complete() {
      open.remove(this);
      emitter.complete();
    }

    void fail(Refusal refusal) {
      open.remove(this);
      emitter.fail(refusal);
    }
  }

  private final Set<Reader> open = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /** A stream that starts with a value, and runs an action once it can be updated. */
  Multi<T> open(Caller caller, S subject, T first, Runnable onOpen) {
    return Multi.createFrom()
        .emitter(
            emitter -> {
              Reader reader = new Reader(caller, subject, first, emitter);
              emitter.emit(first);
              open.add(reader);
              emitter.onTermination(() -> open.remove(reader));
              onOpen.run();
              if (closed) {
                close();
              }
            },
            BackPressureStrategy.LATEST);
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  List<Reader> all() {
    return List.copyOf(open);
  }

  void endRevoked(Tokens tokens) {
    List<String> revoked =
        tokens.revoked(
            open.stream()
                .flatMap(reader -> reader.caller.tokenId().stream())
                .collect(Collectors.toSet()));
    open.stream()
        .filter(reader -> reader.caller.tokenId().filter(revoked::contains).isPresent())
        .forEach(reader -> reader.fail(TokenIdentityProvider.tokenInvalid()));
  }

  void fail(Refusal refusal) {
    open.forEach(reader -> reader.fail(refusal));
  }

  /** Ends every stream, now and from now on, in a way that tells its reader to reconnect. */
  void close() {
    closed = true;
    fail(Failures.shuttingDown());
  }
}

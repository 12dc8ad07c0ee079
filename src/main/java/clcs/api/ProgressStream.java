package clcs.api;

import clcs.v1.Job;
import clcs.v1.StreamProgressResponse;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Sends a job's updates, asking for the next only when the client can take it. Quarkus's own bridge
 * asks for everything, and buffers for a slow reader without bound.
 */
final class ProgressStream implements Flow.Subscriber<Job> {
  private final ServerCallStreamObserver<StreamProgressResponse> client;
  private final AtomicBoolean asked = new AtomicBoolean();
  private volatile Flow.@Nullable Subscription subscription;
  private volatile boolean cancelled;

  /** gRPC accepts these handlers only before the service's method returns. */
  ProgressStream(ServerCallStreamObserver<StreamProgressResponse> client) {
    this.client = client;
    client.setOnReadyHandler(this::advance);
    client.setOnCancelHandler(
        () -> {
          cancelled = true;
          advance();
        });
  }

  @Override
  public void onSubscribe(Flow.Subscription updates) {
    subscription = updates;
    advance();
  }

  @Override
  public void onNext(Job job) {
    client.onNext(StreamProgressResponse.newBuilder().setJob(job).build());
    asked.set(false);
    advance();
  }

  @Override
  public void onError(Throwable failure) {
    client.onError(Failures.status(failure));
  }

  @Override
  public void onComplete() {
    client.onCompleted();
  }

  private void advance() {
    Flow.Subscription updates = subscription;
    if (updates == null) {
      return;
    }
    if (cancelled) {
      updates.cancel();
    } else if (client.isReady() && asked.compareAndSet(false, true)) {
      updates.request(1);
    }
  }
}

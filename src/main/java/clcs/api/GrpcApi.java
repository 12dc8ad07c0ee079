package clcs.api;

import clcs.v1.CancelJobRequest;
import clcs.v1.CancelJobResponse;
import clcs.v1.DeleteJobRequest;
import clcs.v1.DeleteJobResponse;
import clcs.v1.GetJobRequest;
import clcs.v1.GetJobResponse;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.ListJobsRequest;
import clcs.v1.ListJobsResponse;
import clcs.v1.StreamProgressRequest;
import clcs.v1.StreamProgressResponse;
import clcs.v1.SubmitRequest;
import clcs.v1.SubmitResponse;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.function.Consumer;
import java.util.function.Function;

/** The gRPC face of {@link Jobs}. Calls arrive on an event loop, which must not block. */
@GrpcService
final class GrpcApi extends LcsServiceGrpc.LcsServiceImplBase {
  private final Jobs jobs;

  GrpcApi(Jobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> client) {
    reply(client, caller -> jobs.submit(caller, request));
  }

  @Override
  public void streamProgress(
      StreamProgressRequest request, StreamObserver<StreamProgressResponse> client) {
    var stream = new ProgressStream((ServerCallStreamObserver<StreamProgressResponse>) client);
    offload(client, caller -> jobs.watch(caller, request.getJobId()).subscribe(stream));
  }

  @Override
  public void getResult(GetResultRequest request, StreamObserver<GetResultResponse> client) {
    reply(client, caller -> jobs.result(caller, request));
  }

  @Override
  public void getJob(GetJobRequest request, StreamObserver<GetJobResponse> client) {
    reply(client, caller -> jobs.get(caller, request));
  }

  @Override
  public void listJobs(ListJobsRequest request, StreamObserver<ListJobsResponse> client) {
    reply(client, caller -> jobs.list(caller, request));
  }

  @Override
  public void cancelJob(CancelJobRequest request, StreamObserver<CancelJobResponse> client) {
    reply(client, caller -> jobs.cancel(caller, request));
  }

  @Override
  public void deleteJob(DeleteJobRequest request, StreamObserver<DeleteJobResponse> client) {
    reply(client, caller -> jobs.delete(caller, request));
  }

  private static <T> void reply(StreamObserver<T> client, Function<Caller, T> operation) {
    offload(
        client,
        caller -> {
          client.onNext(operation.apply(caller));
          client.onCompleted();
        });
  }

  private static void offload(StreamObserver<?> client, Consumer<Caller> work) {
    Caller caller = GrpcAuthentication.caller();
    Infrastructure.getDefaultWorkerPool()
        .execute(
            () -> {
              try {
                work.accept(caller);
              } catch (RuntimeException | OutOfMemoryError e) {
                client.onError(Failures.status(e));
              }
            });
  }
}

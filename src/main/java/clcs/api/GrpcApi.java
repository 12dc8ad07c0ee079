package clcs.api;

import clcs.heap.Heap;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.StreamProgressRequest;
import clcs.v1.StreamProgressResponse;
import clcs.wire.Revisions;
import com.google.protobuf.Message;
import io.grpc.BindableService;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCallHandler;
import io.grpc.ServerMethodDefinition;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;

/**
 * The gRPC face of {@link Jobs}. It binds the contract's methods itself, so that each request
 * arrives as an {@link Upload}. Calls arrive on an event loop, which must not block.
 */
@GrpcService
final class GrpcApi implements BindableService {
  private interface Operation<Q, R> {
    R apply(Caller caller, Q request, LongConsumer memory);
  }

  private interface Work {
    void run(Caller caller, LongConsumer memory);
  }

  private final Jobs jobs;

  GrpcApi(Jobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public ServerServiceDefinition bindService() {
    List<ServerMethodDefinition<?, ?>> methods =
        List.of(
            unary(LcsServiceGrpc.getSubmitMethod(), jobs::submit),
            bind(
                LcsServiceGrpc.getStreamProgressMethod(),
                ServerCalls.asyncServerStreamingCall(this::streamProgress)),
            bind(LcsServiceGrpc.getGetResultMethod(), ServerCalls.asyncUnaryCall(this::getResult)),
            unary(LcsServiceGrpc.getGetJobMethod(), jobs::get),
            small(LcsServiceGrpc.getListJobsMethod(), jobs::list),
            small(LcsServiceGrpc.getCancelJobMethod(), jobs::cancel),
            small(LcsServiceGrpc.getDeleteJobMethod(), jobs::delete),
            small(LcsServiceGrpc.getCancelJobsMethod(), jobs::cancelAll),
            small(LcsServiceGrpc.getDeleteJobsMethod(), jobs::deleteAll));
    ServiceDescriptor.Builder descriptor =
        ServiceDescriptor.newBuilder(LcsServiceGrpc.SERVICE_NAME)
            .setSchemaDescriptor(LcsServiceGrpc.getServiceDescriptor().getSchemaDescriptor());
    methods.forEach(method -> descriptor.addMethod(method.getMethodDescriptor()));
    ServerServiceDefinition.Builder service = ServerServiceDefinition.builder(descriptor.build());
    methods.forEach(service::addMethod);
    return service.build();
  }

  /** A client that does not know alignments would skip that field, and show the rest as an LCS. */
  private void getResult(Upload upload, StreamObserver<GetResultResponse> client) {
    boolean knowsScoring = ClientRevision.current() >= Revisions.SCORING;
    offload(
        upload,
        client,
        (caller, memory) -> {
          GetResultRequest request = upload.parse(GetResultRequest.getDefaultInstance());
          GetResultResponse response = jobs.result(caller, request, memory);
          if (response.getResult().hasAlignment() && !knowsScoring) {
            throw Failures.clientTooOld();
          }
          client.onNext(response);
          client.onCompleted();
        });
  }

  private void streamProgress(Upload upload, StreamObserver<StreamProgressResponse> client) {
    var stream = new ProgressStream((ServerCallStreamObserver<StreamProgressResponse>) client);
    offload(
        upload,
        client,
        (caller, memory) -> {
          String id = upload.parse(StreamProgressRequest.getDefaultInstance()).getJobId();
          jobs.watch(caller, id).subscribe(stream);
        });
  }

  /** A method that takes no memory worth counting, beyond its request. */
  private static <Q extends Message, R> ServerMethodDefinition<Upload, R> small(
      MethodDescriptor<Q, R> method, BiFunction<Caller, Q, R> operation) {
    return unary(method, (caller, request, memory) -> operation.apply(caller, request));
  }

  private static <Q extends Message, R> ServerMethodDefinition<Upload, R> unary(
      MethodDescriptor<Q, R> method, Operation<Q, R> operation) {
    var marshaller = (MethodDescriptor.PrototypeMarshaller<Q>) method.getRequestMarshaller();
    Q prototype = Objects.requireNonNull(marshaller.getMessagePrototype());
    return bind(
        method,
        ServerCalls.asyncUnaryCall(
            (upload, client) ->
                offload(
                    upload,
                    client,
                    (caller, memory) -> {
                      client.onNext(operation.apply(caller, upload.parse(prototype), memory));
                      client.onCompleted();
                    })));
  }

  private static <R> ServerMethodDefinition<Upload, R> bind(
      MethodDescriptor<?, R> method, ServerCallHandler<Upload, R> handler) {
    return ServerMethodDefinition.create(
        method.toBuilder(Upload.MARSHALLER, method.getResponseMarshaller()).build(), handler);
  }

  private static void offload(Upload upload, StreamObserver<?> client, Work work) {
    Caller caller = GrpcAuthentication.caller();
    Runnable task =
        () -> {
          try (Heap.Lease memory = upload.memory()) {
            work.run(caller, memory::reserve);
          } catch (RuntimeException | Error e) {
            client.onError(Failures.status(e));
          }
        };
    try {
      Infrastructure.getDefaultWorkerPool().execute(task);
    } catch (RejectedExecutionException e) {
      client.onError(Failures.status(e));
    }
  }
}

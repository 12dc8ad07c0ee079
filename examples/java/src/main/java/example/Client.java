package example;

import clcs.v1.ConstraintKind;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Sequence;
import clcs.v1.StreamProgressRequest;
import clcs.v1.SubmitRequest;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Finds the LCS of two text files that contains each pattern, on a clcs server. CLCS_SERVER names
 * the server, and CLCS_TOKEN holds the token if it wants one.
 *
 * <p>The files are raw text: a FASTA header and line breaks would be compared like other symbols.
 */
public record Client(LcsServiceGrpc.LcsServiceBlockingStub stub) {
  private static final int ATTEMPTS = 10;

  public static void main(String[] args) throws InterruptedException {
    if (args.length < 2) {
      exit("Usage: X_FILE Y_FILE [PATTERN ...]\nThe files are raw text, not FASTA.");
    }
    Metadata auth = new Metadata();
    String token = System.getenv("CLCS_TOKEN");
    if (token != null) {
      auth.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    }
    String server = System.getenv().getOrDefault("CLCS_SERVER", "127.0.0.1:9000");
    ManagedChannel channel =
        Grpc.newChannelBuilder(server, InsecureChannelCredentials.create())
            .intercept(MetadataUtils.newAttachHeadersInterceptor(auth))
            .build();
    try {
      new Client(LcsServiceGrpc.newBlockingStub(channel))
          .solve(read(args[0]), read(args[1]), List.of(args).subList(2, args.length));
    } catch (StatusRuntimeException e) {
      exit(e.getMessage());
    } catch (IOException e) {
      exit("Cannot read " + e.getMessage());
    } finally {
      channel.shutdownNow();
    }
  }

  private void solve(String x, String y, List<String> patterns) throws InterruptedException {
    Problem.Builder problem = Problem.newBuilder().setX(text(x)).setY(text(y));
    for (String pattern : patterns) {
      problem
          .addConstraintsBuilder()
          .setKind(ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING)
          .setPattern(text(pattern));
    }
    // With a request id, a repeated call finds the job of the first.
    SubmitRequest request =
        SubmitRequest.newBuilder()
            .setProblem(problem)
            .setRequestId(UUID.randomUUID().toString())
            .build();
    String id = retrying(() -> stub.submit(request)).getJob().getId();
    Job job = retrying(() -> follow(id));
    if (job.getState() != JobState.JOB_STATE_SUCCEEDED) {
      exit(job.hasFailure() ? job.getFailure().getMessage() : "The job was cancelled.");
    }
    Result result = fetch(id);
    if (!result.getFeasible()) {
      exit("No such subsequence. " + result.getInfeasibleReason());
    }
    System.out.println(result.getLength() + " " + result.getLcs().getText());
  }

  /** Shows progress, and returns the job in its final state. */
  private Job follow(String id) {
    var updates = stub.streamProgress(StreamProgressRequest.newBuilder().setJobId(id).build());
    Job job;
    do {
      job = updates.next().getJob();
      System.err.printf("%s %.0f%%%n", job.getState(), 100 * job.getProgress().getFraction());
    } while (updates.hasNext());
    return job;
  }

  /** Joins the pages of a result. */
  private Result fetch(String id) throws InterruptedException {
    GetResultRequest.Builder request = GetResultRequest.newBuilder().setJobId(id);
    GetResultResponse page = retrying(() -> stub.getResult(request.build()));
    Result.Builder result = page.getResult().toBuilder();
    StringBuilder lcs = new StringBuilder(result.getLcs().getText());
    while (!page.getNextPageToken().isEmpty()) {
      request.setPageToken(page.getNextPageToken());
      page = retrying(() -> stub.getResult(request.build()));
      lcs.append(page.getResult().getLcs().getText());
      result.addAllWitness(page.getResult().getWitnessList());
    }
    return result.setLcs(text(lcs.toString())).build();
  }

  /** Repeats a call while the server or its database is away. */
  private static <T> T retrying(Supplier<T> call) throws InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        return call.get();
      } catch (StatusRuntimeException e) {
        if (e.getStatus().getCode() != Status.Code.UNAVAILABLE || attempt == ATTEMPTS) {
          throw e;
        }
        Thread.sleep(500L * attempt);
      }
    }
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of(file)).strip();
  }

  private static Sequence text(String symbols) {
    return Sequence.newBuilder().setText(symbols).build();
  }

  private static void exit(String message) {
    System.err.println(message);
    System.exit(1);
  }
}

package clcs.api;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.dna;
import static clcs.testing.Requests.include;
import static clcs.testing.Requests.slow;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.SecuredServer;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.ListJobsRequest;
import clcs.wire.Refusal.Reason;
import com.google.common.collect.Iterators;
import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A server with --auth. */
class AccessIT {
  private static TestServer server;
  private static Calls ann;
  private static Calls bob;

  @BeforeAll
  static void start() {
    server = SecuredServer.shared();
    ann = Calls.to(server, server.createToken("ann"));
    bob = Calls.to(server, server.createToken("bob"));
  }

  @Test
  void everyRpcRefusesAMissingWrongOrRevokedToken() {
    Job job = ann.end(ann.submit(tiny()));
    String revoked = server.createToken("ann");
    Calls.to(server, revoked).get(job);
    server.revokeToken(revoked);
    String forged = server.createToken("ann").replaceFirst(".{8}$", "00000000");

    List<Consumer<Calls>> rpcs = new ArrayList<>(rpcsOn(job));
    rpcs.add(calls -> calls.submit(tiny()));
    rpcs.add(calls -> calls.list(ListJobsRequest.newBuilder()));
    rpcs.add(calls -> calls.cancelAll("run", "7"));
    rpcs.add(calls -> calls.deleteAll("run", "7"));
    assertThat(rpcs).hasSameSizeAs(LcsServiceGrpc.getServiceDescriptor().getMethods());
    rpcs.add(calls -> Reflection.services(calls.stub().get().getChannel()));
    for (Consumer<Calls> rpc : rpcs) {
      assertRefused(Reason.TOKEN_REQUIRED, () -> rpc.accept(Calls.to(server)));
      for (String token : List.of("nonsense", forged, revoked)) {
        assertRefused(Reason.TOKEN_INVALID, () -> rpc.accept(Calls.to(server, token)));
      }
    }
    assertThat(ann.get(job)).isEqualTo(job);
  }

  @Test
  void anotherOwnersJobIsInvisibleToAllButAnAdmin() {
    Job job = ann.end(ann.submit(tiny().setRequestId("same")));
    assertThat(job.getOwner()).isEqualTo("ann");
    for (Consumer<Calls> rpc : rpcsOn(job)) {
      assertRefused(Reason.JOB_NOT_FOUND, () -> rpc.accept(bob));
    }
    assertRefused(Reason.JOB_NOT_FOUND, () -> bob.get(Calls.byShortId(job)));
    Job bobs = bob.end(bob.submit(Requests.of("A", "A").setRequestId("same")));
    assertThat(bob.list(ListJobsRequest.newBuilder()).getJobsList()).containsExactly(bobs);

    Calls admin = Calls.to(server, server.createAdminToken("root"));
    assertThat(admin.list(ListJobsRequest.newBuilder()).getJobsList()).contains(job, bobs);
    rpcsOn(job).forEach(rpc -> rpc.accept(admin));
    assertRefused(Reason.JOB_NOT_FOUND, () -> ann.get(job));
  }

  @Test
  void labelsChooseOnlyTheCallersJobs() {
    Job job = ann.submit(slow(300).putLabels("batch", "ours"));
    assertThat(bob.cancelAll("batch", "ours")).isZero();
    assertThat(ann.cancelAll("batch", "ours")).isEqualTo(1);
    assertThat(bob.deleteAll("batch", "ours").getDeletedCount()).isZero();
    assertThat(ann.get(job).hasEndTime()).isTrue();
  }

  @Test
  void revokingATokenEndsItsOpenStreams() {
    String token = server.createToken("ann");
    Job job = ann.submit(slow(300));
    Iterator<Job> updates = Calls.to(server, token).watch(job);
    assertThat(updates.next().getId()).isEqualTo(job.getId());
    server.revokeToken(token);
    assertRefused(Reason.TOKEN_INVALID, () -> Iterators.getLast(updates));
    ann.cancel(job);
  }

  @Test
  @Tag("slow")
  void theTokenCommandCreatesListsAndRevokes() {
    String token = token("create", "carol").exited(0).out().strip();
    String id = token.substring("clcs_".length(), token.lastIndexOf('_'));
    String secret = token.substring(token.lastIndexOf('_') + 1);
    Calls carol = Calls.to(server, token);
    Job job = carol.submit(tiny());
    assertThat(job.getOwner()).isEqualTo("carol");
    assertThat(server.database().sql("select token::text from token"))
        .noneMatch(row -> row.contains(secret));

    token("revoke", id).exited(0);
    assertRefused(Reason.TOKEN_INVALID, () -> carol.get(job));
    assertThat(token("list").exited(0).out())
        .containsPattern(id + ".*revoked +carol")
        .doesNotContain(secret);
    token("create", "two words").refused("OWNER");
  }

  @Test
  void healthAndMetricsNeedNoToken() throws Exception {
    assertThat(
            HealthGrpc.newBlockingStub(server.channel())
                .check(HealthCheckRequest.getDefaultInstance())
                .getStatus())
        .isEqualTo(ServingStatus.SERVING);
    assertThat(server.get("/q/health/live").statusCode()).isEqualTo(200);
    assertThat(server.get("/q/metrics").body())
        .contains("clcs_jobs_queued")
        .doesNotContain("\"ann\"");
  }

  @Test
  void jsonLogsCarryTheJobIdButNoTokenOrSequence() throws Exception {
    String token = server.createToken("ann");
    String bases = dna(40, 7);
    Calls calls = Calls.to(server, token);
    Job job = calls.end(calls.submit(Requests.of(bases, bases, include(bases))));
    server.awaitOutput(job.getId() + " succeeded");

    assertThat(server.output())
        .contains("\"job_id\":\"" + job.getId() + "\"")
        .doesNotContain(token, bases, server.database().password());
    for (String line : server.output().lines().toList()) {
      JsonFormat.parser().merge(line, Struct.newBuilder());
    }
  }

  private static List<Consumer<Calls>> rpcsOn(Job job) {
    return List.of(
        calls -> calls.get(job),
        calls -> calls.end(job),
        calls -> calls.result(job),
        calls -> calls.cancel(job),
        calls -> calls.delete(job));
  }

  private static Cli.Outcome token(Object... arguments) {
    return Cli.clcs("token").with(arguments).env("CLCS_DB_URL", server.database().url()).run();
  }
}

package clcs.api;

import static clcs.testing.Calls.assertRefused;
import static clcs.testing.Requests.tiny;
import static clcs.testing.Requests.unknownField;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.testing.Calls;
import clcs.testing.TestServer;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.ListJobsRequest;
import clcs.v1.SubmitRequest;
import clcs.wire.Refusal.Reason;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.stub.ClientCalls;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests that no client made from this contract would send. */
class OddRequestsIT {
  private static final MethodDescriptor.Marshaller<String> HEX =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(String hex) {
          return new ByteArrayInputStream(HexFormat.of().parseHex(hex));
        }

        @Override
        public String parse(InputStream response) {
          return "a response";
        }
      };

  private final TestServer server = TestServer.shared();
  private final Calls calls = Calls.to(server);

  /** A cut field, a cut number, the tag 0, a stray end of a group, and text that is not UTF-8. */
  @ParameterizedTest
  @ValueSource(strings = {"0a7f41", "08ff", "00", "0c", "0a01ff1201ff"})
  void aMalformedMessageIsAnInvalidArgumentOfEveryMethod(String bytes) {
    for (MethodDescriptor<?, ?> method : LcsServiceGrpc.getServiceDescriptor().getMethods()) {
      assertRefused(
          Reason.INVALID_FIELD,
          () ->
              ClientCalls.blockingUnaryCall(
                  server.channel(),
                  method.toBuilder(HEX, HEX).build(),
                  CallOptions.DEFAULT,
                  bytes));
    }
  }

  @Test
  void aFieldOfALaterRevisionIsRefusedAndNotIgnored() {
    SubmitRequest.Builder inProblem = tiny();
    inProblem
        .getProblemBuilder()
        .getConstraintsBuilder(0)
        .getPatternBuilder()
        .setUnknownFields(unknownField());

    assertRefused(Reason.INVALID_FIELD, () -> calls.submit(inProblem))
        .contains("problem.constraints[0].pattern.(field 999)", "newer server");
    assertRefused(
        Reason.INVALID_FIELD, () -> calls.submit(tiny().setUnknownFields(unknownField())));
    assertRefused(
        Reason.INVALID_FIELD,
        () -> calls.list(ListJobsRequest.newBuilder().setUnknownFields(unknownField())));
  }

  @Test
  void aCompressedRequestIsServed() {
    Calls gzip = new Calls(() -> server.stub().withCompression("gzip"));

    assertThat(gzip.solve(tiny()).getLcs().getText()).isEqualTo("XYZ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity", "gzip"})
  void aHealthCheckMustBeSmall(String compression) {
    var health = HealthGrpc.newBlockingStub(server.channel()).withCompression(compression);
    var large = HealthCheckRequest.newBuilder().setService("a".repeat(1 << 20)).build();

    assertThatThrownBy(() -> health.check(large))
        .hasMessageMatching("(RESOURCE_EXHAUSTED|UNKNOWN).*");
    assertThat(health.check(HealthCheckRequest.getDefaultInstance()).getStatus())
        .hasToString("SERVING");
  }
}

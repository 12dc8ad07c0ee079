package clcs.server;

import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.LcsServiceGrpc;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TLS on both ports. */
class TlsIT {
  private static final char[] PASSWORD = "password".toCharArray();

  @TempDir Path folder;

  @Test
  void aJobMakesTheRoundTripAndPlaintextIsRefused() throws Exception {
    KeyStore keys = selfSigned();
    Path certificate = pem("CERTIFICATE", keys.getCertificate("clcs").getEncoded());
    Path key = pem("PRIVATE KEY", keys.getKey("clcs", PASSWORD).getEncoded());
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(keys);

    try (TestServer server =
        TestServer.with("--tls-cert=" + certificate, "--tls-key=" + key)
            .on(TestDatabase.create())
            .start()) {
      ManagedChannel channel =
          Grpc.newChannelBuilder(
                  server.address(),
                  TlsChannelCredentials.newBuilder().trustManager(trust.getTrustManagers()).build())
              .build();
      try {
        assertThat(
                new Calls(() -> LcsServiceGrpc.newBlockingStub(channel)).solve(tiny()).getLength())
            .isEqualTo(TINY_LENGTH);
      } finally {
        channel.shutdownNow();
      }
      assertThatThrownBy(() -> Calls.to(server).submit(tiny())).hasMessageContaining("UNAVAILABLE");

      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, trust.getTrustManagers(), null);
      HttpClient browser = HttpClient.newBuilder().sslContext(tls).build();
      assertThat(server.http()).hasScheme("https");
      assertThat(status(browser, server.http() + "/q/health/ready")).isEqualTo(200);
      assertThatThrownBy(
              () -> status(browser, "http://127.0.0.1:" + server.httpPort() + "/q/health"))
          .isInstanceOf(IOException.class);
      assertThat(server.output()).doesNotContain("\tat ");
    }
  }

  private static int status(HttpClient client, String url) throws Exception {
    return client
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  private KeyStore selfSigned() throws Exception {
    Path store = folder.resolve("keys.p12");
    Cli.program(Path.of(System.getProperty("java.home"), "bin", "keytool"), "-genkeypair")
        .with("-alias", "clcs", "-keyalg", "EC", "-dname", "CN=clcs", "-ext", "san=ip:127.0.0.1")
        .with("-keystore", store, "-storepass", new String(PASSWORD))
        .run()
        .exited(0);
    return KeyStore.getInstance(store.toFile(), PASSWORD);
  }

  /** The file's name has characters that mean something in a Quarkus setting. */
  private Path pem(String label, byte[] bytes) throws IOException {
    return Files.writeString(
        folder.resolve(label + ", ${x}.pem"),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
            .formatted(label, Base64.getMimeEncoder().encodeToString(bytes)));
  }
}

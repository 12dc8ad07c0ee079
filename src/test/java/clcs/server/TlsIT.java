package clcs.server;

import static clcs.testing.Requests.TINY_LENGTH;
import static clcs.testing.Requests.tiny;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.client.Client;
import clcs.client.Target;
import clcs.testing.Calls;
import clcs.testing.TestServer;
import clcs.testing.TlsServer;
import clcs.v1.Job;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;

/** TLS on both ports. */
class TlsIT {
  @Test
  void aJobMakesTheRoundTripAndPlaintextIsRefused() throws Exception {
    TestServer server = TlsServer.shared().server();
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(TlsServer.shared().keys());
    Target target =
        new Target("127.0.0.1", server.grpcPort(), true, TlsServer.shared().certificate());
    Client.Patience none = new Client.Patience(Duration.ZERO, outage -> {});
    try (Client client = new Client(target, server.createToken("lab"), none)) {
      Job job = client.follow(client.submit(tiny().build()).getId(), update -> {});
      assertThat(job.getAnswer().getLength()).isEqualTo(TINY_LENGTH);
    }
    assertThatThrownBy(() -> Calls.to(server).submit(tiny())).hasMessageContaining("UNAVAILABLE");

    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    HttpClient browser = HttpClient.newBuilder().sslContext(tls).build();
    assertThat(server.http()).hasScheme("https");
    assertThat(status(browser, server.http() + "/q/health/ready")).isEqualTo(200);
    assertThatThrownBy(() -> status(browser, "http://127.0.0.1:" + server.httpPort() + "/q/health"))
        .isInstanceOf(IOException.class);
    assertThat(server.output()).doesNotContain("\tat ");
  }

  private static int status(HttpClient client, String url) throws Exception {
    return client
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }
}

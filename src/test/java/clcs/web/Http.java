package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.TestServer;
import clcs.v1.SubmitRequest;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Calls a test server's routes, with some headers. */
record Http(TestServer server, Map<String, String> headers) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  record Answer(int status, HttpHeaders headers, String body) {
    JsonObject json() {
      return JsonParser.parseString(body).getAsJsonObject();
    }

    /** The status and the error's reason, such as "404 JOB_NOT_FOUND". */
    String refusal() {
      assertThat(status).as(body).isGreaterThanOrEqualTo(400);
      JsonObject info = json().getAsJsonArray("details").get(0).getAsJsonObject();
      return status + " " + info.get("reason").getAsString();
    }
  }

  static Http to(TestServer server) {
    return new Http(server, Map.of("Content-Type", "application/json"));
  }

  Http with(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Http(server, more);
  }

  Http as(String token) {
    return with("Authorization", "Bearer " + token);
  }

  Answer get(String path) {
    return call("GET", path, "");
  }

  Answer call(String method, String path, String body) {
    return call(method, path, BodyPublishers.ofString(body));
  }

  /** Posts a body without a Content-Length. */
  Answer postInChunks(String path, String body) {
    return call("POST", path, BodyPublishers.fromPublisher(BodyPublishers.ofString(body)));
  }

  private Answer call(String method, String path, BodyPublisher body) {
    HttpResponse<String> response = send(method, path, body, BodyHandlers.ofString(UTF_8));
    return new Answer(response.statusCode(), response.headers(), response.body());
  }

  /** The lines of an event stream that are not blank, as they arrive. */
  Stream<String> stream(String path) {
    HttpResponse<Stream<String>> response =
        send("GET", path, BodyPublishers.noBody(), BodyHandlers.ofLines());
    assertThat(response.statusCode()).isEqualTo(200);
    return response.body().filter(line -> !line.isEmpty());
  }

  /** Submits a job and returns its id. */
  String submit(SubmitRequest.Builder request) {
    Answer answer = call("POST", "/v1/jobs", ProtoJson.print(request.build()));
    assertThat(answer.status()).as(answer.body()).isEqualTo(200);
    return answer.json().getAsJsonObject("job").get("id").getAsString();
  }

  /** Submits a job, and returns its id once it has reached a final state. */
  String finish(SubmitRequest.Builder request) {
    String id = submit(request);
    try (Stream<String> lines = stream("/v1/jobs/" + id + "/progress")) {
      assertThat(lines.toList()).isNotEmpty();
    }
    return id;
  }

  void cancel(String id) {
    assertThat(call("POST", "/v1/jobs/" + id + "/cancel", "").status()).isEqualTo(200);
  }

  /** The raw answer to a request with this Host header, which the JDK's client will not send. */
  String withHost(String host, String methodAndPath) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.httpPort())) {
      String request = methodAndPath + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private <T> HttpResponse<T> send(
      String method, String path, BodyPublisher body, BodyHandler<T> handler) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.http().resolve(path))
            .timeout(Duration.ofMinutes(1))
            .method(method, body);
    headers.forEach(request::header);
    try {
      return CLIENT.send(request.build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}

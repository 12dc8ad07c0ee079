package clcs.web;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestDatabase;
import clcs.testing.TestServer;
import clcs.v1.GetJobRequest;
import clcs.v1.JobState;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.yaml.snakeyaml.Yaml;

/**
 * Runs the API and a worker as plain processes on an external PostgreSQL, with the environment that
 * the deployment files give them. Only the database's address and login, and the ports, differ.
 */
@Timeout(600)
class DeploymentIT {
  private final TestDatabase database = TestDatabase.create();

  @Test
  void thePodsFitPostgresDefaultConnectionsEvenWhileTheyAreReplaced() throws IOException {
    int apis = at(yaml("deploy/kubernetes/api.yaml"), "spec", "replicas").getAsInt();
    int workers =
        at(yaml("deploy/kubernetes/autoscaling.yaml"), "spec", "maxReplicaCount").getAsInt();
    int keda = 2;
    int reservedForSuperusers = 3;
    assertThat(
            withSurge(apis) * mostConnections("api")
                + withSurge(workers) * mostConnections("worker")
                + keda)
        .isLessThanOrEqualTo(100 - reservedForSuperusers);
  }

  /** A rolling update adds a quarter, rounded up. */
  private static int withSurge(int replicas) {
    return replicas + (replicas + 3) / 4;
  }

  /** The pool, the listener, the sentinel and a worker's heartbeat. */
  private int mostConnections(String role) throws IOException {
    return Integer.parseInt(podEnvironment(role).get("CLCS_DB_POOL_SIZE"))
        + (role.equals("worker") ? 3 : 2);
  }

  @Test
  void kedaHasAUrlOfItsOwn() throws IOException {
    assertThat(Files.readString(Path.of("deploy/kubernetes/autoscaling.yaml")))
        .contains("key: keda-url")
        .doesNotContain("key: url");
    assertThat(Files.readString(Path.of("docs/deployment.md"))).contains("--from-file=keda-url");
  }

  @Test
  @Tag("slow")
  void theComposeServicesSolveAJobAndReportTheMonitoredMetrics() throws IOException {
    Map<String, String> environment = composeEnvironment("api");
    try (TestServer api = launch(environment);
        TestServer worker = launch(composeEnvironment("worker"))) {
      assertThat(List.of(api.awaitReady(), worker.awaitReady()))
          .allSatisfy(
              server ->
                  await()
                      .atMost(TestServer.PATIENCE)
                      .untilAsserted(() -> healthCheck(server).exited(0)));
      Cli create = Cli.clcs("token", "create", "genomics");
      environment.forEach(create::env);
      Http client = Http.to(api).as(create.run().exited(0).out().strip());

      String id = client.finish(Requests.tiny());

      assertThat(client.get("/v1/jobs/" + id + "/download?format=fasta").body()).endsWith("XYZ\n");
      assertThat(Http.to(api).withHost("api:8080", "GET /v1/jobs")).contains("TOKEN_REQUIRED");
      assertThat(Route.all())
          .allSatisfy(
              route ->
                  assertThat(route.call(Http.to(worker), id).refusal())
                      .isEqualTo("503 WORKER_ONLY"));
      String exposed =
          Http.to(api).get("/q/metrics").body() + Http.to(worker).get("/q/metrics").body();
      assertThat(monitoredMetrics())
          .isNotEmpty()
          .allSatisfy(name -> assertThat(exposed).containsPattern("(?m)^" + name + "[ {]"));
      assertThat(exposed).contains("clcs_jobs_finished_total{state=\"failed\"");
      worker.stop();
      healthCheck(worker).exited(1);
    }
  }

  @Test
  @Tag("slow")
  void thePodsPassTheirProbesAndAWorkerThatIsScaledAwayHandsItsJobBack() throws IOException {
    JsonObject trigger = first(yaml("deploy/kubernetes/autoscaling.yaml"), "spec", "triggers");
    String depth = at(trigger, "metadata", "query").getAsString();
    assertThat(podEnvironment("worker"))
        .containsEntry("CLCS_JOBS", at(trigger, "metadata", "targetQueryValue").getAsString());
    try (TestServer api = launch(podEnvironment("api"));
        TestServer worker = launch(podEnvironment("worker"))) {
      assertProbesPass(api.awaitReady(), "api");
      assertProbesPass(worker.awaitReady(), "worker");
      String token = api.createToken("genomics");
      Http client = Http.to(api).as(token);
      client.finish(Requests.tiny());
      assertThat(database.count(depth)).isZero();
      var job = GetJobRequest.newBuilder().setJobId(client.submit(Requests.slow(300))).build();
      await()
          .atMost(TestServer.PATIENCE)
          .until(
              () -> api.stub(token).getJob(job).getJob().getState() == JobState.JOB_STATE_RUNNING);
      assertThat(database.count(depth)).isOne();
      assertThat(
              database.count(
                  "select count(*) - 1 from pg_stat_activity where datname = current_database()"))
          .isLessThanOrEqualTo(mostConnections("api") + mostConnections("worker"));

      worker.stop();

      assertThat(api.stub(token).getJob(job).getJob().getState())
          .isEqualTo(JobState.JOB_STATE_QUEUED);
      assertThat(database.count(depth)).isOne();
      assertThat(worker.output()).contains("\"message\":").doesNotContain(database.password());
    }
  }

  private Map<String, String> composeEnvironment(String service) throws IOException {
    Map<String, String> environment =
        at(yaml("docker-compose.yml"), "services", service, "environment")
            .getAsJsonObject()
            .entrySet()
            .stream()
            .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().getAsString()));
    // These are only replaced, so the test fails if the file stops setting one.
    environment.replace("CLCS_DB_URL", database.urlWithoutLogin());
    environment.replace("CLCS_DB_USER", database.user());
    environment.replace("CLCS_DB_PASSWORD", database.password());
    return environment;
  }

  private Map<String, String> podEnvironment(String role) throws IOException {
    Map<String, String> environment = new HashMap<>();
    for (JsonElement element : container(role).getAsJsonArray("env")) {
      JsonObject variable = element.getAsJsonObject();
      // The one secret is the database's URL.
      String value = variable.has("value") ? variable.get("value").getAsString() : database.url();
      environment.put(variable.get("name").getAsString(), value);
    }
    return environment;
  }

  private TestServer launch(Map<String, String> environment) {
    assertThat(environment).containsKey("CLCS_DB_URL");
    TestServer.Builder server = TestServer.with().on(database);
    environment.forEach(server::env);
    return server.launch();
  }

  private static void assertProbesPass(TestServer server, String role) throws IOException {
    for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
      String path = at(container(role), probe, "httpGet", "path").getAsString();
      await()
          .atMost(TestServer.PATIENCE)
          .untilAsserted(() -> assertThat(Http.to(server).get(path).status()).isEqualTo(200));
    }
  }

  private static Cli.Outcome healthCheck(TestServer server) {
    String script = Path.of("deploy/clcs-ready").toAbsolutePath().toString();
    return Cli.program(script).env("CLCS_HTTP_PORT", "" + server.httpPort()).run();
  }

  private static List<String> monitoredMetrics() throws IOException {
    String queries =
        Files.readString(Path.of("deploy/monitoring/alerts.yml"))
            + Files.readString(Path.of("deploy/monitoring/grafana.json"));
    return Pattern.compile("clcs_\\w+")
        .matcher(queries)
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  private static JsonObject container(String role) throws IOException {
    return first(
        yaml("deploy/kubernetes/" + role + ".yaml"), "spec", "template", "spec", "containers");
  }

  /** A file's first document. */
  private static JsonElement yaml(String file) throws IOException {
    return new Gson()
        .toJsonTree(new Yaml().loadAll(Files.readString(Path.of(file))).iterator().next());
  }

  private static JsonElement at(JsonElement root, String... keys) {
    JsonElement element = root;
    for (String key : keys) {
      element = element.getAsJsonObject().get(key);
    }
    return element;
  }

  private static JsonObject first(JsonElement root, String... keys) {
    return at(root, keys).getAsJsonArray().get(0).getAsJsonObject();
  }
}

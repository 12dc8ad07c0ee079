package clcs.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import clcs.store.Tokens;
import clcs.v1.LcsServiceGrpc;
import clcs.v1.LcsServiceGrpc.LcsServiceBlockingStub;
import clcs.wire.Revisions;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged {@code clcs serve} as a real process, on free loopback ports. */
public final class TestServer implements AutoCloseable {
  /** How long to wait for anything, on a machine that may be very busy. */
  public static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Checking the libraries' bytecode takes a fifth of each start. Commands under test still do. */
  private static final String QUICK_START =
      "-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private static final class Shared {
    static final TestServer SERVER = start();
  }

  /** A server that has not started. */
  public static final class Builder {
    private final List<String> arguments;
    private final Map<String, String> variables = new HashMap<>();
    private TestDatabase database;
    private Path currentFolder = Path.of(".");
    private Path launcher = Cli.LAUNCHER;
    private boolean knownPorts;

    private Builder(String... arguments) {
      this.arguments = List.of(arguments);
      jvm("-Xmx1g");
    }

    /** Sets an environment variable. */
    public Builder env(String name, String value) {
      variables.put(name, value);
      return this;
    }

    /** Runs another {@code bin/clcs} script. */
    public Builder launcher(Path script) {
      launcher = script;
      return this;
    }

    /** Picks the ports first, so that the server can be called before it is ready. */
    public Builder knownPorts() {
      knownPorts = true;
      return this;
    }

    /** Sets the current folder. */
    public Builder in(Path folder) {
      currentFolder = folder;
      return this;
    }

    /** Sets the JVM's options. */
    public Builder jvm(String... options) {
      return env("CLCS_JAVA_OPTS", QUICK_START + " " + String.join(" ", options));
    }

    /** Uses this database, and not an embedded one. */
    public Builder on(TestDatabase external) {
      database = external;
      return env("CLCS_DB_URL", external.url());
    }

    /** Starts the process, and does not wait for it. */
    public TestServer launch() {
      TestServer server = new TestServer(this);
      Scratch.closeAtExit(server);
      server.launch();
      return server;
    }

    /** Starts the process, and waits until it is ready. */
    public TestServer start() {
      return launch().awaitReady();
    }
  }

  private final Builder settings;
  private final Path folder = Scratch.folder();
  private Process process;
  private Path log;
  private ManagedChannel channel;
  private int grpcPort;
  private URI http = URI.create("http://127.0.0.1:0");

  private TestServer(Builder settings) {
    this.settings = settings;
    if (settings.knownPorts) {
      grpcPort = freePort();
      http = URI.create("http://127.0.0.1:" + freePort());
    }
  }

  /** A loopback port that was free a moment ago. */
  public static int freePort() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One server with default settings for the whole test run. Do not close it. */
  public static TestServer shared() {
    return Shared.SERVER;
  }

  /** A ready server with these arguments to {@code clcs serve}. */
  public static TestServer start(String... arguments) {
    return with(arguments).start();
  }

  /** A server with these arguments, to be set up further. */
  public static Builder with(String... arguments) {
    return new Builder(arguments);
  }

  private void launch() {
    List<String> command =
        new ArrayList<>(List.of(settings.launcher.toAbsolutePath().toString(), "serve"));
    command.addAll(settings.arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.directory(settings.currentFolder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("CLCS_"));
    environment.put("CLCS_LIB", Path.of("target/quarkus-app").toAbsolutePath().toString());
    environment.put("CLCS_DATA_DIR", dataDir().toString());
    environment.put("CLCS_GRPC_PORT", "" + grpcPort);
    environment.put("CLCS_HTTP_PORT", "" + httpPort());
    environment.putAll(settings.variables);
    try {
      log = Files.createTempFile(folder, "serve", ".log");
      process = builder.redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the start-up lines, and reads the ports from them. */
  public TestServer awaitReady() {
    awaitOutput("Ready, in the role");
    Matcher url =
        Pattern.compile("(?:Dashboard|Health): +(https?)://\\S+?:(\\d+)").matcher(output());
    assertThat(url.find()).isTrue();
    http = URI.create(url.group(1) + "://127.0.0.1:" + url.group(2));
    Matcher grpc = Pattern.compile("gRPC: +\\S+?:(\\d+)").matcher(output());
    grpcPort = grpc.find() ? Integer.parseInt(grpc.group(1)) : 0;
    return this;
  }

  /** Waits until the server has logged this text. */
  public void awaitOutput(String text) {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
  }

  /** All that the current process has printed. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int grpcPort() {
    return grpcPort;
  }

  public int httpPort() {
    return http.getPort();
  }

  /** The value for --server. */
  public String address() {
    return "127.0.0.1:" + grpcPort;
  }

  /** The root of the HTTP port, without a final slash. */
  public URI http() {
    return http;
  }

  /** Gets a path from the plaintext HTTP port. */
  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(http.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
  }

  /** The value of a Prometheus series, named with its labels. */
  public double metric(String series) throws IOException, InterruptedException {
    return get("/q/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(series + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no metric " + series));
  }

  public Path dataDir() {
    return folder.resolve("data");
  }

  public long pid() {
    return process.pid();
  }

  /** The database that this server uses. */
  public TestDatabase database() {
    return settings.database == null ? TestDatabase.embeddedIn(dataDir()) : settings.database;
  }

  /** A plaintext channel with gRPC's default limits. */
  public synchronized ManagedChannel channel() {
    if (channel == null) {
      channel = ManagedChannelBuilder.forAddress("127.0.0.1", grpcPort).usePlaintext().build();
    }
    return channel;
  }

  /** A client without a token, whose calls have a generous deadline from now. */
  public LcsServiceBlockingStub stub() {
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of(Revisions.HEADER, Metadata.ASCII_STRING_MARSHALLER),
        "" + Revisions.CURRENT);
    return LcsServiceGrpc.newBlockingStub(channel())
        .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
        .withDeadlineAfter(PATIENCE);
  }

  /** A client with a token. */
  public LcsServiceBlockingStub stub(String token) {
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    return stub().withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers));
  }

  public String createToken(String owner) {
    return insertToken(owner, false);
  }

  public String createAdminToken(String owner) {
    return insertToken(owner, true);
  }

  /** Saves the seconds that {@code clcs token} takes to start. That has tests of its own. */
  private String insertToken(String owner, boolean admin) {
    String id = Tokens.secret(6);
    String token = "clcs_" + id + "_" + Tokens.secret(32);
    database()
        .sql(
            "insert into token values (?, sha256(?), ?, ?)",
            id,
            token.getBytes(UTF_8),
            owner,
            admin);
    return token;
  }

  public void revokeToken(String token) {
    database()
        .sql("update token set revoke_time = now() where hash = sha256(?)", token.getBytes(UTF_8));
  }

  /** Sends a signal, such as STOP or CONT. */
  public void signal(String name) {
    Cli.program("sh", "-c", "kill -" + name + " " + pid()).run().exited(0);
  }

  /** Sends SIGTERM, and waits for the end. */
  public void stop() {
    process.destroy();
    awaitExit();
  }

  /** Sends SIGKILL, which an embedded PostgreSQL survives. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Waits for the end, and returns the exit status. */
  public synchronized int awaitExit() {
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    if (channel != null) {
      channel.shutdownNow();
      channel = null;
    }
    return process.exitValue();
  }

  /** Stops the server if it runs, and starts it again on the same ports and data. */
  public void restart() {
    stop();
    launch();
    awaitReady();
  }

  @Override
  public void close() {
    stop();
    // Only a server that was killed leaves its PostgreSQL behind.
    Path pidFile = dataDir().resolve("postgres/data/postmaster.pid");
    if (process.exitValue() == 137 && Files.exists(pidFile)) {
      restart();
      stop();
    }
  }
}

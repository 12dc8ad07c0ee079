package clcs.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.v1.Result;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the packaged {@code clcs} command as a real process. */
public final class Cli {
  /** The launcher, which never builds. */
  public static final Path LAUNCHER = Path.of("src/main/dist/bin/clcs").toAbsolutePath();

  private static final Path APPLICATION = Path.of("target/quarkus-app").toAbsolutePath();
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final ProcessBuilder process;
  private byte[] input = {};
  private boolean terminal;

  private Cli(List<String> command) {
    process = new ProcessBuilder(command);
    // The developer's own settings must not reach a test, nor a test the developer's own server.
    process.environment().keySet().removeIf(name -> name.matches("CLCS_.*|NO_COLOR"));
    env("CLCS_SERVER", "no server was named");
  }

  /** The clcs command with these arguments, not yet started. */
  public static Cli clcs(Object... args) {
    return program(LAUNCHER, args).env("CLCS_LIB", APPLICATION);
  }

  /** A bash script in which $0 is the clcs command, not yet started. */
  public static Cli script(String text) {
    return program("bash", "-c", "eval \"$(cat)\"", LAUNCHER)
        .env("CLCS_LIB", APPLICATION)
        .input(text.getBytes(UTF_8));
  }

  /** Whether a program is on the PATH. */
  public static boolean isInstalled(String name) {
    return program("sh", "-c", "command -v \"$0\"", name).run().status() == 0;
  }

  /** Any other program, not yet started. */
  public static Cli program(Object name, Object... args) {
    List<String> command = new ArrayList<>(List.of(name.toString()));
    Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
    return new Cli(command);
  }

  /** Adds arguments. */
  public Cli with(Object... args) {
    Arrays.stream(args).forEach(arg -> process.command().add(arg.toString()));
    return this;
  }

  /** Sets an environment variable. */
  public Cli env(String name, Object value) {
    process.environment().put(name, value.toString());
    return this;
  }

  /** Sets the working folder. */
  public Cli in(Path folder) {
    process.directory(folder.toFile());
    return this;
  }

  /** Sets standard input. */
  public Cli input(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  /**
   * Runs on a pseudo-terminal, by util-linux's script. All output then comes as standard output.
   */
  public Cli onTerminal() {
    // A build that runs in the background ignores Ctrl-C, and its children would inherit that.
    String heedingControlC = "env --default-signal=INT ";
    assumeTrue(
        program("sh", "-c", "script -qec '" + heedingControlC + "true' /dev/null").run().status()
            == 0,
        "GNU script and env are not installed");
    String line =
        process.command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    process.command("script", "-qec", "exec " + heedingControlC + line, "/dev/null");
    terminal = true;
    return env("TERM", "xterm").env("SHELL", "/bin/sh");
  }

  /** Runs to the end. */
  public Outcome run() {
    try (Running running = start()) {
      return running.outcome();
    }
  }

  /** Starts, and returns at once. */
  public Running start() {
    try {
      Path folder = Files.createTempDirectory("clcs-cli");
      process.redirectOutput(folder.resolve("out").toFile());
      process.redirectError(folder.resolve("err").toFile());
      if (!terminal) {
        process.redirectInput(Files.write(folder.resolve("in"), input).toFile());
      }
      return new Running(process.start(), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A command that has started. Closing it ends it. */
  public static final class Running implements AutoCloseable {
    private final Process process;
    private final Path folder;

    private Running(Process process, Path folder) {
      this.process = process;
      this.folder = folder;
    }

    /** Waits until either stream has shown this text, and returns both as they are then. */
    public String awaitOutput(String text) {
      await()
          .atMost(PATIENCE)
          .until(() -> !process.isAlive() || (read("out") + read("err")).contains(text));
      String output = read("out") + read("err");
      assertThat(output).contains(text);
      return output;
    }

    /** Types Ctrl-C on the command's terminal. */
    public void pressControlC() throws IOException {
      OutputStream keyboard = process.getOutputStream();
      keyboard.write(3);
      keyboard.flush();
    }

    /** Waits for the end. */
    public Outcome outcome() {
      await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> !process.isAlive());
      return new Outcome(process.exitValue(), read("out"), read("err"));
    }

    private String read(String stream) {
      try {
        return new String(Files.readAllBytes(folder.resolve(stream)), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      process.destroy();
      for (String name : List.of("in", "out", "err", "")) {
        folder.resolve(name).toFile().delete();
      }
    }
  }

  /** How a command ended. */
  public record Outcome(int status, String out, String err) {
    /** Asserts the exit status, and that no stack trace was printed. */
    public Outcome exited(int expected) {
      assertThat(status).as("the status of %s", this).isEqualTo(expected);
      assertThat(err).doesNotContain("\tat ");
      return this;
    }

    /** Asserts that the command refused its input, with these words and no result. */
    public void refused(String... words) {
      assertThat(exited(2).err()).contains(words);
      assertThat(out).isEmpty();
    }

    /** Standard output, read as the JSON form of a result. */
    public Result result() {
      Result.Builder result = Result.newBuilder();
      try {
        JsonFormat.parser().merge(out, result);
      } catch (InvalidProtocolBufferException e) {
        throw new AssertionError("Not a result: " + this, e);
      }
      return result.build();
    }
  }
}

package clcs.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads, vector width and the scalar twin never change the witness. Each run is a new JVM. */
class SameWitnessTest {
  private static List<String> scalar;

  @BeforeAll
  static void runWithoutTheVectorModule() throws Exception {
    scalar = probe(1);
    assertThat(scalar).hasSize(2).startsWith("scalar");
    assertThat(scalar.get(1)).doesNotContain("Optional[");
  }

  @ParameterizedTest
  @CsvSource({"2, -XX:+UseSerialGC", "1, -XX:UseAVX=2", "4, -XX:MaxVectorSize=16"})
  void theVectorKernelGivesTheScalarWitness(int threads, String option) throws Exception {
    List<String> vector =
        probe(
            threads,
            "--add-modules=jdk.incubator.vector",
            "-XX:+IgnoreUnrecognizedVMOptions",
            option);

    assertThat(vector).containsExactly("vector", scalar.get(1));
  }

  private static List<String> probe(int threads, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(WitnessProbe.class.getName(), String.valueOf(threads)));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output
        .lines()
        .filter(line -> !line.contains("WARNING") && !line.startsWith("Picked up"))
        .toList();
  }
}

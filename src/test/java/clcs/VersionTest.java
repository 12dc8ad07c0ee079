package clcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The version is the one in pom.xml. The files that Maven does not make must repeat it. */
class VersionTest {
  @ParameterizedTest
  @CsvSource({
    "docker-compose.yml, image: clcs:",
    "deploy/Dockerfile, -t clcs:",
    "deploy/kubernetes/kustomization.yaml, 'newTag: '",
    "clients/python/pyproject.toml, 'version = \"'",
    "examples/library/pom.xml, clcs-solver</artifactId>\\s*<version>"
  })
  void eachFileHasIt(Path file, String before) throws IOException {
    assertThat(versions(file, before)).containsOnly(version());
  }

  @Test
  void theManualNamesNoOtherArchiveOrImage() throws IOException {
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), pages).toList()) {
        if (page.toString().endsWith(".md")) {
          assertThat(versions(page, "(?:clcs[-:]|<version>)")).as("%s", page).isSubsetOf(version());
        }
      }
    }
  }

  private static String version() throws IOException {
    return versions(Path.of("pom.xml"), "<artifactId>clcs</artifactId>\\s*<version>").get(0);
  }

  private static List<String> versions(Path file, String before) throws IOException {
    return Pattern.compile(before + "(\\d+\\.\\d+\\.\\d+)")
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}

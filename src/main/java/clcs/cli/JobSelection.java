package clcs.cli;

import clcs.client.Client;
import clcs.formats.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The jobs that cancel or delete acts on: those named, or all that have some labels. */
final class JobSelection {
  @Parameters(paramLabel = "JOB", description = "The jobs' ids, or their last 8 characters.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "KEY=VALUE",
      order = 1,
      description = "In place of ids: every job with this label. It can be repeated.")
  Map<String, String> labels = new LinkedHashMap<>();

  @Mixin ServerOptions server = new ServerOptions();

  int run(BiConsumer<Client, String> byId, BiConsumer<Client, Map<String, String>> byLabels) {
    if (ids.isEmpty() == labels.isEmpty()) {
      throw new InputException("Name the jobs either by their ids, JOB..., or with --label.");
    }
    if (labels.isEmpty()) {
      return server.runForEach(ids, byId);
    }
    return server.run(
        client -> {
          byLabels.accept(client, labels);
          return Exit.OK;
        });
  }
}

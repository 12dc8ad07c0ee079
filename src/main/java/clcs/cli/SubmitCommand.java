package clcs.cli;

import clcs.client.Client;
import clcs.formats.InputException;
import clcs.formats.write.PairFormat;
import clcs.v1.Job;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;
import clcs.wire.Limits;
import clcs.wire.Revisions;
import com.google.protobuf.util.Durations;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "submit",
    sortOptions = false,
    customSynopsis = "clcs submit X Y [CONSTRAINTS] [--server HOST:PORT | --embedded] [OPTIONS]",
    description = "Queue a job, follow it and print its result.",
    footer = {
      "",
      "Examples:",
      "  clcs submit --embedded x.fa y.fa --include TATAAT --exclude GAATTC",
      "  job=$(clcs submit x.fa y.fa --detach --name trial --label run=7)",
      "  clcs submit proteins.fa --all-pairs --server lab:9000 --tls > table.tsv"
    })
final class SubmitCommand implements Callable<Integer> {
  @Mixin ProblemOptions options = new ProblemOptions();
  @Mixin ProgressDisplay display = new ProgressDisplay();
  @Mixin ServerOptions server = new ServerOptions();

  @Option(names = "--detach", order = 40, description = "Print only the job's id, and do not wait.")
  boolean detach;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      order = 41,
      description = "A name for the job. The default names its inputs.")
  String name = "";

  @Option(
      names = "--label",
      paramLabel = "KEY=VALUE",
      order = 42,
      description = "A label to find the job by. It can be repeated.")
  Map<String, String> labels = new LinkedHashMap<>();

  @Option(
      names = "--priority",
      paramLabel = "N",
      order = 43,
      description = "Among your jobs, higher ones start first. The default is 0.")
  int priority;

  @Option(
      names = "--request-id",
      paramLabel = "ID",
      order = 44,
      description = "Repeating a command with the same ID finds its job, and makes no new one.")
  String requestId = "";

  @Override
  public Integer call() {
    SubmitRequest template = template();
    if (options.allPairs) {
      PairFormat format = options.output.pairFormat();
      if (detach && format == PairFormat.MATRIX) {
        throw new InputException("A matrix needs the answers, so it cannot be used with --detach.");
      }
      Batch batch = new Batch(options.pairs(), template, outcome(), format);
      return run(client -> detach ? batch.queue(client) : batch.complete(client));
    }
    Problem problem = options.problem();
    if (server.embedded) {
      // The service would refuse the same, but only after it had started.
      Limits.fromEnvironment().check(problem, options.algorithm());
    }
    return run(client -> submit(client, request(template, problem)));
  }

  private int run(ToIntFunction<Client> body) {
    display.showWaiting(server.embedded ? "Starting the service" : "Submitting");
    int status = server.run(body);
    if (detach && server.embedded) {
      Terminal.say(
          "note: The service has stopped. Queued jobs run during the next `clcs serve`, or `%s`."
              .formatted(server.command("watch JOB")));
    }
    return status;
  }

  private int submit(Client client, SubmitRequest request) {
    Job job = client.submit(request);
    String id = job.getId();
    // An older replica knows better only once a newer process has upgraded their database.
    int needed = Revisions.neededToSolve(request);
    if (job.getRevision() < needed && client.get(id).getRevision() < needed) {
      Terminal.say(
          "warning: This server is older than 0.2.0, and can prove a wrong answer when an anchor"
              + " and a required substring are used together. Upgrade it, or use `clcs solve`.");
    }
    if (detach) {
      Terminal.println(id);
      return Exit.OK;
    }
    Terminal.say("Job " + id);
    return options.print(request.getProblem(), outcome().await(client, id));
  }

  private JobOutcome outcome() {
    return new JobOutcome(server, display, options.output.bestEffort);
  }

  private SubmitRequest template() {
    SubmitRequest.Builder request =
        SubmitRequest.newBuilder()
            .setRequestId(requestId.isEmpty() ? Client.ownRequestId() : requestId)
            .setName(name)
            .putAllLabels(labels)
            .setPriority(priority)
            .setExplain(options.explain)
            .setAlgorithm(options.algorithm());
    options
        .timeout()
        .ifPresent(limit -> request.setTimeout(Durations.fromMillis(limit.toMillis())));
    return request.build();
  }

  static SubmitRequest request(SubmitRequest template, Problem problem) {
    String inputs = problem.getX().getName() + " vs " + problem.getY().getName();
    return template.toBuilder()
        .setProblem(problem)
        .setName(template.getName().isEmpty() ? inputs : template.getName())
        .build();
  }
}

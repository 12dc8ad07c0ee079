package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.formats.write.PairFormat;
import clcs.formats.write.PairOutcome;
import clcs.v1.Job;
import clcs.v1.SubmitRequest;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.UUID;

/** The jobs of submit --all-pairs. They share a label, and their request ids share a stem. */
final class Batch {
  private record Pending(PairOutcome.Inputs inputs, String id) {}

  private final Pairs pairs;
  private final SubmitRequest template;
  private final String label;
  private final JobOutcome jobs;
  private final PairReport report;
  private final Queue<Pending> pending = new ArrayDeque<>();

  Batch(Pairs pairs, SubmitRequest template, JobOutcome jobs, PairFormat format) {
    String stem = UUID.nameUUIDFromBytes(template.getRequestId().getBytes(UTF_8)).toString();
    this.pairs = pairs;
    this.label = template.getLabelsOrDefault("batch", stem.substring(0, 8));
    this.template = template.toBuilder().putLabels("batch", label).build();
    this.jobs = jobs;
    this.report = new PairReport(format, pairs, jobs.display());
  }

  /** Queues every pair, and prints their job ids. */
  int queue(Client client) {
    pairs.forEach(
        pair -> {
          Pending job = submit(client, pair);
          report.add(job.inputs().queued(job.id()));
        });
    return Exit.OK;
  }

  /** Queues every pair, and prints their outcomes in order. */
  int complete(Client client) {
    String advice =
        """
        The jobs that were queued go on.
          List them:        %s
          Cancel them:      %s
          Finish the table: repeat the command with --request-id %s"""
            .formatted(
                jobs.server().command("list --label batch=" + label),
                jobs.server().command("cancel --label batch=" + label),
                template.getRequestId());
    return Farewell.ifInterrupted(
        client,
        advice,
        () -> {
          pairs.forEach(pair -> pending.add(submitWhenThereIsRoom(client, pair)));
          while (!pending.isEmpty()) {
            finishOldest(client);
          }
          return report.exitStatus();
        });
  }

  private Pending submitWhenThereIsRoom(Client client, Pairs.Pair pair) {
    while (true) {
      try {
        return submit(client, pair);
      } catch (CallException e) {
        if (!e.reason().equals("QUEUE_FULL") || pending.isEmpty()) {
          throw e;
        }
        finishOldest(client);
      }
    }
  }

  private Pending submit(Client client, Pairs.Pair pair) {
    SubmitRequest request =
        SubmitCommand.request(template, pairs.problem(pair)).toBuilder()
            .setRequestId(
                template.getRequestId() + "/" + pair.x().number() + "/" + pair.y().number())
            .build();
    return new Pending(
        new PairOutcome.Inputs(request.getProblem()), client.submit(request).getId());
  }

  private void finishOldest(Client client) {
    Pending oldest = pending.remove();
    Job job = client.follow(oldest.id(), jobs.display()::show);
    if (jobs.hasResult(job)) {
      report.add(
          oldest.inputs().decided(job.getId(), client.result(job.getId(), jobs.bestEffort())));
    } else {
      report.add(oldest.inputs().failed(job.getId(), JobOutcome.explain(job)));
    }
  }
}

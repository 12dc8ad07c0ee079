package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.client.CallException;
import clcs.client.Client;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.SubmitRequest;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.UUID;

/** The jobs of submit --all-pairs. They share a label, and their request ids share a stem. */
final class Batch {
  private record Pending(PairTable.Inputs inputs, String id) {}

  private final Pairs pairs;
  private final SubmitRequest template;
  private final String label;
  private final ProgressDisplay display;
  private final PairTable table;
  private final Queue<Pending> pending = new ArrayDeque<>();

  Batch(Pairs pairs, SubmitRequest template, ProgressDisplay display) {
    String stem = UUID.nameUUIDFromBytes(template.getRequestId().getBytes(UTF_8)).toString();
    this.pairs = pairs;
    this.label = template.getLabelsOrDefault("batch", stem.substring(0, 8));
    this.template = template.toBuilder().putLabels("batch", label).build();
    this.display = display;
    this.table = new PairTable(pairs.count(), display);
  }

  /** Queues every pair, and prints their job ids. */
  int queue(Client client) {
    pairs.forEach(
        pair -> {
          Pending job = submit(client, pair);
          table.queued(job.inputs(), job.id());
        });
    return Exit.OK;
  }

  /** Queues every pair, and prints their outcomes in order. */
  int complete(Client client, ServerOptions server) {
    String advice =
        """
        The jobs that were queued go on.
          List them:        %s
          Finish the table: repeat the command with --request-id %s"""
            .formatted(server.command("list --label batch=" + label), template.getRequestId());
    return Farewell.ifInterrupted(
        client,
        advice,
        () -> {
          pairs.forEach(pair -> pending.add(submitWhenThereIsRoom(client, pair)));
          while (!pending.isEmpty()) {
            finishOldest(client);
          }
          return table.exitStatus();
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
    return new Pending(new PairTable.Inputs(request.getProblem()), client.submit(request).getId());
  }

  private void finishOldest(Client client) {
    Pending oldest = pending.remove();
    Job job = client.follow(oldest.id(), display::show);
    if (job.getState() == JobState.JOB_STATE_SUCCEEDED) {
      table.decided(oldest.inputs(), job.getId(), client.result(job.getId()));
    } else {
      table.failed(oldest.inputs(), job.getId(), JobOutcome.explain(job));
    }
  }
}

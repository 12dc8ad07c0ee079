package clcs.cli;

import clcs.client.Client;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Result;

/** Waits for one job, for submit and watch. */
record JobOutcome(ServerOptions server, ProgressDisplay display, boolean bestEffort) {
  /**
   * The job's result, once it has one.
   *
   * @throws Failure if the job fails or is cancelled, and its best answer is absent or not wanted
   */
  Result await(Client client, String id) {
    Job job = Farewell.ifInterrupted(client, advice(id), () -> client.follow(id, display::show));
    if (hasResult(job)) {
      return client.result(job.getId(), bestEffort);
    }
    String command = server.command("result " + job.getId() + " --best-effort");
    throw new Failure(explain(job) + (job.hasBestAnswer() ? "\nPrint it with: " + command : ""));
  }

  boolean hasResult(Job job) {
    return job.getState() == JobState.JOB_STATE_SUCCEEDED || (bestEffort && job.hasBestAnswer());
  }

  static String explain(Job job) {
    if (job.hasFailure()) {
      return "Job %s failed (%s). %s"
          .formatted(
              job.getId(),
              job.getFailure().getReason(),
              Flags.forFields(job.getFailure().getMessage()));
    }
    return "Job " + job.getId() + " was cancelled." + Words.bestSoFar(job);
  }

  private String advice(String id) {
    return """
        The job %s.
          Watch it:   %s
          Cancel it:  %s"""
        .formatted(
            server.embedded ? "is kept, and goes on whenever the service runs" : "goes on",
            server.command("watch " + id),
            server.command("cancel " + id));
  }
}

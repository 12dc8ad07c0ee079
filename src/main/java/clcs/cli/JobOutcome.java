package clcs.cli;

import clcs.client.Client;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Result;

/** Waits for one job, for submit and watch. */
record JobOutcome(ServerOptions server, ProgressDisplay display) {
  /**
   * The job's result, once it has one.
   *
   * @throws Failure if the job fails or is cancelled
   */
  Result await(Client client, String id) {
    Job job = Farewell.ifInterrupted(client, advice(id), () -> client.follow(id, display::show));
    if (job.getState() != JobState.JOB_STATE_SUCCEEDED) {
      throw new Failure(explain(job));
    }
    return client.result(id);
  }

  static String explain(Job job) {
    return job.hasFailure()
        ? "Job %s failed (%s). %s"
            .formatted(job.getId(), job.getFailure().getReason(), job.getFailure().getMessage())
        : "Job " + job.getId() + " was cancelled.";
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

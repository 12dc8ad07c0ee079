package clcs.store;

import clcs.v1.Answer;
import clcs.v1.Failure;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.Progress;
import com.google.protobuf.Timestamp;
import com.google.protobuf.util.Durations;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What callers may see of a job's row. It changes only through the queue's guarded SQL. */
@Entity
@Immutable
@Table(name = "job")
class JobEntity extends PanacheEntityBase {
  @Id UUID id;
  long position;
  String owner;
  byte @Nullable [] requestId;
  String name;
  String[] labels;
  int priority;
  int algorithm;
  @Nullable Long timeoutMillis;

  @Column(name = "x_length")
  int xLength;

  @Column(name = "y_length")
  int yLength;

  int constraintCount;
  String state;
  int attempt;
  byte[] progress;
  double fraction;
  Instant createTime;
  @Nullable Instant startTime;
  @Nullable Instant endTime;
  @Nullable Instant expireTime;
  @Nullable String failureReason;
  @Nullable String failureMessage;
  int revision;
  boolean explain;
  boolean scored;
  long runMillis;
  byte @Nullable [] answer;
  byte @Nullable [] bestAnswer;

  Job toMessage() {
    Job.Builder job =
        Job.newBuilder()
            .setId(id.toString())
            .setState(Columns.state(state))
            .setProgress(Columns.progress(progress).toBuilder().setFraction(fraction))
            .setName(name)
            .setPriority(priority)
            .setAlgorithmValue(algorithm)
            .setAttempt(attempt)
            .setCreateTime(timestamp(createTime))
            .setOwner(owner)
            .setXLength(xLength)
            .setYLength(yLength)
            .setConstraintCount(constraintCount)
            .setRevision(revision)
            .setExplain(explain)
            .setScored(scored)
            .setRunTime(Durations.fromMillis(runMillis));
    for (String label : labels) {
      String[] parts = label.split("=", 2);
      job.putLabels(parts[0], parts[1]);
    }
    if (job.getState() != JobState.JOB_STATE_RUNNING) {
      job.getProgressBuilder().clearTimeLeft();
    }
    Optional.ofNullable(timeoutMillis).map(Durations::fromMillis).ifPresent(job::setTimeout);
    Optional.ofNullable(startTime).map(JobEntity::timestamp).ifPresent(job::setStartTime);
    Optional.ofNullable(endTime).map(JobEntity::timestamp).ifPresent(job::setEndTime);
    Optional.ofNullable(expireTime).map(JobEntity::timestamp).ifPresent(job::setExpireTime);
    if (job.getState() == JobState.JOB_STATE_SUCCEEDED) {
      answer(job.getProgress()).ifPresent(job::setAnswer);
    } else if (bestAnswer != null) {
      job.setBestAnswer(
          BestAnswers.tightened(Columns.message(Answer.parser(), bestAnswer), job.getProgress()));
    }
    if (failureReason != null && failureMessage != null) {
      String best = job.hasBestAnswer() ? " " + BestAnswers.describe(job.getBestAnswer()) : "";
      job.setFailure(
          Failure.newBuilder().setReason(failureReason).setMessage(failureMessage + best));
    }
    return job.build();
  }

  /** Workers of revision 0 store no answer, but leave its length in the final progress. */
  private Optional<Answer> answer(Progress last) {
    if (answer != null) {
      return Optional.of(Columns.message(Answer.parser(), answer));
    }
    return last.getLowerBound() > 0 || constraintCount == 0
        ? Optional.of(Answer.newBuilder().setFeasible(true).setLength(last.getLowerBound()).build())
        : Optional.empty();
  }

  private static Timestamp timestamp(Instant time) {
    return Timestamp.newBuilder()
        .setSeconds(time.getEpochSecond())
        .setNanos(time.getNano())
        .build();
  }
}

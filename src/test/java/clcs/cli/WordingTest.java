package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.v1.Answer;
import clcs.v1.Job;
import clcs.v1.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the command line words what the API says. */
class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem.y has 9 symbols.|Y has 9 symbols.",
        "problem.x.tokens.values[3] has 9 bytes.|A word or line of X has 9 bytes.",
        "problem.constraints has 9 constraints.|The list of patterns has 9 constraints.",
        "problem.constraints[2].pattern is empty.|The pattern of constraint 3 is empty.",
        "problem.constraints[0].kind is missing.|Constraint 1 is missing.",
        "problem.constraints[0].mismatches is big.|--anchor-mismatches, for constraint 1, is big.",
        "problem.scoring.gap_open cannot be used.|--gap-open cannot be used.",
        "labels has 99 labels.|--label has 99 labels.",
        "This request_id belongs to job 7.|This --request-id belongs to job 7.",
        "Job 7: its state is JOB_STATE_FAILED.|Job 7: its state is failed.",
        "It has one, which best_effort returns.|It has one, which --best-effort prints.",
        "There is no job problem.x here.|There is no job problem.x here."
      })
  void aFieldIsCalledByItsFlag(String said, String shown) {
    assertThat(Flags.forFields(said)).isEqualTo(shown);
  }

  @Test
  void progressWithNoTimeLeftShowsTheGap() {
    Progress old = Progress.newBuilder().setLowerBound(90).setUpperBound(97).build();
    assertThat(Words.progress(old, 5)).isEqualTo("0%  gap 7  best 90, at most 97  starting");
  }

  @Test
  void anUnknownFractionGivesWayToTheTimeSpentAndAScoreMayBeNegative() {
    Progress.Builder progress = Progress.newBuilder().setFractionUnknown(true).setUpperBound(-4);
    assertThat(Words.progress(progress.build(), 75))
        .isEqualTo("1m 15s so far  at most -4  starting");
    progress.setAnswered(true).setLowerBound(-9).setUpperBound(0);
    assertThat(Words.progress(progress.build(), 3))
        .isEqualTo("3s so far  gap 9  best -9, at most 0  starting");
  }

  @Test
  void aScoredJobIsToldByItsScore() {
    Answer best =
        Answer.newBuilder().setFeasible(true).setLength(5).setScore(-9).setUpperBound(-2).build();
    Job.Builder job = Job.newBuilder().setScored(true).setBestAnswer(best);
    assertThat(Words.answer(job.build())).isEqualTo("score -9 unproven");
    assertThat(Words.bestSoFar(job.build()))
        .contains("of score -9 exists, 7 short of the bound of -2");
    assertThat(Words.answer(job.setAnswer(best).build())).isEqualTo("score -9");
    assertThat(Words.answer(job.setScored(false).build())).isEqualTo("5");
  }
}

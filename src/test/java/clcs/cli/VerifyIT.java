package clcs.cli;

import static clcs.testing.Cli.clcs;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class VerifyIT {
  private static String saved;

  @BeforeAll
  static void solve() {
    saved =
        clcs("solve", "--literal", "GATTACA", "TAGCATA", "--include", "TAC", "--format", "json")
            .run()
            .exited(0)
            .out();
  }

  @Test
  void aSavedResultIsValidThoughNotProvenOptimal() {
    assertThat(verify("GATTACA", saved).run().exited(0).out())
        .contains("Valid", "length 4", "validity, not optimality");
  }

  @Test
  void aResultThatPowerShellRedirectedIsReadToo() {
    verify("GATTACA", "").input(saved.getBytes(UTF_16)).run().exited(0);
  }

  @Test
  void aChangedInputConstraintOrLengthIsNotValid() {
    assertThat(verify("GATTAGA", saved).run().exited(1).out()).startsWith("Not valid.");
    assertThat(verify("GATTACA", saved).with("--exclude", "CA").run().exited(1).out())
        .contains("forbidden pattern of constraint 2");
    String inflated = saved.replaceFirst("\"length\": 4", "\"length\": 5");
    assertThat(verify("GATTACA", inflated).run().exited(1).out()).contains("stated length is 5");
  }

  @Test
  void aForgottenConstraintGetsAReminder() {
    Cli bare = clcs("verify", "--literal", "GATTACA", "TAGCATA", "-").input(saved.getBytes(UTF_8));
    assertThat(bare.run().exited(1).err()).contains("the constraints are as they were");
  }

  @Test
  void anchorsAndWeightsAreCheckedToo() {
    Object[] problem = {
      "--literal", "GGATCAAG", "GGATTCAAG", "--anchor=CTTG", "--both-strands", "--weight=2"
    };
    String json = clcs("solve", "--format", "json").with(problem).run().exited(0).out();
    Cli verify = clcs("verify").with(problem).with("-");
    assertThat(verify.input(json.getBytes(UTF_8)).run().exited(0).out()).contains("scores 10");
    verify.input(json.replace("\"score\": 10", "\"score\": 11").getBytes(UTF_8)).run().exited(1);
  }

  @Test
  void anAlignmentIsScoredAgain() {
    Cli solve =
        clcs("solve", "--literal", "GATTACA", "TAGCATA", "--include", "TAC", "--scoring=dna");
    Cli.Outcome solved = solve.with("--format", "json").run().exited(0);
    assertThat(solved.result().getScore()).isNegative();
    Cli verify = verify("GATTACA", solved.out());
    assertThat(verify.run().exited(1).out()).contains("Give the --scoring");
    assertThat(verify.with("--scoring=dna").run().exited(0).out())
        .contains("an alignment that scores " + solved.result().getScore());
    assertThat(verify.with("--match=3").run().exited(1).out()).startsWith("Not valid.");
    assertThat(verify("GATTACA", saved).with("--scoring=dna").run().exited(1).out())
        .contains("is an LCS");
  }

  @Test
  void whatHasNoWitnessIsRefused() {
    verify("GATTACA", saved.substring(0, 40)).run().refused("is not a whole result");
    verify("GATTACA", "{\"jobs\": []}").run().refused("is not a whole result");
    verify("GATTACA", "{\"infeasibleReason\": \"None.\"}").run().refused("no answer to check");
  }

  private static Cli verify(String x, String result) {
    return clcs("verify", "--literal", x, "TAGCATA", "-", "--include", "TAC")
        .input(result.getBytes(UTF_8));
  }
}

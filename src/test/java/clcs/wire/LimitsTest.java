package clcs.wire;

import static clcs.testing.Requests.include;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import clcs.testing.Requests;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.Sequence;
import clcs.v1.Tokens;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Limits LIMITS = new Limits(4, 2, 3);

  @Test
  void acceptsAProblemAtEveryLimitCountingCodePoints() {
    assertThatNoException()
        .isThrownBy(() -> LIMITS.check(problem("🧬🧬🧬🧬", "", include("ABC"), include("🧬"))));
  }

  @Test
  void namesTheFieldTheValueAndTheLimit() {
    assertThat(refusal(problem("A", "ABCDE")))
        .hasMessage("problem.y has 5 symbols, and the limit is 4.");
    assertThat(refusal(problem("A", "A", include("A"), include("A"), include("A"))))
        .hasMessage("problem.constraints has 3 constraints, and the limit is 2.");
    assertThat(refusal(problem("A", "A", include("A"), include("ABCD"))).field())
        .hasValue("problem.constraints[1].pattern");
  }

  @Test
  void refusesMalformedProblems() {
    assertThat(refusal(problem("A", "A").toBuilder().clearY().build()))
        .hasMessage("problem.y is missing.");
    assertThat(refusal(problem("A", "A", include("")))).hasMessageContaining("pattern is empty");
    assertThat(
            refusal(problem("A", "A", include("A").toBuilder().setKindValue(99).build())).field())
        .hasValue("problem.constraints[0].kind");
    assertThat(refusal(problem("A" + (char) 0xD83E, "A")))
        .hasMessageContaining("not valid Unicode");
    assertThat(refusal(problem("A", "A").toBuilder().setY(token("A")).build()))
        .hasMessageContaining("all text or all tokens");
  }

  @Test
  void refusesATokenThatNoResultPageCouldHold() {
    Problem problem = Problem.newBuilder().setX(token("é".repeat(2 << 20))).setY(token("")).build();
    assertThat(refusal(problem).field()).hasValue("problem.x.tokens.values[0]");
  }

  private static Sequence.Builder token(String value) {
    return Sequence.newBuilder().setTokens(Tokens.newBuilder().addValues(value));
  }

  private static Problem problem(String x, String y, Constraint... constraints) {
    return Requests.of(x, y, constraints).getProblem();
  }

  private static Refusal refusal(Problem problem) {
    return catchThrowableOfType(Refusal.class, () -> LIMITS.check(problem));
  }
}

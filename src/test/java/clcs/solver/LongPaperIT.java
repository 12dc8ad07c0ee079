package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Inputs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The paper's DP visits 9 billion cells here, which takes about a minute. */
@Tag("slow")
class LongPaperIT {
  @Test
  void lengthsPastSixteenBitsDoNotWrap() {
    String half = new Inputs(1).text(33_000, Inputs.DNA);
    var forbidden = new Constraint(Constraint.Kind.EXCLUDE_SUBSTRING, "x");
    Problem problem = new Problem(half + "x" + half, half + "xy" + half, List.of(forbidden));

    assertThat(Setup.length(Setup.PAPER.solve(problem))).isEqualTo(66_000);
  }
}

package clcs.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AhoCorasickTest {
  private final AhoCorasick tree =
      new AhoCorasick(Stream.of("aab", "aba", "ba").map(p -> p.chars().toArray()).toList());

  @Test
  void givesTheCorrectedTable3OfThePaper() {
    assertThat(IntStream.range(0, 8).map(node -> tree.next(node, 'a')))
        .containsExactly(1, 2, 2, 5, 5, 2, 7, 2);
    assertThat(IntStream.range(0, 8).map(node -> tree.next(node, 'b')))
        .containsExactly(6, 4, 3, 6, 6, 4, 6, 4);
  }

  @Test
  void aNodeAlsoOutputsThePatternsThatEndItsLabel() {
    assertThat(tree.output(5).stream()).containsExactly(1, 2);
  }
}

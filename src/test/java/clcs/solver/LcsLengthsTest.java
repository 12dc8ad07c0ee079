package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.solver.reference.Reference;
import clcs.testing.Inputs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LcsLengthsTest {
  @Test
  void agreesWithTheReferenceAtTheEdgesOfWords() {
    Inputs inputs = new Inputs(0);
    for (String symbols : List.of("A", "AC", Inputs.PROTEIN)) {
      List<Sequence.Text> all =
          IntStream.of(0, 1, 63, 64, 126, 189, 190, 400)
              .mapToObj(length -> new Sequence.Text(inputs.text(length, symbols)))
              .toList();
      LcsLengths lengths = new LcsLengths(all);
      for (Sequence x : all) {
        int[] expected =
            all.stream().mapToInt(y -> Reference.score(new Problem(x, y, List.of()))).toArray();
        assertThat(lengths.of(x, 0, 8)).isEqualTo(expected);
        assertThat(lengths.of(x, 5, 7)).containsExactly(expected[5], expected[6]);
        assertThat(new Solver().score(new Problem(x, all.get(7), List.of()))).hasValue(expected[7]);
      }
    }
  }

  @Test
  void givesAnyRangeOfManySequencesWithRareSymbols() {
    Inputs inputs = new Inputs(1);
    String symbols = "A".repeat(500) + Inputs.PROTEIN;
    List<Sequence.Text> ys =
        IntStream.range(0, 600)
            .mapToObj(y -> new Sequence.Text(inputs.text(inputs.between(0, 130), symbols)))
            .toList();
    Sequence x = new Sequence.Text(inputs.text(40, "AAAA" + Inputs.PROTEIN));
    int[] expected =
        ys.stream().mapToInt(y -> Reference.score(new Problem(x, y, List.of()))).toArray();
    LcsLengths lengths = new LcsLengths(ys);

    for (int from : new int[] {0, 1, 255, 256, 512}) {
      for (int to : new int[] {512, 513, 600}) {
        assertThat(lengths.of(x, from, to)).isEqualTo(Arrays.copyOfRange(expected, from, to));
      }
    }
  }

  @Test
  void takesCodePointsTokensAndSymbolsThatNoYHas() {
    var lengths =
        new LcsLengths(
            List.of(new Sequence.Text("a😀b😁"), new Sequence.Tokens(List.of("ab", "a", "c"))));

    assertThat(lengths.of(new Sequence.Text("z😀😂a😁"), 0, 2)).containsExactly(2, 0);
    assertThat(lengths.of(new Sequence.Tokens(List.of("ab", "b", "c")), 0, 2))
        .containsExactly(0, 2);
    assertThat(lengths.of(new Sequence.Text("a"), 1, 1)).isEmpty();
    assertThatThrownBy(() -> lengths.of(new Sequence.Text("a"), 0, 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}

package clcs.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Inputs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternTest {
  /** Long patterns skip text by samples, which must not skip an occurrence wherever it lies. */
  @Test
  void findsTheFirstOccurrenceOfEitherStrandThatIndexOfFinds() {
    for (int seed = 0; seed < 3000; seed++) {
      Inputs inputs = new Inputs(seed);
      String symbols = List.of("01", "0123", "012z").get(seed % 3);
      String text = inputs.text(inputs.between(40, 1500), symbols);
      int length = inputs.between(10, 34);
      String last = text.substring(text.length() - length);
      List<String> words =
          List.of(seed % 7 == 0 ? last : inputs.piece(text, length), inputs.piece(text, length))
              .subList(0, 1 + seed % 2);
      int from = seed % 5 == 0 ? inputs.between(0, text.length()) : 0;
      IntStream starts = words.stream().mapToInt(word -> text.indexOf(word, from));

      int end =
          new Pattern(words.stream().map(PatternTest::strand).toList(), false)
              .endIn(text.chars().toArray(), from);

      assertThat(end)
          .isEqualTo(starts.filter(at -> at >= 0).map(at -> at + length).min().orElse(-1));
    }
  }

  private static Strand strand(String word) {
    List<Strand.Position> positions =
        word.chars().mapToObj(c -> new Strand.Position(new int[] {c}, false, false)).toList();
    return new Strand(positions, Strand.Edge.FREE, Strand.Edge.FREE);
  }
}

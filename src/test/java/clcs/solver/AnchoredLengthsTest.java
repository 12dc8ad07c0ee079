package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.Constraint.Syntax;
import clcs.solver.reference.Reference;
import clcs.testing.Requests;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnchoredLengthsTest {
  static List<Constraint> anchors() {
    return List.of(
        Constraint.anchor("GAT"),
        Constraint.anchor("AA"),
        Constraint.anchor("GATT").onBothStrands(),
        Constraint.anchor("GANTC").withSyntax(Syntax.IUPAC).onBothStrands().withMismatches(1),
        Constraint.anchor("GATTAC").withMismatches(2),
        Constraint.anchor("G-A-x(0,3)-[CT]").withSyntax(Syntax.PROSITE),
        Constraint.anchor("<x(0,4)-A").withSyntax(Syntax.PROSITE),
        Constraint.anchor("C-{G}>").withSyntax(Syntax.PROSITE));
  }

  @ParameterizedTest
  @MethodSource("anchors")
  void everyLengthIsThatOfTheUnprunedReference(Constraint anchor) {
    List<Sequence> xs = sequences(9, 0);
    List<Sequence> ys = sequences(14, 100);
    AnchoredLengths lengths = AnchoredLengths.of(anchor, xs, ys).orElseThrow();
    List<Integer> all = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      int from = x % 3;
      int[] row = lengths.of(x, from, ys.size());
      for (int y = from; y < ys.size(); y++) {
        all.add(row[y - from]);
        if (row[y - from] != AnchoredLengths.UNKNOWN) {
          assertThat(row[y - from])
              .isEqualTo(
                  Objects.requireNonNullElse(
                      Reference.score(new Problem(xs.get(x), ys.get(y), List.of(anchor))),
                      AnchoredLengths.NO_ANSWER));
        }
      }
    }
    assertThat(all).contains(AnchoredLengths.NO_ANSWER).anyMatch(length -> length > 0);
  }

  @Test
  void aRepeatOrAMixOfRnaAndDnaIsLeftToTheSolver() {
    List<Sequence> inputs = List.of(new Sequence.Text("A".repeat(40)), new Sequence.Text("CAAT"));
    AnchoredLengths lengths =
        AnchoredLengths.of(Constraint.anchor("AA"), inputs, inputs).orElseThrow();
    assertThat(lengths.of(0, 0, 2)).containsOnly(AnchoredLengths.UNKNOWN);
    assertThat(lengths.of(1, 0, 2)).containsExactly(AnchoredLengths.UNKNOWN, 4);
    assertThat(
            AnchoredLengths.of(Constraint.anchor("AA"), inputs, List.of(new Sequence.Text("AAU"))))
        .isEmpty();
  }

  private static List<Sequence> sequences(int count, int seed) {
    return IntStream.range(0, count)
        .<Sequence>mapToObj(index -> new Sequence.Text(Requests.dna(7 * index, seed + index)))
        .toList();
  }
}

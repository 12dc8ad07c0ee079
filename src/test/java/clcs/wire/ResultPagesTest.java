package clcs.wire;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.v1.Placement;
import clcs.v1.Result;
import clcs.v1.Run;
import clcs.v1.Sequence;
import clcs.v1.Tokens;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultPagesTest {
  @Test
  void aSmallResultIsItsOwnOnlyPage() {
    Result result = result(Sequence.newBuilder().setText("ACGT"), 2);
    assertThat(ResultPages.split(result)).containsExactly(result);
  }

  @Test
  void textIsCutBetweenCodePoints() throws Exception {
    assertPagesFitAndRejoin(result(Sequence.newBuilder().setText("a€🧬".repeat(1_000_001)), 10));
  }

  @Test
  void aLongWitnessIsSpreadOverPages() throws Exception {
    assertPagesFitAndRejoin(result(Sequence.newBuilder().setText("ACGT"), 700_000));
  }

  @Test
  void aLongAlignmentAndManyReportsAreSpreadOverPages() throws Exception {
    Result.Builder result = result(Sequence.newBuilder().setText("ACGT"), 400_000).toBuilder();
    result.getAlignmentBuilder().setScore(-5).addAllPairs(result.getWitnessList());
    for (int index = 0; index < 1500; index++) {
      result.addAnchorsBuilder().setConstraintIndex(index).setName("€".repeat(1000));
    }
    assertPagesFitAndRejoin(result.build());
  }

  @Test
  void longAndEmptyTokensArePagedByTheirBytes() throws Exception {
    Tokens.Builder tokens =
        Tokens.newBuilder()
            .addAllValues(Collections.nCopies(3, "x".repeat(3 << 20)))
            .addAllValues(Collections.nCopies(2_500_000, ""));
    assertPagesFitAndRejoin(result(Sequence.newBuilder().setTokens(tokens), 10));
  }

  private static void assertPagesFitAndRejoin(Result result) throws InvalidProtocolBufferException {
    List<Result> received = new ArrayList<>();
    for (Result page : ResultPages.split(result)) {
      assertThat(page.getSerializedSize()).isLessThan(4 << 20);
      assertThat(page.getPlacementsList()).isEqualTo(result.getPlacementsList());
      assertThat(page.getLength()).isEqualTo(result.getLength());
      received.add(Result.parseFrom(page.toByteArray()));
    }
    assertThat(received.size()).isGreaterThan(1);
    // A failure of isEqualTo would print megabytes.
    assertThat(ResultPages.join(received).equals(result)).isTrue();
  }

  private static Result result(Sequence.Builder lcs, int runs) {
    Result.Builder result =
        Result.newBuilder()
            .setFeasible(true)
            .setLength(7)
            .setLcs(lcs)
            .addPlacements(Placement.newBuilder().setZEnd(3));
    for (int run = 0; run < runs; run++) {
      result.addWitness(Run.newBuilder().setXStart(3 * run).setYStart(4 * run).setLength(1));
    }
    return result.build();
  }
}

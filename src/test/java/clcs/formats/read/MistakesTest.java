package clcs.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.Bases;
import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.formats.Turn;
import clcs.testing.Requests;
import clcs.testing.SharedData;
import clcs.v1.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MistakesTest {
  private final List<Note> notes = new ArrayList<>();

  @Test
  void theTurnThatANoteGivesRestoresX() {
    Random random = new Random(1);
    for (int length : new int[] {200, 600, 16_000, 300_000}) {
      String x = Requests.dna(length, length);
      for (int cut : new int[] {0, 60, length / 2, length - 60}) {
        boolean reverse = cut == 0 || random.nextBoolean();
        String rotated = x.substring(cut) + x.substring(0, cut);
        String y = ">y\n" + (reverse ? Bases.reverseComplement(rotated) : rotated);
        Turn turn = new Turn(reverse, (length - cut) % length);

        pose(">x\n" + x, y, Turn.NONE);
        assertThat(notes).singleElement().asString().contains("with " + turn.flags() + ".");
        assertThat(pose(">x\n" + x, y, turn).getY().getText().equals(x)).isTrue();
        assertThat(notes).isEmpty();
      }
    }
  }

  @Test
  void aDistantRelativeIsRecognisedButStrangersRepeatsAndOverlapsAreNot() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      String x = Requests.dna(5000, seed);
      StringBuilder relative = new StringBuilder(x);
      for (int change = 0; change < 1000; change++) {
        relative.setCharAt(random.nextInt(x.length()), "ACGT".charAt(random.nextInt(4)));
      }
      String other = Requests.dna(5000, 100 + seed);
      assertThat(Orientation.best(x, Bases.reverseComplement("" + relative)))
          .isEqualTo(new Turn(true, 0));
      assertThat(Orientation.best(x, "" + relative)).isEqualTo(Turn.NONE);
      assertThat(Orientation.best(x, other)).isEqualTo(Turn.NONE);
      assertThat(Orientation.best(x, x.substring(2000) + other.substring(3000)))
          .isEqualTo(Turn.NONE);
      String repeats = other.substring(0, 500) + x + other.substring(0, 500);
      assertThat(Orientation.best(repeats, repeats)).isEqualTo(Turn.NONE);
    }
  }

  @Test
  void twoMitochondriaThatAreCutAtDifferentOriginsAreRecognised() throws IOException {
    String human = Files.readString(SharedData.file("data/seq/MT-human.fa"));
    String orang = Files.readString(SharedData.file("data/seq/MT-orang.fa"));
    pose(human, orang, Turn.NONE);
    assertThat(notes).singleElement().asString().containsPattern("--rotate-y 1(59|60)\\d\\d\\.");
    pose(orang, human, Turn.NONE);
    assertThat(notes).singleElement().asString().containsPattern("--rotate-y 5\\d\\d\\.");
  }

  @Test
  void whatOnlyOneTextHasUnseenGetsAWarning() {
    for (String y :
        List.of("cafe\u0301 noir\n", "café\u00A0noir\n", "café noir \n", "café noir\n\n")) {
      pose("café noir\n", y, Turn.NONE);
      assertThat(notes).singleElement().asString().contains("Only Y has");
      pose(y, y, Turn.NONE);
      assertThat(notes).isEmpty();
    }
  }

  @Test
  void aTurnedYSaysSoInItsName() {
    Problem problem = pose(">x\nA\n", ">y\nAACRU\n", new Turn(true, -1));
    assertThat(problem.getY().getText()).isEqualTo("UAYGU");
    assertThat(problem.getY().getName()).isEqualTo("y:reverse-complement:rotated-by-4");
    assertThat(Turn.of(problem.getY())).isEqualTo(new Turn(true, 4));
    assertThat(Turn.realName(problem.getY())).isEqualTo("y");
    assertThat(Turn.of(problem.getX())).isEqualTo(Turn.NONE);
    assertThatThrownBy(() -> pose("A", "AEG", new Turn(true, 0))).hasMessageContaining("'E'");
    assertThatThrownBy(() -> pose("A", "ACG", new Turn(false, 4))).hasMessageContaining("only 3");
  }

  @Test
  void bareDnaGetsAWarningWhereCaseOrLineBreaksCount() {
    for (String y : List.of("acgtgaattcagg", "ACGTGAA\nTTCAGG", "1 ACGTGAATTC AGG")) {
      pose("ACGTGAATTCAGG\n", y, Turn.NONE);
      assertThat(notes).singleElement().asString().contains("plain text", "--as-sequences");
    }
    pose("ACGTGAATTCAGG\n", "ACGTGATTCAGG\n", Turn.NONE);
    assertThat(notes).isEmpty();
  }

  @Test
  void dnaAgainstProteinGetsAWarning() {
    pose(">x\nACGTGAATTCAGG\n", ">y\nMSDKAWHRGMSD\n", Turn.NONE);
    assertThat(notes).singleElement().asString().contains("X looks like DNA and Y like protein");
  }

  private Problem pose(String x, String y, Turn turn) {
    notes.clear();
    return new Comparison(Unit.CHAR, false, false, false, false, turn, Optional.empty())
        .problem(Samples.read(x).pick(""), Samples.read(y).pick(""), List.of(), notes::add);
  }
}

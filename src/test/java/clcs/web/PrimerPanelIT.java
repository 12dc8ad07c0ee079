package clcs.web;

import static clcs.testing.Requests.dna;
import static clcs.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.Bases;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table of primers, from the dashboard's form to the reasons why some are dropped. */
class PrimerPanelIT extends InBrowser {
  private static final String X = dna(600, 1);

  @TempDir Path folder;

  @Test
  void askingWhichArePresentShowsWhereEachDroppedPrimerFails() throws IOException {
    String y = mutated(X, 105, 110, 200, 309);
    String table =
        """
        name,sequence
        good,%s
        twice,%s
        tip,%s
        middle,%s
        absent,CCCCCCCCCCCCCCCCCCCC
        """
            .formatted(site(0), site(100), Bases.reverseComplement(site(200)), site(300));
    fill(">x\n" + X, ">y\n" + y);
    choose(table);

    browser.awaitText("dialog", "Read 5 patterns");
    assertThat(browser.find("#add-patterns").isEnabled()).isFalse();
    browser.click("dialog [value=present]");
    browser.assertAccessible();
    browser.click("#add-patterns:enabled");
    browser.awaitText("#patterns-read", "sequence");

    assertThat(submit().getProblem().getConstraintsList())
        .hasSize(5)
        .allMatch(one -> one.getKind() == ConstraintKind.CONSTRAINT_KIND_ANCHOR)
        .allMatch(one -> one.getWeight() == 1 && one.getBothStrands());
    assertThat(browser.awaitText("#answer", "1 of 5"))
        .contains("Anchors dropped\n4\n1 with a mismatch in the last 5 bases");
    assertThat(browser.text(".constraints"))
        .contains("Dropped: too many mismatches", "Dropped: no site in X or Y", "at the 3′ end");
    browser.awaitText("#plot-legend", "dropped");
    browser.click("#sort [value=most]");
    assertThat(textsOf(".constraints li b")).isEqualTo("absent twice tip middle good");
    browser.click("#sort [value=end]");
    assertThat(textsOf(".constraints li b")).isEqualTo("tip twice middle good absent");

    browser.click(".constraints li:nth-child(2) button");

    browser.awaitText("#picked", "2 mismatches in Y");
    browser.awaitText("#plot-range", "X 71–150");
    assertThat(textsOf("[title=\"Constraint 2, dropped\"] mark"))
        .isEqualTo(y.charAt(105) + " " + y.charAt(110));
    assertThat(browser.download("[data-format=tsv]")).contains("y_mismatches", "twice");
    browser.assertAccessible();

    browser.click("#edit");
    browser.type("#all-constraints [name=mismatches]", "1");
    submit();

    browser.awaitText("#answer", "3 of 5");
    browser.resize(360);
    eventually().untilAsserted(this::assertNoSidewaysScrolling);
  }

  @Test
  void severalColumnsAreReadAndOneCanBeLeftOut() throws IOException {
    fill(">x\n" + X, ">y\n" + X);
    choose("Gene,Forward,Reverse,Probe\nN1,%s,%s,%s\n".formatted(site(0), site(200), site(100)));
    browser.click("dialog [value=aligned]");
    assertThat(browser.awaitText("dialog .found", "Read 3 patterns"))
        .contains("Forward", "Reverse", "Probe");

    browser.click("dialog [type=checkbox][value='4']");
    browser.awaitText("dialog .found", "Read 2 patterns");
    browser.click("#add-patterns:enabled");

    assertThat(submit().getProblem().getConstraintsList())
        .map(one -> one.getPattern().getText())
        .containsExactlyInAnyOrder(site(0), site(200));
  }

  @Test
  void patternsOnTheOtherStrandAreOfferedBoth() {
    fill(">x\n" + X, ">y\n" + X);
    add("ANCHOR", Bases.reverseComplement(site(100)));
    submit();

    browser.awaitText("#notes", "“Both strands”");
    browser.click("#notes button");

    assertThat(submit().getProblem().getConstraintsList()).allMatch(Constraint::getBothStrands);
    browser.awaitText(".constraints li", "reverse strand");
  }

  private void choose(String table) throws IOException {
    // The dialog reads patterns as what the sequences turned out to be.
    browser.awaitCount(".sequence .found p", 2);
    browser.type("#pattern-file", Files.writeString(folder.resolve("panel.csv"), table).toString());
  }

  private static String site(int start) {
    return X.substring(start, start + 20);
  }

  private static String mutated(String bases, int... offsets) {
    StringBuilder changed = new StringBuilder(bases);
    for (int offset : offsets) {
      changed.setCharAt(offset, bases.charAt(offset) == 'A' ? 'C' : 'A');
    }
    return changed.toString();
  }
}

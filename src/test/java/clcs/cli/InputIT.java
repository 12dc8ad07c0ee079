package clcs.cli;

import static clcs.testing.Cli.clcs;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.Samples;
import clcs.testing.Cli;
import clcs.testing.Cli.Outcome;
import clcs.v1.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the real command makes of users' files. */
class InputIT {
  @TempDir Path folder;

  @Test
  void formatsAreRecognisedByContentAndNotByName() throws IOException {
    assertThat(lcs(solve(file("a.txt", Samples.GENBANK), file("b.gb", Samples.FASTQ))))
        .isEqualTo(Samples.SEQUENCE);
    byte[] fasta = Samples.gzip(Samples.FASTA.getBytes(UTF_8));
    assertThat(lcs(solve(file("c.fa", Samples.EMBL), "-").input(fasta)))
        .isEqualTo(Samples.SEQUENCE);
  }

  @Test
  void aFileFromNotepadGivesTheCleanFilesResult() throws IOException {
    String text = "\uFEFFMy title\r\n\r\n>s1\r\n; note\r\ngattacagatta \r\n\r\ncaccggttaacc";
    Path saved = Files.write(folder.resolve("notepad.txt"), text.getBytes(UTF_16LE));
    Outcome outcome = solve(saved, file("clean.fa", Samples.FASTA)).run().exited(0);
    assertThat(outcome.result().getLcs().getText()).isEqualTo(Samples.SEQUENCE);
    assertThat(outcome.err()).contains("skipped 1 line above the first FASTA header");
  }

  @Test
  void aLegacyEncodingIsRefusedUntilItIsNamed() throws IOException {
    byte[] bytes = "café €".getBytes(Charset.forName("windows-1252"));
    Path legacy = Files.write(folder.resolve("legacy.txt"), bytes);
    solve(legacy, legacy).run().refused("legacy.txt", "--encoding");
    assertThat(lcs(solve(legacy, legacy, "--encoding", "windows-1252"))).isEqualTo("café €");
    Cli mixed = solve(legacy, file("new.txt", "café"), "--encoding", "windows-1252");
    assertThat(mixed.run().err())
        .contains("new.txt was read as windows-1252, but looks like UTF-8");
  }

  @Test
  void caseIsFoldedInSequencesAndPatternsUnlessThatIsTurnedOff() throws IOException {
    Path x = file("x.fa", ">x\nac-gT\n");
    Path y = file("y.fa", ">y\nACGT\n");
    Outcome folded = solve(x, y, "--include", "cg").run().exited(0);
    assertThat(folded.result().getLcs().getText()).isEqualTo("ACGT");
    assertThat(folded.err()).contains("dropped 1 alignment gap");
    assertThat(lcs(solve(x, y, "--case-sensitive"))).isEqualTo("T");
    assertThat(lcs(solve(x, x, "--plain-text"))).isEqualTo(">x\nac-gT");
  }

  @Test
  void rnaAgainstDnaIsWarnedOfAndCanBeMatched() throws IOException {
    Cli command = solve(file("rna.fa", ">r\nACGUUN\n"), file("dna.fa", ">d\nACGTTA\n"));
    Outcome plain = command.run().exited(0);
    assertThat(plain.err()).contains("warning: X looks like RNA and Y like DNA", "--u-as-t");
    assertThat(plain.result().getLength()).isEqualTo(3);
    Outcome matched = command.with("--u-as-t", "--include", "GU").run().exited(0);
    assertThat(matched.err()).isEmpty();
    assertThat(matched.result().getLcs().getText()).isEqualTo("ACGTT");
  }

  @Test
  void symbolsBeyondAsciiSurviveAnAsciiLocaleAndAreNeverSplit() {
    // The script is bytes, so this holds whatever the locale of the test's own JVM.
    String script =
        """
        printf 'é😀😁' > ä.txt
        printf 'é😂😁' > ö.txt
        exec "$0" solve ä.txt ö.txt --include é😁 --format json
        """;
    Cli shell = Cli.script(script).in(folder).env("LANG", "C").env("LC_ALL", "C");
    Result result = shell.run().exited(0).result();
    assertThat(result.getLcs().getText()).isEqualTo("é😁");
    assertThat(result.getLength()).isEqualTo(2);
  }

  @Test
  void aPipeCanStandForAFile() {
    String script = "exec \"$0\" solve <(echo abc) <(echo ac | gzip) --format json";
    assertThat(lcs(Cli.script(script))).isEqualTo("ac");
  }

  @Test
  void severalRecordsAreListedUntilOneIsPicked() throws IOException {
    Path two = file("two.fa", ">first\nAAC\n>second\nACC\n");
    solve(two, two).run().refused("two.fa has 2 records", "1  first", "2  second", "--x-record");
    assertThat(lcs(solve(two, two, "--x-record", "second", "--y-record", "1"))).isEqualTo("AC");
  }

  @Test
  void constraintsFromFlagsListsAndFastaAreNumberedInTheOrderGiven() throws IOException {
    Path x = file("x.fa", ">x\nACGTTGCA\n");
    Result result =
        solve(x, x, "--include", "CA")
            .with("--include-subsequence-file", file("list", "# two\nat\r\n\nGG\n"))
            .with("--exclude-file", file("sites.fa", ">site\nT\nT\n"))
            .with("--include-file", file("one", "CG"))
            .with("--exclude-subsequence-file", file("none", "AAA"))
            .with("--include", "AC")
            .run()
            .exited(0)
            .result();
    assertThat(result.getLcs().getText()).isEqualTo("ACGTGCA");
    assertThat(result.getPlacementsList())
        .extracting(placement -> placement.getConstraintIndex() + "@" + placement.getZStart())
        .containsExactly("0@5", "1@0", "2@2", "4@1", "6@0");
  }

  @Test
  void unusableFilesAreRefusedByNameAndCause() throws IOException {
    Path good = file("good.fa", Samples.FASTA);
    byte[] gzip = Samples.gzip("ACGT".repeat(1 << 20).getBytes(UTF_8));
    Path bomb = Files.write(folder.resolve("bomb.gz"), gzip);
    Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(gzip, gzip.length / 2));
    solve(good, bomb, "--max-input-size", "1m").run().refused("bomb.gz", "expands past the limit");
    solve(good, cut).run().refused("cut.gz", "truncated gzip");
    solve(good, file("bare.fa", ">name\n")).run().refused("bare.fa", "has no sequence");
    solve(good, file("a.out", "\177ELF\0\0\0\1\2")).run().refused("a.out", "is binary");
    solve(good, folder).run().refused("is a folder");
    solve("GATTACA", "TACA").run().refused("GATTACA: no such file", "--literal");
    solve("-", "-").run().refused("Only one input");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Cli solve(Object... args) {
    return clcs("solve", "--format", "json").with(args);
  }

  private static String lcs(Cli command) {
    return command.run().exited(0).result().getLcs().getText();
  }
}

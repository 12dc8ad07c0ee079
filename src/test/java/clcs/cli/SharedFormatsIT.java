package clcs.cli;

import static clcs.testing.Cli.clcs;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Awkward files from other projects' test suites. */
class SharedFormatsIT {
  @ParameterizedTest
  @CsvSource({
    "aster_blast.pro, 107",
    "aster_pearson.pro, 107",
    "cor6_6.gb, 513 880 441 206 282 497",
    "crlf.fasta, 4 4",
    "dups.fasta, 5 4 5 5 5",
    "empty_id_and_seq.fa, 1 1 1 1 1 1 1",
    "example_dos.fastq, 25 25 25",
    "fa01, 318 311",
    "flowers.pro.gz, 304 600 473",
    "misc_rna_original_sanger.fastq, 41 41 41 30",
    "no_end_marker.gb, 6497",
    "reference_with_trailing_whitespace.fasta, 8 8",
    "tricky.fastq, 36 36 36 36",
    "zero_length.fastq, 47 127 38 68"
  })
  void everyRecordHasItsOwnLength(String name, String lengths) {
    Path file = SharedData.file("data/formats/" + name);
    String table =
        clcs("solve", file, file, "--all-pairs", "--x-record", "#1").run().exited(0).out();
    assertThat(table.lines().skip(1).map(row -> row.split("\t", -1)[3]))
        .containsExactly(lengths.split(" ", -1));
  }

  @Test
  void aRecordThatOnlyPointsAtOthersHasNoSequence() {
    Path file = SharedData.file("data/formats/NT_019265.gb");
    clcs("solve", file, file).run().refused("NT_019265.gb", "has no sequence");
  }
}

package clcs.formats.read;

import static clcs.testing.Cli.clcs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.Samples;
import clcs.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Awkward files from other projects' test suites. */
class SharedFormatsTest {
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
  void everyRecordHasItsOwnLength(String name, String lengths) throws IOException {
    Comparison usual = new Comparison(Unit.CHAR, false, false);
    assertThat(read(name).entries())
        .filteredOn(entry -> !entry.lacksSequence())
        .extracting(entry -> usual.problem(entry, entry, List.of(), note -> {}).getX().getText())
        .extracting(sequence -> "" + sequence.length())
        .containsExactly(lengths.split(" ", -1));
  }

  @Test
  void aRecordThatOnlyPointsAtOthersHasNoSequence() throws IOException {
    assertThatThrownBy(read("NT_019265.gb").pick("")::requireSequence)
        .hasMessageContainingAll("has no sequence", "CONTIG");
  }

  private static SequenceFile read(String name) throws IOException {
    return Samples.read(Files.readAllBytes(SharedData.file("data/formats/" + name)));
  }
}

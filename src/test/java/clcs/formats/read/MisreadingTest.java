package clcs.formats.read;

import static clcs.formats.Samples.gzip;
import static clcs.formats.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.InputException;
import clcs.formats.Samples;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is not residues is never read as residues, nor a damaged file as a short one. */
class MisreadingTest {
  private static final String CLUSTAL =
      "CLUSTAL O(1.2.4)\n\none  ACGT-A 5\ntwo  ACGTTA 6\n     **** *\n\none  GG 7\ntwo  GC 8\n";
  private static final String STOCKHOLM =
      "# STOCKHOLM 1.0\n#=GF ID x\none ACGT-A\ntwo ACGTTA\n#=GC SS_cons <<..>>\n\none GG\ntwo GC\n//\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">p\nHomo sapiens\nMKVLAAGHWTRE\n",
        ">p\nTEST PROTEIN ALPHA FORM\nMKVLAAGHWTRE\n",
        ">p\nInsulin\nMKVLAAGHWTRE\n",
        ">d\nUNTITLED\nACGTGAATTCAGG\n",
        ">d\nACGTGAATTCAGG\nEND\n",
        ">d\nACGTGAATTCAGG\nDownloaded from a web page\n"
      })
  void wordsAmongResiduesAreRefusedWithTheirLine(String file) {
    assertThatThrownBy(() -> read(file)).hasMessageMatching("in, line [23]: .* is text, not .*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">p\nmkv laa ghw tre\n",
        ">p\nMKVL AAGHWT RE\n",
        ">p\nMKVlaa\nghwTRE\n",
        ">p\n   10   20\nMKVLAAGHWT RE\n12\n",
        ">P1;p\nA title, of 2020\nMKVLAA\nGHWTRE*\nC;Species: none\n",
        ">P1;p\nINSULIN\nMKVLAAGHWTRE*\n",
        ">F1;p\n\nMKVLAAGHWTRE\n*\n",
        ">P1;p\nMKVLAA\nGHWTRE\n"
      })
  void aProteinIsReadInBlocksUnderARulerOrAsPir(String file) {
    assertThat(read(file).pick("").content()).isEqualToIgnoringCase("MKVLAAGHWTRE");
  }

  @Test
  void aLineThatHoldsOnlyAPositionIsSkipped() {
    for (String file : List.of(Samples.GENBANK, Samples.EMBL)) {
      assertThat(read(file.replace("//", "   25 \n//")).pick("").content()).hasSize(24);
    }
  }

  @Test
  void alignmentsAreReadRowByRow() {
    for (String file : List.of(CLUSTAL, STOCKHOLM)) {
      assertThat(read(file).entries())
          .extracting(entry -> entry.name() + "=" + entry.content())
          .containsExactly("one=ACGT-AGG", "two=ACGTTAGC");
    }
  }

  @Test
  void aFileThatEndsEarlyIsRefused() {
    for (String file :
        List.of(
            CLUSTAL.replace("two  GC 8\n", ""),
            STOCKHOLM.replace("//", ""),
            ">P1;p\na title here\nMKVLAA\n")) {
      assertThatThrownBy(() -> read(file)).hasMessageContaining("truncated");
    }
    byte[] block = bgzipBlock(Samples.FASTA);
    assertThatThrownBy(() -> read(block)).hasMessageContaining("lacks the EOF marker");
    assertThat(read(Bytes.concat(block, bgzipBlock(""))).pick("").content()).hasSize(24);
  }

  private static byte[] bgzipBlock(String text) {
    byte[] member = gzip(text.getBytes(UTF_8));
    byte[] header = Arrays.copyOf(member, 10);
    header[3] = 4;
    byte[] extra = {6, 0, 'B', 'C', 2, 0, (byte) (member.length + 7), 0};
    return Bytes.concat(header, extra, Arrays.copyOfRange(member, 10, member.length));
  }

  @ParameterizedTest
  @CsvSource({
    "'{\\rtf1\\ansi >x\nACGT}', RTF",
    "'PK\3\4....word/document.xml', Word",
    "'PK\3\4....xl/workbook.xml', Excel",
    "'\u00d0\u00cf\u0011\u00e0....', Word",
    "'BZh61AY&SY....', bzip2",
    "'#NEXUS\nbegin data;', NEXUS",
    "' 2 8\none       ACGT-AGG\ntwo       ACGTTAGG', PHYLIP",
    "'PileUp\n\n MSF: 8 Type: N Check: 1 ..\n', MSF",
    "'>p\nMet Lys Val Leu', three-letter",
    "'>a\nACGT>b\nGG', cat does",
    "'@a\nACGT\n+\nIIII@b\nGG\n+\nII', cat does"
  })
  void whatIsNotReadIsNamed(String start, String name) {
    assertThatThrownBy(() -> read(start.getBytes(ISO_8859_1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void aContigOnlyRecordSaysWhatToDownload() {
    Entry entry = read("LOCUS       T1  40 bp    DNA\nCONTIG      join(T2.1:1..40)\n//\n").pick("");
    assertThatThrownBy(entry::requireSequence).hasMessageContainingAll("CONTIG", "full record");
  }

  @Test
  void aDotIsAStopInAProteinThatIsNoAlignment() {
    assertThat(read(">p\nMSD.KAWHRG.\n").pick("").content()).isEqualTo("MSD*KAWHRG*");
    for (String gapped : List.of(">p\nMSD.KA-W\n", ">p\nMSD.K\n>q\nMSDEK\n", ">d\nACG.T\n")) {
      assertThat(read(gapped).pick("1").content()).contains(".");
    }
  }

  @Test
  void recordsThatShareAFirstWordAreToldApartAndPicked() {
    SequenceFile file = read(">A/New Town/1\nAA\n>A/New Town/10\nCC\n>A/New Port/3\nGG\n");
    assertThat(file.entries())
        .extracting(Entry::name)
        .containsExactly("A/New#1", "A/New#2", "A/New#3");
    assertThat(Stream.of("A/New Town/1", "A/New#2", "A/New Port").map(s -> file.pick(s).content()))
        .containsExactly("AA", "CC", "GG");
  }

  @Test
  void aRowOfAFamilyIsPickedWithoutItsRange() {
    SequenceFile file =
        read(">CDC15_YEAST/25-272\nMK\n>CDC15_YEAST2/3-9\nMV\n>A/1-2\nM\n>A/5-6\nK\n");
    assertThat(file.pick("CDC15_YEAST").content()).isEqualTo("MK");
    assertThatThrownBy(() -> file.pick("A")).hasMessageContaining("2 records called 'A'");
  }

  @ParameterizedTest
  @CsvSource({"'\n', LINE", "'a ', WORD", "'>\n', CHAR"})
  void memoryIsAskedForBeforeMillionsOfPiecesAreMade(String piece, Unit unit) {
    byte[] small = gzip(piece.repeat(2_000_000).getBytes(UTF_8));
    AtomicLong reserved = new AtomicLong();
    ReadOptions options =
        new ReadOptions(
            unit,
            false,
            null,
            64 << 20,
            bytes -> {
              if (reserved.addAndGet(bytes) > 40 << 20) {
                throw new IllegalStateException("No room");
              }
            });
    assertThatThrownBy(
            () -> SequenceFile.read(new ByteArrayInputStream(small), "in", options, note -> {}))
        .hasMessage("No room");
  }
}

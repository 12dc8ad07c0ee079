package clcs.formats.read;

import static clcs.formats.Samples.gzip;
import static clcs.formats.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clcs.formats.InputException;
import clcs.formats.Samples;
import com.google.common.primitives.Bytes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceFileTest {
  private static final Map<InputFormat, String> CLEAN =
      Map.of(
          InputFormat.FASTA, Samples.FASTA,
          InputFormat.FASTQ, Samples.FASTQ,
          InputFormat.GENBANK, Samples.GENBANK,
          InputFormat.EMBL, Samples.EMBL);

  private static final Map<String, Function<String, byte[]>> SAVED =
      Map.ofEntries(
          Map.entry("clean", text -> utf8(text)),
          Map.entry("with a byte-order mark", text -> utf8("\uFEFF" + text)),
          Map.entry("as UTF-16BE with a mark", text -> text.getBytes(UTF_16)),
          Map.entry("as UTF-16LE with a mark", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
          Map.entry("as UTF-16LE", text -> text.getBytes(UTF_16LE)),
          Map.entry("as UTF-16BE", text -> text.getBytes(UTF_16BE)),
          Map.entry("as UTF-32", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))),
          Map.entry("with CR LF", text -> utf8(text.replace("\n", "\r\n"))),
          Map.entry("with CR", text -> utf8(text.replace("\n", "\r"))),
          Map.entry("with blank lines", text -> utf8("\n" + text.replace("\n", "\n \n"))),
          Map.entry("with comments", text -> utf8("# one\n; two\n" + text + "# three\n")),
          Map.entry("with trailing spaces", text -> utf8(text.replace("\n", " \t\u00A0\n"))),
          Map.entry("with a title", text -> utf8("My sequences, 2020\n\n" + text)),
          Map.entry("with no final newline", text -> utf8(text.stripTrailing())),
          Map.entry("with a DOS end mark", text -> utf8(text + "\032")),
          Map.entry("gzipped", text -> gzip(utf8(text))),
          Map.entry(
              "in two gzip members",
              text ->
                  Bytes.concat(gzip(utf8(text.substring(0, 20))), gzip(utf8(text.substring(20))))));

  @TestFactory
  Stream<DynamicTest> everyFormatGivesTheCleanRecordHoweverItIsSaved() {
    return CLEAN.keySet().stream()
        .flatMap(format -> SAVED.keySet().stream().map(how -> savedAndRead(format, how)));
  }

  private static DynamicTest savedAndRead(InputFormat format, String how) {
    return DynamicTest.dynamicTest(
        format + " " + how,
        () -> {
          Entry entry = read(SAVED.get(how).apply(CLEAN.get(format))).pick("");
          assertThat(entry.format()).isEqualTo(format);
          assertThat(entry.name()).isEqualTo("s1");
          assertThat(entry.content()).isEqualToIgnoringCase(Samples.SEQUENCE);
        });
  }

  @Test
  void aFlatFileThatStatesNoLengthIsStillRecognised() {
    for (String text :
        List.of(Samples.GENBANK.replace("24 bp", ""), Samples.EMBL.replace("24 BP.", "é"))) {
      assertThat(read(text).pick("").content()).isEqualToIgnoringCase(Samples.SEQUENCE);
    }
  }

  @Test
  void filesJoinedEndToEndGiveEveryRecord() {
    for (String text : CLEAN.values()) {
      assertThat(read(text + "\uFEFF" + text).entries())
          .hasSize(2)
          .allSatisfy(entry -> assertThat(entry.content()).isEqualToIgnoringCase(Samples.SEQUENCE));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "You wrote:\n> Is it ready?\nNot yet, sorry.\n",
        "@echo off\ndir\n",
        "@@ -1 +1 @@\n+added\n",
        "LOCUS of control is a term in psychology.\n",
        "ID   NAME\n1    one\n",
        "ACGT\nACGT\n",
        ""
      })
  void textThatOnlyResemblesAFormatIsPlainText(String text) {
    Entry entry = read(text).pick("");
    assertThat(entry.format()).isEqualTo(InputFormat.TEXT);
    assertThat(entry.content()).isEqualTo(text);
  }

  @Test
  void aRecordIsPickedByNameNumberOrAWordOfItsHeader() {
    SequenceFile file = read(">2\nAA\n>sp|P12345|TOY\nCC\n>NC_1.3 third\nGG\n");
    assertThat(
            Stream.of("2", "#2", "3", "P12345", "NC_1", "third").map(s -> file.pick(s).content()))
        .containsExactly("AA", "CC", "GG", "CC", "GG", "GG");
  }

  @Test
  void aChoiceThatIsMissingOrAmbiguousListsTheRecords() {
    SequenceFile file = read(">a one\nAA\n>b\nC-C\n>a two\nG\n");
    assertThatThrownBy(() -> file.pick(""))
        .hasMessage(
            """
            in has 3 records:
               1  a#1  (2 symbols)  one
               2  b  (2 symbols)
               3  a#3  (1 symbol)  two""");
    assertThatThrownBy(() -> file.pick("a")).hasMessageContaining("2 records called 'a'");
    assertThatThrownBy(() -> file.pick("4")).hasMessageContaining("no record called '4'");
    assertThatThrownBy(() -> read(">r\nA\n".repeat(25)).pick(""))
        .hasMessageEndingWith("and 5 more");
  }

  @Test
  void aRecordThatIsCutShortIsRefused() {
    assertRefused(utf8(Samples.GENBANK.replace("       21 aacc\n//\n", "")), "states 24 symbols");
    assertRefused(utf8(Samples.EMBL.replace(" aacc ", " ")), "and has 20");
    assertRefused(utf8(Samples.FASTQ.replace("#+IIIIIIIIII", "")), "have 12 quality scores");
    assertRefused(utf8("@r\nGATTACAGATTA\n"), "ends before the record's quality line");
  }

  @Test
  void aStraySymbolIsRefusedWithItsLine() {
    assertRefused(utf8(">a\nACGT\nAC>b\nGT\n"), "in, line 3: a header is joined");
    assertRefused(utf8(">a\n0110\n"), "in, line 2: '0' is not a base");
  }

  @Test
  void aGzipFileCutAnywhereIsRefused() {
    byte[] member = gzip(utf8(Samples.FASTA));
    byte[] whole = Bytes.concat(member, member);
    for (int length = 2; length < whole.length; length++) {
      if (length != member.length) {
        assertRefused(Arrays.copyOf(whole, length), "truncated gzip");
      }
    }
  }

  @Test
  void aFilePastTheLimitIsRefused() {
    byte[] large = utf8("A".repeat((1 << 20) + 1));
    assertRefused(large, "is larger than the limit of 1048576 bytes");
    assertRefused(gzip(large), "expands past the limit of 1048576 bytes");
  }

  @Test
  void aBinaryFileIsRefused() {
    byte[] noise = new byte[3000];
    new Random(1).nextBytes(noise);
    assertRefused(noise, "is binary");
    assertRefused(utf8("PK\3\4 and more"), "a zip archive");
    assertRefused(gzip(utf8("BAM\1 and more")), "a BAM file");
  }

  @Test
  void aLegacyEncodingIsRefusedWithItsLineWhileAReplacementCharacterIsText() {
    assertRefused("one\ncafé\n".getBytes(ISO_8859_1), "not valid UTF-8: line 2 has the byte 0xE9");
    assertThat(read("a\uFFFDb").pick("").content()).isEqualTo("a\uFFFDb");
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in")
        .hasMessageContaining(cause);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}

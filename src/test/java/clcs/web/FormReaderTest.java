package clcs.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import clcs.formats.Bases;
import clcs.formats.Candidate;
import clcs.formats.read.Residue;
import clcs.testing.Requests;
import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import clcs.web.Form.Upload;
import clcs.web.FormReader.Imported;
import clcs.web.FormReader.Listed;
import clcs.wire.Refusal;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormReaderTest {
  private static final Upload DNA = file(">a\nacgt\nAC-GT\n", 0);
  private static final String TWO_RECORDS = ">a\nAC\n>b\nGGT\n";

  @Test
  void sequencesAndPatternsAreFoldedAlike() {
    Problem problem = reader(DNA, file(TWO_RECORDS, 2), "cg").request().getProblem();

    assertThat(problem.getX().getText()).isEqualTo("ACGTACGT");
    assertThat(problem.getY().getName()).isEqualTo("b");
    assertThat(problem.getConstraints(0).getPattern().getText()).isEqualTo("CG");
  }

  @Test
  void thePreviewListsEveryRecordWithItsLength() {
    assertThat(reader(file(TWO_RECORDS + ">c\n", 0), DNA).preview().records())
        .containsExactly(new Listed("a", 2), new Listed("b", 3), new Listed("c", 0));
  }

  @Test
  void eachErrorNamesItsField() {
    assertBlames("problem.y", "2 records", reader(DNA, file(TWO_RECORDS, 0)));
    assertBlames("problem.y", "no record", reader(DNA, file(TWO_RECORDS, 3)));
    assertBlames("problem.x", "no sequence", reader(file(">a\n", 0), DNA));
    assertBlames("problem.x", "binary", reader(file("\0\1\2\3\0\0\0", 0), DNA));
    assertBlames("problem.x", "plain text", reader(file("Hello, world!", 0), DNA));
    assertBlames("problem.y", "plain text", reader(DNA, file("Hello, world!", 0)));
    assertBlames("problem.y", "missing", reader(DNA, null));
    assertBlames("problem.constraints[1].pattern", "literal", reader(DNA, DNA, "A", "[AC]"));
  }

  @Test
  void anErrorIsBlamedOnItsBoxEvenAfterABoxOfSeveralSites() {
    FormReader several = reader(DNA, DNA, "GAATTC, GGATCC");

    assertThat(several.request().getProblem().getConstraintsCount()).isEqualTo(2);
    assertThat(several.doubts()).singleElement().matches(Advice::warning);
    assertBlames("problem.constraints[1].pattern", "empty", reader(DNA, DNA, "GAATTC, GGATCC", ""));
  }

  @Test
  void theEncodingIsThatOfFilesAndNotOfPastedText() {
    Upload legacy = new Upload("old.txt", false, false, base64("é".getBytes(ISO_8859_1)), 0);
    Upload pasted = new Upload("Y", true, false, base64("é".getBytes(UTF_8)), 0);

    Problem problem = reader(Map.of("encoding", "latin1"), legacy, pasted).request().getProblem();

    assertThat(problem.getX().getText()).isEqualTo(problem.getY().getText()).isEqualTo("é");
    assertBlames("encoding", "not a known", reader(Map.of("encoding", "no such"), legacy, pasted));
  }

  @ParameterizedTest
  @MethodSource
  void aDoubtNamesAControlWhoseSettingRemovesIt(String x, String y, String control) {
    FormReader reader = reader(file(x, 0), file(y, 0));
    reader.request();

    assertThat(reader.doubts()).hasSize(1);
    Advice doubt = reader.doubts().get(0);
    assertThat(doubt.text()).contains(control).doesNotContain("--");
    FormReader mended = reader(doubt.remedy().settings(), file(x, 0), file(y, 0));
    Problem problem = mended.request().getProblem();
    assertThat(problem.getY().getText()).isEqualTo(problem.getX().getText());
    assertThat(mended.doubts()).isEmpty();
  }

  static Stream<Arguments> aDoubtNamesAControlWhoseSettingRemovesIt() {
    String dna = Requests.dna(3000, 1);
    String rotated = dna.substring(1000) + dna.substring(0, 1000);
    String x = ">x\n" + dna;
    return Stream.of(
        arguments(x, ">y\n" + dna.replace('T', 'U'), "“Treat U as T”"),
        arguments(dna, dna.toLowerCase(Locale.ROOT), "“Read text without a header"),
        arguments(x, ">y\n" + rotated, "with “Rotate Y by"),
        arguments(x, ">y\n" + Bases.reverseComplement(rotated), "“Reverse Y” and “Rotate Y by"));
  }

  @Test
  void aTableGivesNamesPatternsAndWeightsOrOffersItsColumns() {
    String table = "name,a,b,weight\nfirst,GAATTC,GGATCC,3\n";

    Imported doubt = patterns(table);
    assertThat(doubt.constraints()).isEmpty();
    assertThat(doubt.doubt()).endsWith("more than one column that could hold the patterns.");
    assertThat(doubt.columns())
        .containsExactly(
            new Candidate(2, "a", "GAATTC", false), new Candidate(3, "b", "GGATCC", false));
    Constraint.Builder expected = Requests.anchor("GGATCC").toBuilder().setWeight(3);
    expected.getPatternBuilder().setName("first");
    Imported chosen = patterns(table, "b");
    assertThat(chosen.constraints())
        .containsExactly(JsonParser.parseString(ProtoJson.print(expected.build())));
    assertThat(chosen.summary()).isEqualTo("Read 1 pattern from input: column 'b', with weights.");
    assertThat(patterns(table, "a", "3").constraints()).hasSize(2);
  }

  @Test
  void aBedFileTakesItsSequencesFromTheFormsInputs() {
    assertThat(patterns("a\t1\t6\tp\t1\t-\n").constraints())
        .singleElement()
        .asString()
        .contains("GTacg");
  }

  @Test
  void repeatedDoubtsAreCounted() {
    FormReader reader = reader(DNA, DNA, "ANA", "CNC", "GNG", "TNT", "ANT", "ANG");
    reader.request();
    assertThat(reader.doubts()).hasSize(4).last().asString().contains("3 more like this");
  }

  @Test
  void scoresComeFromAPresetOrAFileAndTheirErrorsNameTheirField() {
    Scoring dna =
        scored(Map.of("name", "dna", "gapOpen", 0, "freeEnds", "Y"))
            .request()
            .getProblem()
            .getScoring();
    assertThat(dna)
        .isEqualTo(
            Scoring.newBuilder()
                .setPreset(ScoringPreset.SCORING_PRESET_DNA)
                .setGapOpen(0)
                .setFreeEnds(FreeEnds.FREE_ENDS_Y)
                .build());
    assertBlames("scoring.match", "0 to 100", scored(Map.of("name", "dna", "match", 101)));
    assertBlames(
        "scoring.file", "line 2", scored(Map.of("name", "file", "file", file("A C\nA 1", 0))));
    assertBlames(
        "problem.x",
        "'C' at position 2",
        scored(Map.of("name", "file", "file", file("A\nA 1", 0))));
  }

  private static FormReader scored(Map<String, Object> scoring) {
    return reader(Map.of("scoring", scoring), DNA, DNA);
  }

  private static Imported patterns(String table, String... columns) {
    JsonObject template = new JsonObject();
    template.addProperty("kind", "CONSTRAINT_KIND_ANCHOR");
    var patterns =
        new Form.Patterns(file(table, 0), template, List.of(columns), Residue.NUCLEOTIDE);
    return reader(Map.of("patterns", patterns), DNA, DNA).patterns(1000);
  }

  private static void assertBlames(String field, String cause, FormReader reader) {
    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(reader::request)
        .withMessageContaining(cause)
        .satisfies(refusal -> assertThat(refusal.field()).contains(field));
  }

  private static FormReader reader(Upload x, Upload y, String... patterns) {
    Constraint[] typed = Stream.of(patterns).map(Requests::include).toArray(Constraint[]::new);
    String request = ProtoJson.print(Requests.of("", "", typed).build());
    return reader(Map.of("request", JsonParser.parseString(request)), x, y);
  }

  private static FormReader reader(Map<String, Object> settings, Upload x, Upload y) {
    Map<String, Object> form = new HashMap<>(Map.of("unit", "CHAR", "request", Map.of()));
    form.putAll(settings);
    form.put("x", x);
    form.put("y", y);
    return new FormReader(Form.parse(new Gson().toJson(form).getBytes(UTF_8)), bytes -> {});
  }

  private static Upload file(String content, int record) {
    return new Upload("input", false, false, base64(content.getBytes(UTF_8)), record);
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}

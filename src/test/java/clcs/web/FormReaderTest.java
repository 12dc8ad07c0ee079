package clcs.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import clcs.formats.read.Unit;
import clcs.testing.Requests;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.web.Form.Upload;
import clcs.web.FormReader.Listed;
import clcs.wire.Refusal;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
  void theEncodingIsThatOfFilesAndNotOfPastedText() {
    Upload legacy = new Upload("old.txt", false, base64("é".getBytes(ISO_8859_1)), 0);
    Upload pasted = new Upload("Y", true, base64("é".getBytes(UTF_8)), 0);

    Problem problem = reader("latin1", legacy, pasted, new JsonObject()).request().getProblem();

    assertThat(problem.getX().getText()).isEqualTo(problem.getY().getText()).isEqualTo("é");
    assertBlames("encoding", "not a known", reader("no such", legacy, pasted, new JsonObject()));
  }

  @Test
  void rnaAgainstDnaIsAWarning() {
    FormReader reader =
        reader(file(">a\n" + "ACGU".repeat(20), 0), file(">b\n" + "ACGT".repeat(20), 0));

    reader.request();

    assertThat(reader.warnings()).singleElement().asString().contains("RNA");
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
    return reader("", x, y, JsonParser.parseString(request).getAsJsonObject());
  }

  private static FormReader reader(String encoding, Upload x, Upload y, JsonObject request) {
    return new FormReader(new Form(x, y, Unit.CHAR, false, false, encoding, request));
  }

  private static Upload file(String content, int record) {
    return new Upload("input", false, base64(content.getBytes(UTF_8)), record);
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}

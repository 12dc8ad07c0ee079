package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.Printable;
import clcs.wire.Refusal;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Walks a JSON body without keeping it. It reserves what the body's tree will take, and refuses
 * what the parsers would drop in silence: a repeated key, and text after the end.
 */
final class JsonSurvey {
  /** A value in the tree and again in the message. An object counts twice, for its map. */
  private static final int PER_VALUE = 104;

  /** A key in the tree. The walk itself keeps an object's keys, so they are reserved at once. */
  private static final int PER_KEY = 112;

  /** The further copies of a byte: in the tree, the message and a database call. */
  private static final int PER_BYTE = 3;

  private final JsonReader json;
  private final LongConsumer memory;
  private long values;

  private JsonSurvey(byte[] body, LongConsumer memory) {
    json =
        new JsonReader(new InputStreamReader(new ByteArrayInputStream(body), UTF_8.newDecoder()));
    // As the parsers read it: they take a raw line break in a string, for one.
    json.setStrictness(Strictness.LENIENT);
    this.memory = memory;
  }

  /** An empty body passes, for its route to judge. */
  static void check(byte[] body, LongConsumer memory) {
    if (body.length == 0) {
      return;
    }
    JsonSurvey survey = new JsonSurvey(body, memory);
    try {
      survey.value("");
      survey.end();
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("body", "is not valid UTF-8.");
    } catch (IOException e) {
      throw ProtoJson.invalid("body", e);
    }
    // In one step, so that what can never fit is told so even while the server is busy.
    memory.accept(survey.values * PER_VALUE + (mayBeWide(body) ? 2L : 1L) * PER_BYTE * body.length);
  }

  /** One char beyond Latin-1 doubles the size of its text, and of each copy. */
  private static boolean mayBeWide(byte[] body) {
    for (int at = 0; at < body.length; at++) {
      if (body[at] < 0 || (body[at] == 'u' && at > 0 && body[at - 1] == '\\')) {
        return true;
      }
    }
    return false;
  }

  /** The reader limits the depth of this recursion. */
  private void value(String key) throws IOException {
    values++;
    switch (json.peek()) {
      case BEGIN_OBJECT -> object(key.equals("labels"));
      case BEGIN_ARRAY -> {
        json.beginArray();
        while (json.hasNext()) {
          value("");
        }
        json.endArray();
      }
      default -> json.skipValue();
    }
  }

  private void object(boolean isMap) throws IOException {
    values++;
    Set<String> keys = new HashSet<>();
    json.beginObject();
    while (json.hasNext()) {
      memory.accept(PER_KEY);
      String key = json.nextName();
      // A field has two spellings, such as both_strands and bothStrands.
      if (!keys.add(isMap ? key : key.replace("_", "").toLowerCase(Locale.ROOT))) {
        throw Refusal.invalid(
            "body", "has a repeated key, at " + Printable.abbreviated(json.getPath(), 200) + ".");
      }
      value(key);
    }
    json.endObject();
  }

  private void end() {
    json.setStrictness(Strictness.STRICT);
    boolean ended;
    try {
      ended = json.peek() == JsonToken.END_DOCUMENT;
    } catch (IOException notJson) {
      ended = false;
    }
    if (!ended) {
      throw Refusal.invalid("body", "has text after the end of its JSON. Send one value.");
    }
  }
}

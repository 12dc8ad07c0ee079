package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.Printable;
import clcs.wire.Refusal;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Set;

/** Messages in protobuf's JSON mapping, to and from bodies and query strings. */
final class ProtoJson {
  private static final JsonFormat.Printer PRINTER =
      JsonFormat.printer()
          .alwaysPrintFieldsWithNoPresence()
          .omittingInsignificantWhitespace()
          .usingTypeRegistry(
              TypeRegistry.newBuilder()
                  .add(List.of(ErrorInfo.getDescriptor(), BadRequest.getDescriptor()))
                  .build());

  private ProtoJson() {}

  /** One line of JSON, default values included. */
  static String print(Message message) {
    try {
      return PRINTER.print(message);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("An error detail's type is not registered.", e);
    }
  }

  /** A body as text. A lenient decoder would change the user's symbols without a word. */
  static String text(byte[] body) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("body", "is not valid UTF-8.");
    }
  }

  /** Merges JSON into a message. Errors name {@code source} as the field at fault. */
  static <B extends Message.Builder> B merge(String source, String json, B message) {
    try {
      JsonFormat.parser().merge(json, message);
      return message;
    } catch (InvalidProtocolBufferException e) {
      throw invalid(source, e);
    }
  }

  /** A parser's complaint. It quotes what it could not read, and that may be a whole genome. */
  static Refusal invalid(String source, IOException complaint) {
    String cause = String.valueOf(complaint.getMessage()).lines().findFirst().orElse("");
    String plain = Printable.abbreviated(cause, 200).replaceFirst("^[\\w.]+Exception: ", "");
    return Refusal.invalid(source, "is not valid: " + plain);
  }

  /**
   * Sets a message's fields from the query parameters of the same names.
   *
   * @param others the parameters that the route reads itself
   */
  static <B extends Message.Builder> B mergeQuery(UriInfo uri, B message, String... others) {
    uri.getQueryParameters()
        .forEach(
            (name, values) -> {
              if (!List.of(others).contains(name)) {
                JsonObject json = new JsonObject();
                json.add(name, value(field(message, name), values));
                merge(name, json.toString(), message);
              }
            });
    return message;
  }

  private static FieldDescriptor field(Message.Builder message, String name) {
    return message.getDescriptorForType().getFields().stream()
        .filter(field -> field.getJsonName().equals(name) || field.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid(name, "is not a parameter of this route."));
  }

  private static JsonElement value(FieldDescriptor field, List<String> values) {
    if (field.isMapField()) {
      JsonObject map = new JsonObject();
      for (String entry : values) {
        String[] pair = entry.split("=", 2);
        if (pair.length < 2) {
          throw Refusal.invalid(field.getName(), "must be written as key=value.");
        }
        if (map.has(pair[0]) && !map.get(pair[0]).getAsString().equals(pair[1])) {
          throw Refusal.invalid(field.getName(), "has two values for one key.");
        }
        map.addProperty(pair[0], pair[1]);
      }
      return map;
    }
    if (field.isRepeated()) {
      JsonArray array = new JsonArray();
      values.forEach(array::add);
      return array;
    }
    if (Set.copyOf(values).size() > 1) {
      throw Refusal.invalid(field.getJsonName(), "is given twice.");
    }
    return new JsonPrimitive(values.get(0));
  }
}

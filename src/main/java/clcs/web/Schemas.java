package clcs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Descriptors.GenericDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The JSON schemas of the contract's messages, in protobuf's JSON mapping, with its comments. */
final class Schemas {
  /** A comment, and the indent and name of what it describes, in a file that buf has formatted. */
  private static final Pattern COMMENTED =
      Pattern.compile("(?m)((?:^ *// .*\\R)+)( *)(?:.* )??(\\w+)(?: \\{| = |\\()");

  private final Map<String, Object> named = new TreeMap<>();
  private final Map<FileDescriptor, Map<String, String>> comments = new HashMap<>();

  /** Every schema that has been referred to, by name. */
  Map<String, Object> named() {
    return named;
  }

  /** Names a schema, and returns a reference to it. */
  Map<String, ?> define(String name, Map<String, ?> schema) {
    named.put(name, schema);
    return Map.of("$ref", "#/components/schemas/" + name);
  }

  static Map<String, ?> object(String description, Map<String, ?> properties) {
    return Map.of("type", "object", "description", description, "properties", properties);
  }

  Map<String, ?> of(Descriptor message) {
    return switch (message.getFullName()) {
      case "google.protobuf.Timestamp" -> Map.of("type", "string", "format", "date-time");
      case "google.protobuf.Duration" ->
          Map.of("type", "string", "pattern", "^-?[0-9]+(\\.[0-9]+)?s$");
      default -> {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (FieldDescriptor field : message.getFields()) {
          Map<String, Object> property = new HashMap<>(of(field));
          property.put("description", comment(field));
          properties.put(field.getJsonName(), property);
        }
        yield define(message.getName(), object(comment(message), properties));
      }
    };
  }

  Map<String, ?> of(FieldDescriptor field) {
    if (field.isMapField()) {
      return Map.of("type", "object", "additionalProperties", Map.of("type", "string"));
    }
    Map<String, ?> one =
        switch (field.getJavaType()) {
          case MESSAGE -> of(field.getMessageType());
          case ENUM -> of(field.getEnumType());
          case BOOLEAN -> Map.of("type", "boolean");
          case INT -> Map.of("type", "integer", "format", "int32");
          case LONG -> Map.of("type", "string", "format", "int64");
          case FLOAT, DOUBLE -> Map.of("type", "number");
          case STRING, BYTE_STRING -> Map.of("type", "string");
        };
    return field.isRepeated() ? Map.of("type", "array", "items", one) : one;
  }

  private Map<String, ?> of(EnumDescriptor type) {
    String values =
        type.getValues().stream()
            .map(value -> "\n- `" + value.getName() + "`: " + comment(value))
            .collect(Collectors.joining());
    return define(
        type.getName(),
        Map.of(
            "type",
            "string",
            "description",
            comment(type) + "\n" + values,
            "enum",
            type.getValues().stream().map(EnumValueDescriptor::getName).toList()));
  }

  /** Compiled descriptors keep no comments, so they come from the files, which are in the jar. */
  String comment(GenericDescriptor element) {
    FileDescriptor file = element.getFile();
    String name = element.getFullName().substring(file.getPackage().length() + 1);
    return comments.computeIfAbsent(file, Schemas::readComments).getOrDefault(name, "");
  }

  private static Map<String, String> readComments(FileDescriptor file) {
    try (InputStream source = Schemas.class.getResourceAsStream("/" + file.getName())) {
      Map<String, String> comments = new HashMap<>();
      String outer = "";
      Matcher match = COMMENTED.matcher(new String(source.readAllBytes(), UTF_8));
      while (match.find()) {
        boolean member = !match.group(2).isEmpty();
        outer = member ? outer : match.group(3);
        comments.put(
            member ? outer + "." + match.group(3) : outer,
            match.group(1).replaceAll("(?m)\\s*^ *// ", " ").strip());
      }
      return comments;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

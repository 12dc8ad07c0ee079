package clcs.cli;

import clcs.formats.read.Unit;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values as people write them. */
final class Converters {
  /** An amount of memory or data. */
  record Size(long bytes) {}

  private static final Map<String, Long> MILLIS =
      Map.of("ms", 1L, "", 1000L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

  private Converters() {}

  static void register(CommandLine root) {
    root.registerConverter(Duration.class, Converters::duration)
        .registerConverter(Size.class, Converters::size)
        .registerConverter(Charset.class, Converters::charset)
        .registerConverter(Unit.class, text -> choice(Unit.values(), text));
  }

  static Duration duration(String text) {
    Matcher parts = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?([a-z]*)").matcher(text);
    Long unit = parts.matches() ? MILLIS.get(parts.group(2)) : null;
    if (unit == null) {
      throw new TypeConversionException(
          "'" + text + "' is not a time such as 500ms, 30s, 5m or 2h");
    }
    return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * unit));
  }

  static Size size(String text) {
    Matcher parts =
        Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?([kmgt])(i?b)?")
            .matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is not a size such as 512m or 2g");
    }
    long unit = 1L << (10 * (1 + "kmgt".indexOf(parts.group(2))));
    return new Size((long) (Double.parseDouble(parts.group(1)) * unit));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "'" + name + "' is not a known encoding, such as windows-1252, latin1 or Shift_JIS");
    }
  }

  /** picocli's own message would list each value twice, in both cases. */
  private static <E> E choice(E[] values, String text) {
    return find(values, text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not one of " + Arrays.toString(values)));
  }

  /** The value that is typed as this text, in either case. */
  static <E> Optional<E> find(E[] values, String text) {
    return Arrays.stream(values)
        .filter(value -> value.toString().equalsIgnoreCase(text))
        .findFirst();
  }
}

package clcs.web;

import clcs.formats.Note;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A reader's message for the dashboard: where its hint names a flag, this names the form's control.
 *
 * @param remedy the change to the form that follows the hint, if it is that simple
 */
record Advice(boolean warning, String text, @Nullable Remedy remedy) {
  /** Values for the form's controls, by their names in its script. */
  record Remedy(String label, Map<String, Object> settings) {}

  private record Control(String label, Map<String, Object> settings) {}

  private static final Pattern FLAG =
      Pattern.compile("--(?:rotate-y (-?\\d{1,9})|(?:pattern-syntax|scoring) \\w+|[a-z-]+)");

  private static final Map<String, Control> CONTROLS =
      Map.ofEntries(
          control("--reverse-y", "Reverse Y", Map.of("reverseY", true)),
          control("--u-as-t", "Treat U as T", Map.of("uAsT", true)),
          control(
              "--as-sequences",
              "Read text without a header as DNA or protein",
              Map.of("asSequences", true)),
          control(
              "--pattern-syntax iupac", "IUPAC codes", Map.of("syntax", "PATTERN_SYNTAX_IUPAC")),
          control(
              "--pattern-syntax prosite", "PROSITE", Map.of("syntax", "PATTERN_SYNTAX_PROSITE")),
          control("--both-strands", "Both strands", Map.of("bothStrands", true)),
          control("--scoring dna", "DNA scores", Map.of()),
          control("--scoring blosum62", "BLOSUM62", Map.of()),
          control("--case-sensitive", "Tell upper from lower case", Map.of()),
          control("--pattern-column", "Column", Map.of()),
          control("--encoding", "File encoding", Map.of()));

  private static Map.Entry<String, Control> control(
      String flag, String label, Map<String, Object> settings) {
    return Map.entry(flag, new Control(label, settings));
  }

  static Advice of(Note note) {
    return of(note.warning(), note.message(), note.hint());
  }

  /** A hint about a flag that the form lacks is left out. */
  static Advice of(boolean warning, String message, String hint) {
    StringBuilder text = new StringBuilder(message).append(' ');
    List<String> labels = new ArrayList<>();
    Map<String, Object> settings = new LinkedHashMap<>();
    Matcher flag = FLAG.matcher(hint.replace("-y --", "-y and --"));
    while (flag.find()) {
      Control control = flag.group(1) == null ? CONTROLS.get(flag.group()) : rotation(flag);
      if (control == null) {
        return new Advice(warning, message, null);
      }
      labels.add("“" + control.label() + "”");
      control.settings().forEach(settings::putIfAbsent);
      flag.appendReplacement(text, labels.get(labels.size() - 1));
    }
    return new Advice(
        warning,
        flag.appendTail(text).toString().strip(),
        settings.isEmpty() ? null : new Remedy(String.join(" and ", labels), settings));
  }

  /** A hint gives the whole turn of Y, so a rotation that follows no reversal takes one back. */
  private static Control rotation(Matcher flag) {
    int by = Integer.parseInt(flag.group(1));
    return new Control("Rotate Y by " + by, Map.of("rotateY", by, "reverseY", false));
  }
}

package clcs.formats.read;

import clcs.formats.Bases;
import clcs.solver.Constraint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Brings patterns to PROSITE's strict form, which is the only one that the solver reads. */
final class Prosite {
  private static final Pattern ELEMENT =
      Pattern.compile("([A-Za-z]|\\[[^\\[\\]]*+]|\\{[^{}]*+})(?:\\((\\d{1,5})(,\\d+)?\\))?");
  private static final Pattern ALTERNATIVES =
      Pattern.compile("[(\\[]([A-Z](?:[/|][A-Z]){1,20})[)\\]]|([A-Z](?:/[A-Z]){1,20})");

  private Prosite() {}

  /** The pattern with a hyphen between each two elements. EMBOSS needs none, so many have none. */
  static String hyphenated(String pattern) {
    StringBuilder strict = new StringBuilder();
    Matcher element = ELEMENT.matcher(pattern);
    int end = 0;
    for (; element.find(); end = element.end()) {
      strict.append(end > 0 && end == element.start() ? "-" : "");
      strict.append(pattern, end, element.end());
    }
    return strict.append(pattern, end, pattern.length()).toString();
  }

  static boolean isValid(String pattern) {
    try {
      var unused = Constraint.anchor(hyphenated(pattern)).withSyntax(Constraint.Syntax.PROSITE);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** What a regular expression, or a paper's K/HDEL or (N)5, would be in PROSITE's syntax. */
  static Optional<String> translated(String typed) {
    if (typed.length() > TypedPattern.LONGEST_SYNTHETIC) {
      return Optional.empty();
    }
    String text = typed.toUpperCase(Locale.ROOT).replaceAll("\\h", "");
    if (!isValid(text) || (text.endsWith(".") && !text.contains("-"))) {
      text =
          ALTERNATIVES
              .matcher(text)
              .replaceAll(set -> "[" + set.group().replaceAll("[^A-Z]", "") + "]")
              .replaceAll("\\{(\\d+(,\\d+)?)}", "($1)")
              .replaceAll("\\[\\^([A-Z]+)]", "{$1}")
              .replaceAll("\\(([A-Z])\\)(\\d+)", "$1($2)")
              .replaceAll("([XN])(\\d+)-(\\d+)", "$1($2,$3)")
              .replaceAll("([XN])(\\d+)", "$1($2)")
              .replaceFirst("^\\^", "<")
              .replaceFirst("\\$$", ">")
              .replace('.', 'X');
    }
    return isValid(text) ? Optional.of(hyphenated(text).replace('X', 'x')) : Optional.empty();
  }

  /** The element for each position of a valid pattern, or none if its length varies. */
  private static List<String> positions(String pattern) {
    List<String> positions = new ArrayList<>();
    for (Matcher element = ELEMENT.matcher(pattern); element.find(); ) {
      if (element.group(3) != null) {
        return List.of();
      }
      int count = Integer.parseInt(Objects.requireNonNullElse(element.group(2), "1"));
      positions.addAll(Collections.nCopies(count, element.group(1)));
    }
    return positions;
  }

  /** The letters that a valid pattern asks for by name. */
  static String letters(String pattern) {
    StringBuilder letters = new StringBuilder();
    boolean negated = false;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      negated = c == '{' || (negated && c != '}');
      letters.append(!negated && Residues.isLetter(c) && c != 'x' && c != 'X' ? c : "");
    }
    return letters.toString();
  }

  /** Whether a valid pattern may fare otherwise in a text without its last symbol, a stop. */
  static boolean feelsLastSymbol(String pattern, String text) {
    List<String> positions = positions(pattern);
    if (pattern.contains(">") || positions.isEmpty()) {
      return pattern.contains(">") || pattern.matches(".*[xX}](\\([\\d,]*\\))?\\.?");
    }
    int start = text.length() - positions.size();
    return start >= 0
        && IntStream.range(0, positions.size())
            .allMatch(at -> admits(positions.get(at), text.charAt(start + at)));
  }

  private static boolean admits(String element, char symbol) {
    return element.equalsIgnoreCase("x")
        || element.startsWith("{") != (element.indexOf(symbol) >= 0);
  }

  /** The same in IUPAC codes, if it is a pattern of bases of one length that may lie anywhere. */
  static Optional<String> asCodes(String pattern) {
    StringBuilder codes = new StringBuilder();
    for (String element : positions(pattern)) {
      int set = element.chars().map(Bases::set).reduce(0, (one, other) -> one | other);
      codes.append(
          Bases.code(element.equalsIgnoreCase("x") || element.startsWith("{") ? ~set : set));
    }
    boolean bases =
        pattern.chars().allMatch(c -> Bases.set(c) != 0 || "xX-[]{}().0123456789".indexOf(c) >= 0);
    return bases && !codes.isEmpty() ? Optional.of(codes.toString()) : Optional.empty();
  }
}

package clcs.formats.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the header of a pattern table's column says that it holds. */
enum Heading {
  /** The patterns, as "Sequence (5'-3')" or "Recognition site" does. */
  PATTERN,
  /** The patterns or else their names, as "Motif" or "Primer" does. */
  EITHER,
  NAME,
  WEIGHT,
  OTHER;

  private static final Set<String> PATTERNS =
      Set.of("pattern", "sequence", "seq", "consensus", "recognition");
  private static final Set<String> THINGS =
      Set.of(
          "motif", "site", "primer", "oligo", "probe", "peptide", "anchor", "barcode", "target",
          "dna", "rna");
  private static final Set<String> NAMES =
      Set.of("name", "id", "label", "enzyme", "accession", "gene");
  private static final Set<String> MEASURES = Set.of("length", "len", "count", "number", "no");

  static Heading of(String cell) {
    if (cell.length() > 60) {
      return OTHER;
    }
    List<String> words =
        Arrays.stream(cell.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)", "").split("[^a-z]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> word.matches(".*[^u]s") ? word.substring(0, word.length() - 1) : word)
            .toList();
    // A number makes "primer_1" a name, but not "5'-3' sequence".
    boolean numbered = cell.replaceAll("\\(.*\\)|[53]['’′]", "").matches(".*\\d.*");
    if (numbered || words.stream().anyMatch(MEASURES::contains)) {
      return OTHER;
    } else if (words.equals(List.of("weight"))) {
      return WEIGHT;
    } else if (!words.isEmpty() && NAMES.contains(words.get(words.size() - 1))) {
      return NAME;
    } else if (words.stream().anyMatch(PATTERNS::contains)) {
      return PATTERN;
    } else if (words.stream().noneMatch(THINGS::contains)) {
      return OTHER;
    }
    return words.size() == 1 ? EITHER : PATTERN;
  }
}

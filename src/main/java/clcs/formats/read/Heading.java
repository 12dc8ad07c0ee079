package clcs.formats.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a column's header says that it holds, from the best claim to the patterns to the worst. */
enum Heading {
  /** The patterns, as "Sequence (5'-3')" or "Recognition site" does. */
  PATTERN,
  /** One oligo of an assay or else its name, as "Forward" or "Probe" does. */
  PRIMER,
  /** The patterns or else their names, as "Motif" or "Site" does. */
  EITHER,
  OTHER,
  /** Residues that go with a pattern, as "Overhang sequence" or "Amplicon" does. */
  ASIDE,
  NAME,
  WEIGHT,
  MISMATCHES;

  private static final Set<String> PATTERNS =
      words("pattern sequence seq consensus recognition base iupac residue");
  private static final Set<String> PRIMERS =
      words(
          "primer oligo oligonucleotide probe forward reverse fwd rev fw rv left right sense antisense");
  private static final Set<String> THINGS =
      words("motif site peptide epitope anchor barcode target dna rna");
  private static final Set<String> ASIDES =
      words(
          "overhang amplicon product complement comp revcomp rc cut tail template context flanking pam adapter modified");
  private static final Set<String> NAMES =
      words("name id label enzyme accession gene assay locus marker set pair");
  private static final Set<String> MEASURES =
      words("length len count number no size tm position start end");

  /** Whether the header claims the patterns at all. */
  boolean claimsPatterns() {
    return compareTo(OTHER) < 0;
  }

  /** Whether the column sets a number for each pattern. */
  boolean isSetting() {
    return this == WEIGHT || this == MISMATCHES;
  }

  static Heading of(String cell) {
    if (cell.length() > 60) {
      return OTHER;
    }
    String text =
        cell.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|5\\W{1,5}(to )?3|[53]['’′]", " ");
    List<String> words =
        Arrays.stream(text.split("[^a-z]+"))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    word.endsWith("s") && !word.endsWith("us")
                        ? word.substring(0, word.length() - 1)
                        : word)
            .toList();
    // A number makes "primer_1" a name.
    if (words.isEmpty() || text.chars().anyMatch(Character::isDigit)) {
      return OTHER;
    } else if (String.join(" ", words)
        .matches("(max(imum)? |allowed |anchor )?mismatche?( allowed)?")) {
      return MISMATCHES;
    } else if (words.equals(List.of("weight")) && !cell.matches(".*[(\\[]([µμumnk]?g|k?Da)\\b.*")) {
      return WEIGHT;
    } else if (NAMES.contains(words.get(words.size() - 1))) {
      return NAME;
    } else if (words.stream().anyMatch(MEASURES::contains)) {
      return OTHER;
    } else if (isBackwards(cell) || words.stream().anyMatch(ASIDES::contains)) {
      return ASIDE;
    } else if (words.stream().anyMatch(PATTERNS::contains)) {
      return PATTERN;
    } else if (words.stream().anyMatch(PRIMERS::contains) || text.strip().matches("[fr]")) {
      return PRIMER;
    }
    return words.stream().anyMatch(THINGS::contains) ? EITHER : OTHER;
  }

  /** Whether a header says that its column runs from 3' to 5'. */
  static boolean isBackwards(String cell) {
    return cell.contains("3") && cell.matches("[^5]*3\\W{1,5}(to )?5[^3]*");
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }
}

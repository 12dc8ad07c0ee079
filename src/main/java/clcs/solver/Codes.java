package clcs.solver;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The IUPAC codes for sets of bases and of amino acids, in upper case. */
final class Codes {
  private static final Map<Character, String> BASES =
      Map.ofEntries(
          Map.entry('R', "AG"),
          Map.entry('Y', "CT"),
          Map.entry('S', "CG"),
          Map.entry('W', "AT"),
          Map.entry('K', "GT"),
          Map.entry('M', "AC"),
          Map.entry('B', "CGT"),
          Map.entry('D', "AGT"),
          Map.entry('H', "ACT"),
          Map.entry('V', "ACG"),
          Map.entry('N', "ACGT"));

  private static final Map<Character, String> AMINO_ACIDS =
      Map.of('B', "DN", 'Z', "EQ", 'J', "IL", 'X', "ACDEFGHIKLMNPQRSTVWYUO");

  private static final String NUCLEOTIDES = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";
  private static final String COMPLEMENTS = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbn";

  private Codes() {}

  static boolean isNucleotide(int symbol) {
    return NUCLEOTIDES.indexOf(symbol) >= 0;
  }

  /** The complement of a base or a code, with U in place of T for RNA. */
  static int complement(int nucleotide, boolean rna) {
    char complement = COMPLEMENTS.charAt(NUCLEOTIDES.indexOf(nucleotide));
    return rna && complement == 'T' ? 'U' : rna && complement == 't' ? 'u' : complement;
  }

  /** The bases that a code of either case stands for. Any other symbol stands for itself. */
  static String bases(int symbol, boolean rna) {
    return isNucleotide(symbol) && BASES.containsKey(Character.toUpperCase((char) symbol))
        ? spelled(members(BASES, symbol), rna)
        : Character.toString(symbol);
  }

  /** Each code of either case, with the symbols that it stands for. */
  static Map<Integer, String> of(Problem.Ambiguity ambiguity, boolean rna) {
    Map<Character, String> table =
        switch (ambiguity) {
          case NONE -> Map.of();
          case NUCLEOTIDES -> BASES;
          case AMINO_ACIDS -> AMINO_ACIDS;
        };
    Map<Integer, String> codes = new TreeMap<>();
    for (char code : table.keySet()) {
      for (int symbol : new int[] {code, Character.toLowerCase(code)}) {
        boolean bases = ambiguity == Problem.Ambiguity.NUCLEOTIDES;
        codes.put(symbol, spelled(members(table, symbol), rna && bases));
      }
    }
    return codes;
  }

  /** Whether the inputs have U and no T, so that codes and complements mean U. */
  static boolean rna(Problem problem) {
    return (has(problem.x(), 'U') || has(problem.y(), 'U'))
        && !has(problem.x(), 'T')
        && !has(problem.y(), 'T');
  }

  private static boolean has(Sequence input, char base) {
    return input instanceof Sequence.Text text
        && (text.value().indexOf(base) >= 0
            || text.value().indexOf(Character.toLowerCase(base)) >= 0);
  }

  private static String members(Map<Character, String> codes, int code) {
    String members = codes.getOrDefault(Character.toUpperCase((char) code), "");
    return Character.isLowerCase(code) ? members.toLowerCase(Locale.ROOT) : members;
  }

  private static String spelled(String bases, boolean rna) {
    return rna ? bases.replace('T', 'U').replace('t', 'u') : bases;
  }
}

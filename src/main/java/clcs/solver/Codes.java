package clcs.solver;

import java.util.Locale;
import java.util.Map;

/** The IUPAC codes for sets of bases and of amino acids, in upper case. */
final class Codes {
  static final Map<Character, String> BASES =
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

  static final Map<Character, String> AMINO_ACIDS =
      Map.of('B', "DN", 'Z', "EQ", 'J', "IL", 'X', "ACDEFGHIKLMNPQRSTVWYUO");

  private static final String NUCLEOTIDES = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";
  private static final String COMPLEMENTS = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbn";

  private Codes() {}

  static boolean isNucleotide(int symbol) {
    return NUCLEOTIDES.indexOf(symbol) >= 0;
  }

  /** The complement of a base or a code, with U in place of T for RNA. */
  static int complement(int nucleotide, boolean rna) {
    return spelled(String.valueOf(COMPLEMENTS.charAt(NUCLEOTIDES.indexOf(nucleotide))), rna)
        .charAt(0);
  }

  /** The bases that a code of either case stands for. Any other symbol stands for itself. */
  static String bases(int symbol, boolean rna) {
    return isNucleotide(symbol) && BASES.containsKey(Character.toUpperCase((char) symbol))
        ? spelled(members(BASES, symbol), rna)
        : Character.toString(symbol);
  }

  /** The amino acids that a code of either case stands for. Any other symbol stands for itself. */
  static String aminoAcids(int symbol) {
    return symbol < 128 && AMINO_ACIDS.containsKey(Character.toUpperCase((char) symbol))
        ? members(AMINO_ACIDS, symbol)
        : Character.toString(symbol);
  }

  private static String members(Map<Character, String> codes, int code) {
    String members = codes.getOrDefault(Character.toUpperCase((char) code), "");
    return Character.isLowerCase(code) ? members.toLowerCase(Locale.ROOT) : members;
  }

  private static String spelled(String bases, boolean rna) {
    return rna ? bases.replace('T', 'U').replace('t', 'u') : bases;
  }
}

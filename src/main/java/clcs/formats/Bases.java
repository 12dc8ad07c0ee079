package clcs.formats;

/** The bases and their IUPAC codes, in either case, as sets of four bits. */
public final class Bases {
  /** Each code stands at the index whose bits are its bases: A is 1, C 2, G 4 and T or U 8. */
  private static final String CODES = "-ACMGRSVTWYHKDBN";

  private static final int ANY = 15;
  private static final byte[] SETS = new byte[128];

  static {
    for (byte set = 1; set <= ANY; set++) {
      SETS[CODES.charAt(set)] = set;
      SETS[Character.toLowerCase(CODES.charAt(set))] = set;
    }
    SETS['U'] = SETS['T'];
    SETS['u'] = SETS['T'];
  }

  private Bases() {}

  /** The bases that a symbol stands for: none unless it is a base or a code. */
  public static int set(int symbol) {
    return symbol < SETS.length ? SETS[symbol] : 0;
  }

  /** The code of a set of bases, in upper case. Only the set's four lowest bits count. */
  public static char code(int set) {
    return CODES.charAt(set & ANY);
  }

  /** Whether a symbol is one of A, C, G, T and U. */
  public static boolean isPlain(int symbol) {
    return Integer.bitCount(set(symbol)) == 1;
  }

  /** Whether a symbol is a plain base or N, of which nearly all of a real sequence consists. */
  public static boolean isUsual(int symbol) {
    return isPlain(symbol) || set(symbol) == ANY;
  }

  /** The offset of the first symbol that is neither a base nor a code, or -1. */
  public static int firstStranger(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (set(text.charAt(at)) == 0) {
        return at;
      }
    }
    return -1;
  }

  /** The other strand, in the same case, and as RNA if this is RNA. Other symbols only move. */
  public static String reverseComplement(String strand) {
    boolean rna =
        (strand.contains("U") || strand.contains("u"))
            && !(strand.contains("T") || strand.contains("t"));
    String codes = rna ? CODES.replace('T', 'U') : CODES;
    StringBuilder other = new StringBuilder(strand).reverse();
    for (int at = 0; at < other.length(); at++) {
      char base = other.charAt(at);
      if (set(base) != 0) {
        char complement = codes.charAt(Integer.reverse(set(base)) >>> 28);
        other.setCharAt(at, base >= 'a' ? Character.toLowerCase(complement) : complement);
      }
    }
    return other.toString();
  }
}

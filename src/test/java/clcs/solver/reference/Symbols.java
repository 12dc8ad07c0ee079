package clcs.solver.reference;

import clcs.solver.Problem;
import clcs.solver.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The symbols that an answer can be made of, numbered, and the set that each letter of the inputs
 * stands for. A set is a mask of those numbers. Codes are upper case.
 */
final class Symbols {
  private static final String CODES = "ACGTURYSWKMBDHVN";
  private static final String COMPLEMENTS = "TGCAAYRSWMKVHDBN";
  private static final List<String> BASES =
      List.of("A C G T U AG CT CG AT GT AC CGT AGT ACT ACG ACGT".split(" "));
  private static final Map<String, String> AMINO_ACIDS =
      Map.of("B", "DN", "Z", "EQ", "J", "IL", "X", "ACDEFGHIKLMNPQRSTVWYUO");

  final long[] x;
  final long[] y;
  private final List<String> names = new ArrayList<>();
  private final boolean rna;

  Symbols(Problem problem) {
    List<String> both = new ArrayList<>(letters(problem.x()));
    both.addAll(letters(problem.y()));
    rna = both.contains("U") && !both.contains("T");
    x = sets(problem.x(), problem.ambiguity());
    y = sets(problem.y(), problem.ambiguity());
  }

  /** The code points or the tokens. */
  static List<String> letters(Sequence sequence) {
    return sequence instanceof Sequence.Text text
        ? text.value().codePoints().mapToObj(Character::toString).toList()
        : ((Sequence.Tokens) sequence).values();
  }

  int count() {
    return names.size();
  }

  String name(int symbol) {
    return names.get(symbol);
  }

  /** The set of those symbols that the inputs have. */
  long set(List<String> symbols) {
    long set = 0;
    for (String symbol : symbols) {
      set |= names.contains(symbol) ? 1L << names.indexOf(symbol) : 0;
    }
    return set;
  }

  /** The bases of an IUPAC code. Any other letter stands for itself. */
  List<String> bases(String letter) {
    int code = letter.length() == 1 ? CODES.indexOf(letter) : -1;
    return code <= CODES.indexOf('U') ? List.of(letter) : List.of(spell(BASES.get(code)).split(""));
  }

  String complement(String base) {
    return spell(String.valueOf(COMPLEMENTS.charAt(CODES.indexOf(base))));
  }

  private String spell(String bases) {
    return rna ? bases.replace('T', 'U') : bases;
  }

  private long[] sets(Sequence input, Problem.Ambiguity ambiguity) {
    return letters(input).stream().mapToLong(letter -> add(readings(letter, ambiguity))).toArray();
  }

  private List<String> readings(String letter, Problem.Ambiguity ambiguity) {
    return switch (ambiguity) {
      case NONE -> List.of(letter);
      case NUCLEOTIDES -> bases(letter);
      case AMINO_ACIDS -> List.of(AMINO_ACIDS.getOrDefault(letter, letter).split(""));
    };
  }

  private long add(List<String> symbols) {
    symbols.stream().filter(symbol -> !names.contains(symbol)).forEach(names::add);
    if (names.size() > Long.SIZE) {
      throw new IllegalArgumentException("The reference takes 64 different symbols at most.");
    }
    return set(symbols);
  }
}

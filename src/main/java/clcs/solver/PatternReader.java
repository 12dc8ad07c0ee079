package clcs.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads a pattern of any syntax into one form: for each strand, a row of repeated symbol sets. */
final class PatternReader {
  /** The most symbols that a PROSITE pattern may span. */
  private static final int LONGEST = 10_000;

  /**
   * Between {@code least} and {@code most} symbols, each of which is one of {@code symbols}, or if
   * {@code negated} none of them.
   *
   * @param orEdge whether the nearer end of the text will do instead, as in {@code [G>]}
   */
  record Element(String symbols, boolean negated, int least, int most, boolean orEdge) {}

  /** The elements in order, and whether they must begin or end the text. */
  record Strand(List<Element> elements, boolean atStart, boolean atEnd) {}

  private final String text;
  private int at;

  private PatternReader(String text) {
    this.text = text;
  }

  /** Reads a pattern for its mistakes alone. */
  static void read(String text, Constraint.Syntax syntax, boolean bothStrands) {
    read(text, syntax, bothStrands, false);
  }

  /** The number of symbols in every occurrence of a PROSITE pattern, or 0 if that varies. */
  static int fixedLength(String prosite) {
    List<Element> elements = new PatternReader(prosite).prosite(false).elements();
    return elements.stream()
            .anyMatch(element -> element.least() < element.most() || element.orEdge())
        ? 0
        : elements.stream().mapToInt(Element::most).sum();
  }

  /** The strands of a constraint whose pattern is text. */
  static List<Strand> read(Constraint constraint, boolean rna) {
    String text = ((Sequence.Text) constraint.pattern()).value();
    return read(text, constraint.syntax(), constraint.bothStrands(), rna);
  }

  /**
   * The pattern as written, and then its reverse complement if that is wanted and differs.
   *
   * @param rna whether codes and complements mean U where they would mean T
   * @throws IllegalArgumentException with the place of a mistake
   */
  private static List<Strand> read(
      String text, Constraint.Syntax syntax, boolean bothStrands, boolean rna) {
    PatternReader reader = new PatternReader(text);
    Strand forward =
        syntax == Constraint.Syntax.PROSITE
            ? reader.prosite(bothStrands)
            : reader.letters(syntax == Constraint.Syntax.IUPAC, bothStrands, rna);
    if (!bothStrands) {
      return List.of(forward);
    }
    List<Element> elements = new ArrayList<>();
    for (Element e : forward.elements()) {
      String complements = complements(e.symbols(), rna);
      elements.add(new Element(complements, e.negated(), e.least(), e.most(), e.orEdge()));
    }
    Collections.reverse(elements);
    return elements.equals(forward.elements()) && forward.atStart() == forward.atEnd()
        ? List.of(forward)
        : List.of(
            forward,
            new Strand(elements, /* atStart= */ forward.atEnd(), /* atEnd= */ forward.atStart()));
  }

  private Strand letters(boolean iupac, boolean bothStrands, boolean rna) {
    List<Element> elements = new ArrayList<>();
    for (; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int symbol = text.codePointAt(at);
      if ((iupac || bothStrands) && !Codes.isNucleotide(symbol)) {
        throw mistake(iupac ? "a base or an IUPAC code" : "a base that has a complement");
      }
      String symbols = iupac ? Codes.bases(symbol, rna) : Character.toString(symbol);
      elements.add(new Element(symbols, false, 1, 1, false));
    }
    return new Strand(elements, false, false);
  }

  private Strand prosite(boolean bothStrands) {
    boolean atStart = take('<');
    List<Element> elements = new ArrayList<>();
    do {
      elements.add(element(bothStrands));
    } while (!elements.get(elements.size() - 1).orEdge() && take('-'));
    boolean last = elements.get(elements.size() - 1).orEdge();
    boolean atEnd = !last && take('>');
    last |= take('.') || atEnd;
    if (at < text.length()) {
      throw mistake(last ? "the end of the pattern" : "'-' between two elements");
    }
    if (elements.stream().allMatch(element -> element.least() == 0 || element.orEdge())) {
      throw new IllegalArgumentException("The pattern must stand for at least one symbol.");
    }
    elements.removeIf(element -> element.most() == 0);
    if (elements.stream().mapToLong(Element::most).sum() > LONGEST) {
      throw new IllegalArgumentException("The pattern may span 10,000 symbols at most.");
    }
    return new Strand(elements, atStart, atEnd);
  }

  private Element element(boolean bothStrands) {
    StringBuilder symbols = new StringBuilder();
    boolean negated = take('x') || take('X');
    boolean orEdge = false;
    if (!negated && take('[')) {
      do {
        symbols.append(residue(bothStrands, symbols.isEmpty() ? "a letter" : "a letter or ']'"));
        orEdge = take('>');
      } while (!orEdge && !peek(']'));
      expect(']');
    } else if (!negated && take('{')) {
      negated = true;
      do {
        symbols.append(residue(bothStrands, symbols.isEmpty() ? "a letter" : "a letter or '}'"));
      } while (!take('}'));
    } else if (!negated) {
      symbols.append(residue(bothStrands, "a letter, 'x', '[' or '{'"));
    }
    int least = 1;
    int most = 1;
    if (!orEdge && take('(')) {
      least = number(0);
      most = take(',') ? number(least) : least;
      expect(')');
    }
    return new Element(sorted(symbols.toString().toCharArray()), negated, least, most, orEdge);
  }

  private char residue(boolean bothStrands, String expected) {
    if (at == text.length() || text.charAt(at) > 'z' || !Character.isLetter(text.charAt(at))) {
      throw mistake(expected);
    }
    if (bothStrands && !Codes.isNucleotide(text.charAt(at))) {
      throw mistake("a base that has a complement");
    }
    return text.charAt(at++);
  }

  private int number(int least) {
    int start = at;
    long value = 0;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      value = Math.min(10 * value + (text.charAt(at++) - '0'), Integer.MAX_VALUE);
    }
    if (at == start || value < least) {
      at = start;
      throw mistake(least == 0 ? "a number" : "a number of at least " + least);
    }
    return (int) value;
  }

  private void expect(char symbol) {
    if (!take(symbol)) {
      throw mistake("'" + symbol + "'");
    }
  }

  private boolean peek(char symbol) {
    return at < text.length() && text.charAt(at) == symbol;
  }

  private boolean take(char symbol) {
    boolean there = peek(symbol);
    at += there ? 1 : 0;
    return there;
  }

  private IllegalArgumentException mistake(String expected) {
    String found =
        at == text.length() ? "ends" : "has '" + Character.toString(text.codePointAt(at)) + "'";
    return new IllegalArgumentException(
        "The pattern %s at position %s, where %s is expected."
            .formatted(found, text.codePointCount(0, at) + 1, expected));
  }

  private static String complements(String bases, boolean rna) {
    char[] complements = bases.toCharArray();
    for (int at = 0; at < complements.length; at++) {
      complements[at] = (char) Codes.complement(complements[at], rna);
    }
    return sorted(complements);
  }

  /** Each symbol once. It sorts the array. */
  private static String sorted(char[] symbols) {
    Arrays.sort(symbols);
    int distinct = 0;
    for (char symbol : symbols) {
      if (distinct == 0 || symbol != symbols[distinct - 1]) {
        symbols[distinct++] = symbol;
      }
    }
    return new String(symbols, 0, distinct);
  }
}

package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded sequences and problems. */
public final class Inputs {
  public static final String DNA = "ACGT";
  public static final String PROTEIN = "ACDEFGHIKLMNPQRSTVWY";

  private final Random random;

  public Inputs(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** A number from {@code least} to {@code most}, both included. */
  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  public String text(int length, String symbols) {
    StringBuilder text = new StringBuilder(length);
    while (text.length() < length) {
      text.append(symbols.charAt(random.nextInt(symbols.length())));
    }
    return text.toString();
  }

  /** A relative of {@code text}: at this rate a symbol is replaced, or a few are added or lost. */
  public String mutated(String text, double rate, String symbols) {
    StringBuilder relative = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      switch (random.nextDouble() < rate ? random.nextInt(10) : -1) {
        case -1 -> relative.append(text.charAt(at));
        case 0 -> at += random.nextInt(4);
        case 1 -> relative.append(text.charAt(at)).append(text(between(1, 4), symbols));
        default -> relative.append(text(1, symbols));
      }
    }
    return relative.toString();
  }

  /** A stretch of {@code text}, which must have that many symbols. */
  public String piece(String text, int length) {
    int start = between(0, text.length() - length);
    return text.substring(start, start + length);
  }

  /** Constraints that each require a stretch of {@code text}. */
  public List<Constraint> motifs(String text, int count, int length) {
    List<Constraint> motifs = new ArrayList<>();
    while (motifs.size() < count) {
      motifs.add(new Constraint(Constraint.Kind.INCLUDE_SUBSTRING, piece(text, length)));
    }
    return motifs;
  }

  /** Inputs of up to {@code longest} symbols, related or not, with constraints of these kinds. */
  public Problem problem(
      int longest, int mostConstraints, int longestPattern, Constraint.Kind... kinds) {
    String symbols = DNA.substring(0, between(2, 4));
    String x = text(between(longest / 3, longest), symbols);
    String y = random.nextBoolean() ? mutated(x, 0.3, symbols) : text(between(0, longest), symbols);
    List<Constraint> constraints = new ArrayList<>();
    for (int count = between(0, mostConstraints); count > 0; count--) {
      int length = between(Math.max(1, longestPattern / 2), longestPattern);
      boolean fromX = length <= x.length() && random.nextInt(3) > 0;
      constraints.add(
          new Constraint(
              kinds[random.nextInt(kinds.length)],
              fromX ? piece(x, length) : text(length, symbols)));
    }
    return new Problem(x, y, constraints);
  }

  /** Short DNA, with any mix of kinds, anchors, syntax, strands, weights, order and ambiguity. */
  public Problem mix(int longest, int mostConstraints) {
    String bases = random.nextBoolean() ? DNA : "AT";
    boolean ambiguous = random.nextInt(4) == 0;
    String letters = ambiguous ? bases.repeat(4) + "RYWN" : bases;
    String x = text(between(longest / 2, longest), letters);
    String y = random.nextBoolean() ? mutated(x, 0.3, letters) : text(between(1, longest), letters);
    y = y.isEmpty() ? "A" : y.substring(0, Math.min(y.length(), longest));
    int weights = random.nextInt(3);
    int anchors = random.nextInt(3);
    boolean fancy = random.nextBoolean();
    List<Constraint> constraints = new ArrayList<>();
    for (int count = between(1, mostConstraints); count > 0; count--) {
      Constraint constraint =
          random.nextInt(3) < anchors && random.nextInt(4) == 0
              ? Constraint.anchorAt(intervals(x.length(), y.length()))
              : pattern(random.nextInt(3) < anchors, bases, fancy, 1 + longest / 4);
      boolean weighted = constraint.kind().required() && random.nextInt(2) < weights;
      constraints.add(weighted ? constraint.withWeight(between(0, 5)) : constraint);
    }
    return new Problem(
        new Sequence.Text(x),
        new Sequence.Text(y),
        constraints,
        random.nextInt(3) == 0,
        ambiguous ? Problem.Ambiguity.NUCLEOTIDES : Problem.Ambiguity.NONE);
  }

  private Constraint.Intervals intervals(int xLength, int yLength) {
    int xStart = between(0, xLength - 1);
    int yStart = between(0, yLength - 1);
    return new Constraint.Intervals(
        xStart, between(xStart + 1, xLength), yStart, between(yStart + 1, yLength));
  }

  private Constraint pattern(boolean anchor, String bases, boolean fancy, int longest) {
    Constraint.Kind kind =
        List.of(Constraint.Kind.values()).get(anchor ? 0 : Math.max(0, between(-3, 3)));
    var syntax =
        List.of(Constraint.Syntax.values()).get(fancy ? between(0, kind.contiguous() ? 2 : 1) : 0);
    int length = between(anchor ? 1 : 2, anchor ? Math.max(2, longest - 1) : longest);
    String text =
        switch (syntax) {
          case LITERAL -> text(length, bases);
          case IUPAC -> text(length, bases.repeat(2) + "RYSWN");
          case PROSITE -> prosite(length, bases);
        };
    Constraint constraint =
        (anchor ? Constraint.anchor(text) : new Constraint(kind, text)).withSyntax(syntax);
    return random.nextInt(4) == 0 ? constraint.onBothStrands() : constraint;
  }

  private String prosite(int length, String bases) {
    List<String> elements = new ArrayList<>();
    while (elements.size() < length - 1) {
      String base = text(1, bases);
      String element = List.of(base, base, "x", "[AC]", "{" + base + "}").get(between(0, 4));
      elements.add(element + List.of("", "", "", "(2)", "(0,1)", "(1,2)").get(between(0, 5)));
    }
    elements.add(between(0, elements.size()), text(1, bases));
    return (random.nextInt(6) == 0 ? "<" : "")
        + String.join("-", elements)
        + List.of("", "", "", "", ">", "-[T>]").get(between(0, 5));
  }
}

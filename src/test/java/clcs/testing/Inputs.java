package clcs.testing;

import clcs.solver.Constraint;
import clcs.solver.Problem;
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
}

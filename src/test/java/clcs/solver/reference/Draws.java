package clcs.solver.reference;

import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;

import clcs.solver.Constraint;
import clcs.solver.Matrix;
import clcs.solver.Scoring;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws the parts of one problem: texts, patterns, weights and scores, in one random style. */
class Draws {
  /** Letters that are neither bases nor codes, so that no pattern of bases occurs among them. */
  static final String FILLER = "EFILPQ";

  final Inputs random;
  final Optional<Scoring> scoring;
  final boolean ordered;
  final boolean ambiguous;

  /** About how long the inputs are. */
  final int length;

  /** Of four patterns, how many are degenerate or on both strands, and how many have weights. */
  private final int degenerate;

  private final int weighted;

  Draws(Inputs random, boolean scored) {
    this.random = random;
    scoring = scored ? Optional.of(scoring()) : Optional.empty();
    length = oneIn(12) ? random.between(150, 400) : random.between(16, oneIn(2) ? 50 : 130);
    ordered = oneIn(6);
    ambiguous = oneIn(8);
    degenerate = oneOf(0, 0, 1, 3);
    weighted = oneOf(0, 1, 2, 4);
  }

  Constraint motif(String word) {
    return written(INCLUDE_SUBSTRING, word);
  }

  Constraint atAnEdge(String word) {
    String elements = String.join("-", word.split(""));
    return prosite(INCLUDE_SUBSTRING, oneOf("<" + elements, elements + ">", elements + "-[T>]"));
  }

  Constraint anchor(String word) {
    Constraint motif = motif(word);
    Constraint anchor = Constraint.anchor(motif.pattern()).withSyntax(motif.syntax());
    if (word.length() > 3 && motif.syntax() != Constraint.Syntax.PROSITE && oneIn(3)) {
      anchor = anchor.withMismatches(word.length() / 3);
    }
    return motif.bothStrands() ? anchor.onBothStrands() : anchor;
  }

  /** A pattern that stands for this word: itself, or with codes, wildcards or the other strand. */
  Constraint written(Constraint.Kind kind, String word) {
    if (random.between(0, 3) >= degenerate || !only(word).equals(word)) {
      return new Constraint(kind, word);
    }
    return switch (random.between(0, kind.contiguous() ? 3 : 2)) {
      case 0 -> new Constraint(kind, word).onBothStrands();
      case 1 -> new Constraint(kind, blurred(word, 4)).withSyntax(Constraint.Syntax.IUPAC);
      case 2 ->
          new Constraint(kind, blurred(word, 6))
              .withSyntax(Constraint.Syntax.IUPAC)
              .onBothStrands();
      default -> {
        List<String> elements = new ArrayList<>(List.of(word.split("")));
        if (elements.size() > 1) {
          int at = random.between(1, elements.size() - 1);
          String base = elements.get(at);
          String other = "{" + DNA.replace(base, "").charAt(0) + "}";
          elements.set(
              at, oneOf("x", "x(0,1)", "x(1,2)", base + "(1,2)", "[A" + base + "]", other));
        }
        Constraint pattern = prosite(kind, oneOf("", "", "", "", "<") + String.join("-", elements));
        yield oneIn(4) ? pattern.onBothStrands() : pattern;
      }
    };
  }

  static Constraint prosite(Constraint.Kind kind, String pattern) {
    return new Constraint(kind, pattern).withSyntax(Constraint.Syntax.PROSITE);
  }

  Constraint weigh(Constraint constraint) {
    return constraint.kind().required() && random.between(0, 3) < weighted
        ? constraint.withWeight(weight())
        : constraint;
  }

  /** Near what a constraint costs, so that the choice is close; or far above it. */
  int weight() {
    int small = random.between(0, 10);
    return oneOf(small, small, small, random.between(0, length), 1000, Constraint.MAX_WEIGHT);
  }

  /** A preset, or any values down to 0. A matrix may be lopsided, and may punish a match. */
  private Scoring scoring() {
    Scoring any =
        oneIn(4)
            ? Scoring.of(matrix())
            : Scoring.dna().withMatch(random.between(0, 5)).withMismatch(random.between(0, 9));
    any = any.withGapOpen(oneOf(0, 1, 2, 5, 11, 100)).withGapExtend(oneOf(0, 1, 1, 2, 4));
    return oneOf(Scoring.dna(), Scoring.blosum62(), any, any, any, any)
        .withFreeEnds(oneIn(2) ? Scoring.FreeEnds.NONE : oneOf(Scoring.FreeEnds.values()));
  }

  private Matrix matrix() {
    String symbols = DNA + FILLER + "RYSWKBDNZ";
    List<Integer> scores = new ArrayList<>();
    while (scores.size() < symbols.length() * symbols.length()) {
      boolean equal = scores.size() % (symbols.length() + 1) == 0;
      scores.add(equal ? random.between(-1, 6) : random.between(-6, 2));
    }
    return new Matrix("random", symbols, scores);
  }

  /** The text with about one base in {@code every} replaced by a code that stands for it. */
  String blurred(String text, int every) {
    StringBuilder blurred = new StringBuilder(text);
    for (int at = 0; at < text.length(); at++) {
      int base = DNA.indexOf(text.charAt(at));
      if (base >= 0 && oneIn(every)) {
        blurred.replace(at, at + 1, random.text(1, List.of("RWN", "YSN", "RKB", "YWD").get(base)));
      }
    }
    return blurred.toString();
  }

  String filler(int size, String letter) {
    return random.text(Math.max(4, size), oneOf(letter, letter, FILLER));
  }

  String bases(int least, int most) {
    return random.text(random.between(least, most), DNA);
  }

  /** A stretch of about such a length, or all of a text that is shorter. */
  String piece(String text, int least, int most) {
    return random.piece(text, Math.min(text.length(), random.between(least, most)));
  }

  static String only(String text) {
    return text.replaceAll("[^ACGT]", "");
  }

  boolean oneIn(int count) {
    return random.between(1, count) == 1;
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.between(0, choices.length - 1)];
  }
}

package clcs.bench;

import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.EXCLUDE_SUBSTRING;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSEQUENCE;
import static clcs.solver.Constraint.Kind.INCLUDE_SUBSTRING;
import static clcs.testing.Inputs.DNA;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Sequence;
import clcs.testing.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An awkward kind of problem, which can be made at any size. */
record Shape(String name, int size, IntFunction<Problem> maker) {
  static final List<Constraint> SITES =
      Stream.of("GAATTC", "GGATCC", "AAGCTT")
          .map(p -> new Constraint(EXCLUDE_SUBSTRING, p))
          .toList();

  static final List<Shape> ALL =
      List.of(
          new Shape("one symbol", 1_000_000, n -> oneSymbol(n, INCLUDE_SUBSTRING)),
          new Shape("one symbol, its run forbidden", 20_000, n -> oneSymbol(n, EXCLUDE_SUBSTRING)),
          new Shape("tandem repeats, 2 motifs", 20_000, Shape::tandemRepeats),
          new Shape("identical", 1_000_000, n -> related(n, 0, 0)),
          new Shape("identical, 3 sites forbidden", 50_000, n -> with(related(n, 0, 0), SITES)),
          new Shape("1% apart, 4 motifs", 1_000_000, n -> related(n, 0.01, 4)),
          new Shape("100 symbols against n", 500_000, Shape::lopsided),
          new Shape("a 1,000-symbol motif", 20_000, Shape::longMotif),
          new Shape("motifs that fit singly only", 100_000, Shape::exclusiveMotifs),
          new Shape("15% apart, 12 motifs", 20_000, n -> related(n, 0.15, 12)),
          new Shape("15% apart, 32 motifs", 20_000, n -> related(n, 0.15, 32)),
          new Shape("unrelated, 12 motifs", 2_000, n -> unrelated(n, 12)),
          new Shape("4 motifs and 3 sites", 10_000, n -> with(related(n, 0.15, 4), SITES)),
          new Shape("a forbidden subsequence", 5_000, Shape::forbiddenSubsequence),
          new Shape("10 tight subsequences", 100, Shape::tightSubsequences),
          new Shape("distinct lines, 1% apart", 100_000, Shape::lines));

  private static Problem oneSymbol(int size, Constraint.Kind kind) {
    return new Problem(
        "A".repeat(size), "A".repeat(size / 2), List.of(new Constraint(kind, "A".repeat(10))));
  }

  private static Problem tandemRepeats(int size) {
    Inputs inputs = new Inputs(1);
    String x = inputs.mutated("ACGTTGCA".repeat(size / 8), 0.01, DNA);
    String y = inputs.mutated("ACGTTGCA".repeat(size / 9), 0.01, DNA);
    return with(
        new Problem(x, y, List.of()),
        Stream.of("AAAACCCC", "GGGTTTGGG").map(p -> new Constraint(INCLUDE_SUBSTRING, p)).toList());
  }

  /** X and a relative, with motifs taken from X. */
  static Problem related(int size, double rate, int motifs) {
    Inputs inputs = new Inputs(2);
    String x = inputs.text(size, DNA);
    return new Problem(
        x, inputs.mutated(x, rate, DNA), inputs.motifs(x, motifs, rate < 0.05 ? 100 : 16));
  }

  /** Inputs 0.1% apart, and four motifs from X with a base changed, which neither input has. */
  static Problem close(int size) {
    Inputs inputs = new Inputs(1);
    String x = inputs.text(size, DNA);
    String y = inputs.mutated(x, 0.001, DNA);
    List<Constraint> motifs = new ArrayList<>();
    while (motifs.size() < 4) {
      StringBuilder motif = new StringBuilder(inputs.piece(x, 20));
      motif.setCharAt(10, motif.charAt(10) == 'A' ? 'C' : 'A');
      motifs.add(new Constraint(INCLUDE_SUBSTRING, motif.toString()));
    }
    return new Problem(x, y, motifs);
  }

  static Problem unrelated(int size, int motifs) {
    Inputs inputs = new Inputs(3);
    String x = inputs.text(size, DNA);
    return new Problem(x, inputs.text(size, DNA), inputs.motifs(x, motifs, 10));
  }

  private static Problem lopsided(int size) {
    Inputs inputs = new Inputs(4);
    return new Problem(
        inputs.text(100, DNA),
        inputs.text(size, DNA),
        List.of(
            new Constraint(INCLUDE_SUBSTRING, "GATTACA"), new Constraint(EXCLUDE_SUBSTRING, "CG")));
  }

  private static Problem longMotif(int size) {
    return with(
        related(size, 0.15, 0),
        List.of(new Constraint(INCLUDE_SUBSTRING, new Inputs(5).text(1_000, DNA))));
  }

  /** Each motif has its own symbols, and they come in opposite orders in X and in Y. */
  private static Problem exclusiveMotifs(int size) {
    String text = new Inputs(6).text(size / 2, DNA);
    return new Problem(
        "KLM" + text + text + "PQR",
        "PQR" + text + text + "KLM",
        List.of(
            new Constraint(INCLUDE_SUBSTRING, "KLM"), new Constraint(INCLUDE_SUBSTRING, "PQR")));
  }

  private static Problem forbiddenSubsequence(int size) {
    return with(related(size, 0.15, 0), List.of(new Constraint(EXCLUDE_SUBSEQUENCE, "GATTACA")));
  }

  /** Ten patterns, each a twentieth as long as the inputs, planted in both in one order. */
  private static Problem tightSubsequences(int size) {
    Inputs inputs = new Inputs(7);
    String planted = inputs.text(size / 2, Inputs.PROTEIN);
    List<StringBuilder> patterns = Stream.generate(StringBuilder::new).limit(10).toList();
    StringBuilder x = new StringBuilder();
    StringBuilder y = new StringBuilder();
    for (int at = 0; at < planted.length(); at++) {
      char symbol = planted.charAt(at);
      patterns.get(inputs.between(0, 9)).append(symbol);
      x.append(symbol).append(inputs.text(inputs.between(0, 2), Inputs.PROTEIN));
      y.append(symbol).append(inputs.text(inputs.between(0, 2), Inputs.PROTEIN));
    }
    return new Problem(
        x.toString(),
        y.toString(),
        patterns.stream().map(p -> new Constraint(INCLUDE_SUBSEQUENCE, p.toString())).toList());
  }

  private static Problem lines(int size) {
    Inputs inputs = new Inputs(8);
    List<String> x = IntStream.range(0, size).mapToObj(line -> "line " + line).toList();
    List<String> y =
        x.stream().map(line -> inputs.between(1, 100) == 1 ? line + "!" : line).toList();
    return new Problem(new Sequence.Tokens(x), new Sequence.Tokens(y), List.of());
  }

  static Problem with(Problem problem, List<Constraint> more) {
    List<Constraint> constraints = new ArrayList<>(problem.constraints());
    constraints.addAll(more);
    return new Problem(problem.x(), problem.y(), constraints);
  }
}

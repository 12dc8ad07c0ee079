package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Scores;
import clcs.solver.pattern.Pattern;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.Strand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** A problem in the engines' terms: numbered symbols, the longer input as the rows, and rules. */
final class Encoding {
  private final Problem problem;
  private final Control control;
  private final Memory.Lease memory;
  private final Alphabet alphabet;
  private final Map<Integer, Strand.Position> literalPositions = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Pair pair;
  private final AnchorSites anchorSites;
  private final boolean swapped;
  private final boolean rna;

  Encoding(Problem problem, Control control, Memory.Lease memory) {
    this.problem = problem;
    this.control = control;
    this.memory = memory;
    alphabet = new Alphabet(control, memory);
    rna = !Algorithm.PAPER.accepts(problem) && Codes.rna(problem);
    // What codes stand for goes first, then the patterns: low numbers have the quickest look-ups.
    Map<Integer, int[]> codes = new HashMap<>();
    Codes.of(problem.ambiguity(), rna)
        .forEach((code, members) -> codes.put(code, numbers(members)));
    List<Pattern> patterns = problem.constraints().stream().map(this::pattern).toList();
    int[] x = alphabet.encode(problem.x());
    int[] y = alphabet.encode(problem.y());
    swapped = x.length < y.length;
    Pair plain = swapped ? new Pair(y, x, alphabet.size()) : new Pair(x, y, alphabet.size());
    int[][] symbols = new int[codes.isEmpty() ? 0 : alphabet.size()][];
    Arrays.setAll(symbols, at -> codes.getOrDefault(alphabet.codePoint(at), new int[] {at}));
    pair =
        Arrays.stream(symbols).anyMatch(set -> set.length > 1) ? plain.ambiguous(symbols) : plain;
    anchorSites = AnchorSites.find(problem.constraints(), patterns, pair, swapped, control, memory);
    for (Pattern pattern : patterns) {
      rules.add(rule(rules.size(), pattern));
    }
    // Paths and spelled answers come and go throughout the search.
    memory.add(4L * Integer.BYTES * pair.columns());
  }

  private int[] numbers(String symbols) {
    int[] numbers = alphabet.encode(new Sequence.Text(symbols));
    Arrays.sort(numbers);
    return numbers;
  }

  private Pattern pattern(Constraint constraint) {
    List<Strand> strands = new ArrayList<>();
    if (constraint.syntax() == Constraint.Syntax.LITERAL && !constraint.bothStrands()) {
      List<Strand.Position> positions = new ArrayList<>();
      for (int symbol : alphabet.encode(constraint.pattern())) {
        positions.add(
            literalPositions.computeIfAbsent(
                symbol, unseen -> new Strand.Position(new int[] {symbol}, false, false)));
      }
      strands.add(new Strand(positions, Strand.Edge.FREE, Strand.Edge.FREE));
    } else {
      PatternReader.read(constraint, rna).forEach(strand -> strands.add(strand(strand)));
    }
    Pattern pattern = new Pattern(strands, gapped(constraint, strands.get(0).positions().size()));
    memory.add(pattern.bytes());
    control.poll(pattern.bytes());
    return pattern;
  }

  /** A subsequence of one symbol is a substring too. */
  private static boolean gapped(Constraint constraint, int length) {
    return !constraint.kind().contiguous() && length > 1;
  }

  private Strand strand(PatternReader.Strand read) {
    List<Strand.Position> positions = new ArrayList<>();
    for (PatternReader.Element element : read.elements()) {
      int[] symbols = numbers(element.symbols());
      for (int count = 0; count < element.most(); count++) {
        positions.add(new Strand.Position(symbols, element.negated(), count >= element.least()));
      }
    }
    PatternReader.Element first = read.elements().get(0);
    PatternReader.Element last = read.elements().get(read.elements().size() - 1);
    return new Strand(positions, edge(read.atStart(), first), edge(read.atEnd(), last));
  }

  private static Strand.Edge edge(boolean bound, PatternReader.Element outermost) {
    return bound ? Strand.Edge.BOUND : outermost.orEdge() ? Strand.Edge.EXCUSED : Strand.Edge.FREE;
  }

  private Rule rule(int index, Pattern pattern) {
    Constraint constraint = problem.constraints().get(index);
    // A subsequence among ordered substrings stays one, whatever its length: it may share symbols.
    boolean gapped =
        gapped(constraint, pattern.longest())
            || (problem.ordered() && constraint.kind() == Constraint.Kind.INCLUDE_SUBSEQUENCE);
    Rule.Kind kind;
    if (constraint.anchored()) {
      kind = Rule.Kind.ANCHOR;
    } else if (constraint.kind().required()) {
      kind = gapped ? Rule.Kind.SUBSEQUENCE : Rule.Kind.SUBSTRING;
    } else {
      kind = gapped ? Rule.Kind.NO_SUBSEQUENCE : Rule.Kind.NO_SUBSTRING;
    }
    return new Rule(
        index,
        kind,
        pattern,
        constraint.weight().isPresent(),
        constraint.weight().orElse(0),
        problem.ordered() && constraint.kind() == Constraint.Kind.INCLUDE_SUBSTRING,
        anchorSites.occurrences(index));
  }

  /** The scoring, for these letters and with these inputs as rows and columns. */
  Scores scores(Scoring scoring) {
    int size = pair.alphabet();
    IntBinaryOperator pairs =
        (row, column) -> pair.matches(row, column) ? scoring.match() : -scoring.mismatch();
    if (scoring.matrix().isPresent()) {
      Matrix matrix = scoring.matrix().get();
      int[] symbols = matrix.symbols().codePoints().toArray();
      Map<Integer, Integer> places = new HashMap<>();
      Arrays.stream(symbols).forEach(symbol -> places.put(symbol, places.size()));
      // The matrix has every symbol of the inputs. One that only a pattern has is never paired.
      int[] at = new int[size];
      Arrays.setAll(at, letter -> places.getOrDefault(alphabet.codePoint(letter), 0));
      pairs =
          (row, column) ->
              matrix
                  .scores()
                  .get(at[swapped ? column : row] * symbols.length + at[swapped ? row : column]);
    }
    Scoring.FreeEnds free = scoring.freeEnds();
    boolean freeX = free == Scoring.FreeEnds.X || free == Scoring.FreeEnds.BOTH;
    boolean freeY = free == Scoring.FreeEnds.Y || free == Scoring.FreeEnds.BOTH;
    return new Scores(
        size,
        pairs,
        bestPair(scoring),
        scoring.gapOpen(),
        scoring.gapExtend(),
        swapped ? freeY : freeX,
        swapped ? freeX : freeY);
  }

  /** The most that a pair scores, or 0. */
  static int bestPair(Scoring scoring) {
    int best = scoring.match();
    for (int score : scoring.matrix().map(Matrix::scores).orElse(List.of())) {
      best = Math.max(best, score);
    }
    return best;
  }

  AnchorSites anchorSites() {
    return anchorSites;
  }

  /** Whether codes and complements mean U. */
  boolean rna() {
    return rna;
  }

  Problem problem() {
    return problem;
  }

  Pair pair() {
    return pair;
  }

  /** One for each constraint. */
  List<Rule> rules() {
    return rules;
  }

  /** Whether the user's Y gives the rows. */
  boolean swapped() {
    return swapped;
  }

  Sequence sequence(int[] symbols) {
    return alphabet.decode(symbols, problem.x());
  }
}

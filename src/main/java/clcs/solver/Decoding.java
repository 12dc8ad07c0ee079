package clcs.solver;

import clcs.solver.engine.Answer;
import clcs.solver.engine.Claims;
import clcs.solver.engine.Evaluation;
import clcs.solver.model.Alignment;
import clcs.solver.model.Box;
import clcs.solver.model.Path;
import clcs.solver.model.Staircase;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Pattern;
import clcs.solver.pattern.Rule;
import clcs.solver.witness.FewestGaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The way back from an engine's answer to a result. It changes nothing, so any thread may use it.
 */
final class Decoding {
  static final int RUN_BYTES = 48;

  private final Encoding encoding;
  private final Path path;
  private final Evaluation evaluation;

  Decoding(Encoding encoding, Answer answer) {
    this.encoding = encoding;
    path = answer.path().alignment() != null ? answer.path() : withFewestGaps(encoding, answer);
    evaluation =
        Evaluation.of(encoding.pair(), encoding.rules(), path, answer.claims(), work -> {});
  }

  private static Path withFewestGaps(Encoding encoding, Answer answer) {
    Staircase corners = new Staircase();
    for (Rule rule : encoding.rules()) {
      Claims.Claim claim = rule.anchor() ? answer.claims().byRule().get(rule.index()) : null;
      if (claim != null) {
        corners.add(claim.box());
      }
    }
    boolean diff = encoding.problem().x() instanceof Sequence.Tokens;
    return FewestGaps.of(encoding.pair(), answer.path(), corners, diff);
  }

  /**
   * The result.
   *
   * @param plainScore the best score under no rules, if it is known
   * @param upperBound absent if the answer is proven
   */
  Result.Found found(
      OptionalInt plainScore,
      Result.Statistics statistics,
      OptionalInt upperBound,
      List<OptionalInt> costs) {
    List<Result.Run> runs = new ArrayList<>();
    for (int run = 0, joined; run < path.runCount(); run += joined) {
      // A path splits its runs where a match chose its symbol, which the witness need not say.
      int length = path.runLength(run);
      for (joined = 1;
          run + joined < path.runCount()
              && path.row(run + joined) == path.row(run) + length
              && path.column(run + joined) == path.column(run) + length;
          joined++) {
        length += path.runLength(run + joined);
      }
      Box start = oriented(new Box(path.row(run), path.column(run), 0, 0));
      runs.add(new Result.Run(start.top(), start.left(), length));
    }
    List<Result.Placement> placements = new ArrayList<>();
    int chainEnd = 0;
    for (Rule rule : encoding.rules()) {
      if (!rule.forbidden() && !evaluation.answer().broken().get(rule.index())) {
        placements.add(rule.anchor() ? anchor(rule) : pattern(rule, rule.ordered() ? chainEnd : 0));
        chainEnd = rule.ordered() && !rule.anchor() ? evaluation.end(rule) : chainEnd;
      }
    }
    int score = evaluation.answer().score();
    // A bound stands in for a plain length that is not known.
    int longest = encoding.pair().columns();
    int plainLength =
        path.alignment() != null
            ? longest
            : plainScore.orElse(Math.min(upperBound.orElse(longest), longest));
    return new Result.Found(
        encoding.sequence(evaluation.symbols()),
        runs,
        placements,
        plainLength,
        statistics,
        score,
        upperBound.isEmpty() ? upperBound : OptionalInt.of(Math.max(score, upperBound.getAsInt())),
        costs,
        Optional.ofNullable(path.alignment()).map(turns -> alignment(turns, plainScore)),
        AnchorReports.of(encoding, runs, placements, upperBound.isEmpty()),
        InputSites.scattered(encoding, placements));
  }

  private Result.Alignment alignment(Alignment turns, OptionalInt plainScore) {
    List<Result.Run> pairs = new ArrayList<>();
    for (int turn = 0; turn + 1 < turns.turns(); turn++) {
      if (turns.pairsAfter(turn) > 0) {
        Box start = oriented(new Box(turns.row(turn), turns.column(turn), 0, 0));
        pairs.add(new Result.Run(start.top(), start.left(), turns.pairsAfter(turn)));
      }
    }
    return new Result.Alignment(pairs, path.score(), plainScore);
  }

  private Result.Placement anchor(Rule rule) {
    Claims.Claim claim =
        Objects.requireNonNull(evaluation.answer().claims().byRule().get(rule.index()));
    Box box = claim.box();
    return placement(rule, path.above(box.top()), path.above(box.bottom()), box, claim.strand());
  }

  private Result.Placement pattern(Rule rule, int from) {
    int end = evaluation.end(rule);
    for (int strand = 0; ; strand++) {
      Pattern pattern = rule.pattern().strand(strand);
      int start = -1;
      if (!rule.gapped()) {
        start =
            Finder.startIn(
                pattern, evaluation.symbols(), Math.max(from, end - pattern.longest()), end);
      } else if (pattern.endIn(evaluation.symbols(), 0) == end) {
        start = Finder.firstStart(pattern, evaluation.symbols());
      }
      if (start >= 0) {
        Box box =
            new Box(
                path.rowAt(start),
                path.columnAt(start),
                path.rowAt(end - 1) + 1,
                path.columnAt(end - 1) + 1);
        return placement(rule, start, end, box, strand);
      }
    }
  }

  private Result.Placement placement(Rule rule, int start, int end, Box inGrid, int strand) {
    Box box = oriented(inGrid);
    return new Result.Placement(
        rule.index(), start, end, box.top(), box.bottom(), box.left(), box.right(), strand > 0);
  }

  /** The box with the user's X as its rows. */
  private Box oriented(Box box) {
    return encoding.swapped() ? box.transposed() : box;
  }
}

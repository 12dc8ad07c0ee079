package clcs.cli;

import clcs.formats.Turn;
import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.Residue;
import clcs.formats.read.Unit;
import clcs.formats.write.PairOutcome;
import clcs.solver.Sequence;
import clcs.v1.Ambiguity;
import clcs.v1.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The records of --all-pairs, each read and checked once. For short records, doing that for every
 * pair would take longer than solving it.
 */
final class ShortRecords {
  /**
   * Beyond this, a solve outweighs its preparation, and its band beats a sweep of the whole grid.
   */
  private static final int LONGEST = 5000;

  private record Input(String name, Sequence symbols, int length) {
    Input(clcs.v1.Sequence message, Sequence symbols) {
      this(message.getName(), symbols, symbols.length());
    }
  }

  private final LocalSolver.Posed first;
  private final PairOutcome.Inputs firstInputs;
  private final List<Input> xs = new ArrayList<>();
  private final List<Input> ys = new ArrayList<>();

  /** Absent unless the records are short, and every pair has the same constraints. */
  static Optional<ShortRecords> of(Pairs pairs, LocalSolver solver) {
    List<Entry> all = Stream.concat(pairs.firsts().stream(), pairs.partners().stream()).toList();
    if (pairs.count() == 1 || all.stream().anyMatch(entry -> entry.content().length() > LONGEST)) {
      return Optional.empty();
    }
    Problem first = pairs.problem(pairs.pair(0, pairs.firstPartner(0)));
    // How a code or a pattern is read depends on whether a pair looks like DNA or like protein.
    if (first.getAmbiguity() != Ambiguity.AMBIGUITY_UNSPECIFIED
        || (first.getConstraintsCount() > 0
            && all.stream().map(ShortRecords::residue).distinct().count() > 1)) {
      return Optional.empty();
    }
    return Optional.of(new ShortRecords(pairs, solver, first));
  }

  private static Residue residue(Entry entry) {
    return new Comparison(Unit.CHAR, false, false).residue(entry, entry);
  }

  /** Each record is read as a part of one real pair, which also brings up the notes on it. */
  private ShortRecords(Pairs pairs, LocalSolver solver, Problem model) {
    first = solver.pose(model);
    firstInputs = new PairOutcome.Inputs(model);
    int partners = pairs.partners().size();
    for (int y = 0; y < partners; y++) {
      // In one file, the first record is no one's partner, and only holds its place.
      Problem problem = pairs.problem(pairs.pair(0, Math.max(y, pairs.firstPartner(0))));
      ys.add(new Input(problem.getY(), solver.pose(problem).problem().y()));
    }
    boolean alike = pairs.seconds() == null && Turn.of(model.getY()).isNone();
    for (int x = 0; x < pairs.firsts().size() && pairs.firstPartner(x) < partners; x++) {
      if (alike && x > 0) {
        xs.add(ys.get(x));
      } else {
        Problem problem = pairs.problem(pairs.pair(x, pairs.firstPartner(x)));
        xs.add(new Input(problem.getX(), solver.pose(problem).problem().x()));
      }
    }
    pairs.flushNotes().run();
  }

  /** The first pair. */
  LocalSolver.Posed first() {
    return first;
  }

  Sequence x(int index) {
    return xs.get(index).symbols;
  }

  List<Sequence> xs() {
    return xs.stream().map(Input::symbols).toList();
  }

  List<Sequence> ys() {
    return ys.stream().map(Input::symbols).toList();
  }

  LocalSolver.Posed pose(int x, int y) {
    clcs.solver.Problem model = first.problem();
    return new LocalSolver.Posed(
        first.message(),
        new clcs.solver.Problem(
            x(x),
            ys.get(y).symbols,
            model.constraints(),
            model.ordered(),
            model.ambiguity(),
            model.scoring()));
  }

  PairOutcome.Inputs inputs(int x, int y) {
    Input one = xs.get(x);
    Input other = ys.get(y);
    return new PairOutcome.Inputs(
        one.name,
        other.name,
        one.length,
        other.length,
        firstInputs.weighted(),
        firstInputs.scoring());
  }
}

package clcs.solver.prices;

import clcs.solver.corridor.PlainLcs;
import clcs.solver.corridor.PlainTracer;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.pattern.Product;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Solution;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A best paid path, seen as a candidate for an answer. */
final class Candidate {
  /** Where a path was paid for a rule. */
  record Payment(int slot, Box box, int strand) implements Serializable {}

  /** A path, and the rules of its jumps that cross a fence. Any of those makes it worthless. */
  record Trace(Path path, BitSet acrossFences) {}

  final Solution solution;

  /** Last first. */
  final List<Payment> payments = new ArrayList<>();

  /** For each slot, how often it was paid for. */
  final int[] counts;

  private final Relaxation relaxation;

  private Candidate(Solution solution) {
    this.solution = solution;
    relaxation = solution.lagrangian().relaxation();
    for (Solution.Step step : solution.steps()) {
      Product.Site site = step.move().site();
      for (int slot : step.move().met()) {
        payments.add(
            site == null
                ? new Payment(slot, step.box(), 0)
                : new Payment(slot, site.box(), site.strand()));
      }
    }
    counts = counts(payments, relaxation);
  }

  /** Null if the sweep found no path. */
  static @Nullable Candidate of(Solution solution) {
    return solution.found() ? new Candidate(solution) : null;
  }

  static int[] counts(List<Payment> payments, Relaxation relaxation) {
    int[] counts = new int[relaxation.size()];
    payments.forEach(payment -> counts[payment.slot]++);
    return counts;
  }

  /** Whether it was paid for every mandatory rule that is active. */
  boolean complete() {
    return relaxation.slots(s -> relaxation.rule(s).mandatory() && counts[s] == 0).length == 0;
  }

  /** Its score if it is an answer, and meets the rules that are not active. */
  int score() {
    return Solution.score(
        solution.bound() - IntStream.of(unsettled()).mapToLong(this::excess).sum());
  }

  /** The rules because of which its bound is above its score. */
  int[] unsettled() {
    return relaxation.slots(
        slot ->
            relaxation.priced(slot)
                && (excess(slot) > 0 || (counts[slot] == 0 && relaxation.rule(slot).mandatory())));
  }

  /** What a priced rule adds to the bound, beyond what it adds to the score. */
  private long excess(int slot) {
    long price = solution.lagrangian().reward(slot);
    return counts[slot] == 0
        ? Multipliers.worth(relaxation.rule(slot)) - price
        : (counts[slot] - 1) * price;
  }

  /** The path, with plain stretches that are at least as long as the sweep's. */
  Trace trace(PlainLcs plain) {
    Pair pair = plain.pair();
    Trace trace = new Trace(new Path(), new BitSet());
    int row = pair.rows();
    int column = pair.columns();
    try (PlainTracer tracer = new PlainTracer(plain.grid(), trace.path)) {
      for (Solution.Step step : solution.steps()) {
        Box box = step.box();
        if (step.plainAfter()) {
          tracer.trace(solution.band(), new Box(box.bottom(), box.right(), row, column));
        }
        if (step.move().shortcut()) {
          Path along = plain.path();
          trace.path.prepend(along, along.above(box.top()), along.above(box.bottom()));
        }
        row = box.bottom();
        column = box.right();
        int[] symbols = step.move().symbols();
        for (int at = symbols.length - 1; at >= 0; at--) {
          row = lastHolder(pair, pair.x(), row, symbols[at]);
          column = lastHolder(pair, pair.y(), column, symbols[at]);
          if (!pair.matches(pair.x()[row], pair.y()[column])) {
            IntStream.of(step.move().met()).forEach(trace.acrossFences::set);
          }
          trace.path.prepend(pair, row, column, symbols[at]);
        }
        row = box.top();
        column = box.left();
      }
    }
    return trace;
  }

  private static int lastHolder(Pair pair, int[] text, int end, int symbol) {
    int at = end - 1;
    while (!pair.holds(text[at], symbol)) {
      at--;
    }
    return at;
  }
}

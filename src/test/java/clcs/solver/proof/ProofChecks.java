package clcs.solver.proof;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.control.Observer;
import clcs.solver.corridor.Band;
import clcs.solver.model.Box;
import clcs.solver.pattern.Rule;
import clcs.solver.reference.DebugSolution;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows a known optimum through each sweep that claims a bound, and through each completion
 * bound: no row may lose it, or pay it less than it has earned.
 *
 * <p>The last sweep of a solve looks for more than the optimum, and so may exclude it. That one is
 * made again with the optimum as its threshold.
 */
public final class ProofChecks implements Observer {
  private static final int REPEATED_WIDTH = 64;

  /** Where the optimum meets a rule: as offsets of the answer, or for an anchor as rows. */
  private record Occurrence(int slot, int start, int end, boolean inRows) {}

  private final DebugSolution optimum;
  private final int[] symbols;

  /** For each row: the optimum's last column there, and its length up to that. */
  private final int[] columns;

  private final int[] lengths;
  private Proof.Claim claim;
  private boolean pruned;
  private Relaxation studied;
  private List<Occurrence> occurrences;

  public ProofChecks(DebugSolution optimum) {
    this.optimum = optimum;
    symbols = optimum.matches().stream().mapToInt(DebugSolution.Cell::symbol).toArray();
    columns = new int[optimum.path().get(optimum.path().size() - 1).row() + 1];
    lengths = new int[columns.length];
    int length = 0;
    for (DebugSolution.Cell cell : optimum.path()) {
      length += cell.symbol() >= 0 ? 1 : 0;
      columns[cell.row()] = cell.column();
      lengths[cell.row()] = length;
    }
  }

  @Override
  public void see(Object step) {
    if (step instanceof Proof.Claim next) {
      claim = next;
    } else if (step instanceof Sweep sweep && claim != null) {
      pruned = sweep.task.goal() != null;
      if (claim.threshold() <= optimum.score() && !sweep.row.state.narrowed) {
        check(sweep.row);
      }
    } else if (step instanceof Solution solution) {
      Proof.Claim made = claim;
      claim = null;
      if (made.threshold() > optimum.score() && !solution.narrowed()) {
        repeat(made.proof(), solution.lagrangian());
      }
    } else if (step instanceof CompletionBound bound && bound.threshold() <= optimum.score()) {
      check(bound);
    }
  }

  private void repeat(Proof proof, Lagrangian lagrangian) {
    CompletionBound bound = pruned ? proof.complete(lagrangian, optimum.score()) : null;
    if (bound != null) {
      proof.sweep(lagrangian, bound, optimum.score(), REPEATED_WIDTH);
    } else if (!pruned) {
      proof.sweep(lagrangian, optimum.score());
    }
  }

  private void check(Row row) {
    int at = row.band.top(row.block);
    Relaxation relaxation = row.lagrangian.relaxation();
    if (!comparable(row.band.top(row.band.blocks()), relaxation, at)) {
      return;
    }
    List<Occurrence> met = occurrences.stream().filter(one -> before(one, at)).toList();
    long pay =
        (long) Multipliers.UNIT * lengths[at]
            + met.stream().mapToLong(one -> row.lagrangian.reward(one.slot)).sum();
    boolean kept =
        row.layers.stream()
            .filter(layer -> layer.at(columns[at]) >> Traceback.STEP_BITS >= pay)
            .anyMatch(
                layer ->
                    met.stream()
                        .filter(one -> relaxation.tracked(one.slot))
                        .allMatch(one -> row.moves.product.past(layer.state, one.slot)));
    assertThat(kept).as("row %s keeps the optimum, paid %s", at, pay).isTrue();
  }

  private void check(CompletionBound bound) {
    Band band = bound.band();
    Relaxation relaxation = bound.origin().relaxation();
    for (int block = 0; block < band.blocks(); block++) {
      int at = band.top(block);
      if (comparable(band.top(band.blocks()), relaxation, at)) {
        long rest =
            (long) Multipliers.UNIT * (symbols.length - lengths[at])
                + occurrences.stream()
                    .filter(one -> relaxation.jumps(one.slot) && !before(one, at))
                    .mapToLong(one -> bound.origin().multipliers().get(one.slot))
                    .sum();
        assertThat(bound.at(block, columns[at]) >> Traceback.STEP_BITS)
            .as("the completion bound in row %s", at)
            .isGreaterThanOrEqualTo(rest);
      }
    }
  }

  /** False in the middle of a jump, and where the solver has cut the grid short. */
  private boolean comparable(int rows, Relaxation relaxation, int at) {
    if (rows != columns.length - 1) {
      return false;
    }
    if (relaxation != studied) {
      studied = relaxation;
      occurrences = occurrences(relaxation);
    }
    return occurrences.stream()
        .noneMatch(
            one -> relaxation.jumps(one.slot) && one.start < lengths[at] && !before(one, at));
  }

  private boolean before(Occurrence occurrence, int row) {
    return occurrence.end <= (occurrence.inRows ? row : lengths[row]);
  }

  private List<Occurrence> occurrences(Relaxation relaxation) {
    List<Occurrence> found = new ArrayList<>();
    int chainEnd = 0;
    for (int slot = 0; slot < relaxation.size(); slot++) {
      Rule rule = relaxation.rule(slot);
      if (!optimum.kept().contains(rule.index())) {
        continue;
      }
      Occurrence occurrence;
      if (rule.anchor()) {
        Box site = optimum.sites().get(rule.index());
        occurrence = new Occurrence(slot, site.top(), site.bottom(), true);
      } else {
        int end = rule.pattern().endIn(symbols, rule.ordered() ? chainEnd : 0);
        chainEnd = rule.ordered() ? end : chainEnd;
        // A pattern that needs the end of the answer is paid only after the last row.
        boolean last = rule.pattern().hasEdges() && end == symbols.length;
        occurrence =
            new Occurrence(slot, end - rule.pattern().longest(), end + (last ? 1 : 0), false);
      }
      if (relaxation.active(slot)) {
        found.add(occurrence);
      }
    }
    return found;
  }
}

package clcs.solver.prices;

import clcs.solver.engine.Claims;
import clcs.solver.model.Path;
import clcs.solver.proof.Relaxation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An answer with the sites that it uses, which can take the best parts of another. A dive settles
 * many small contests between rules, and is seldom right in all. So two answers are cut wherever
 * they meet, the pieces that serve the same rule are grouped, and each group comes from the better
 * one.
 */
record Crossover(Path path, List<Candidate.Payment> payments) implements Serializable {
  /** For each rule that was paid for, its first site. */
  Claims claims(Relaxation relaxation) {
    Claims claims = new Claims();
    for (Candidate.Payment payment : payments) {
      var claim = new Claims.Claim(payment.box(), payment.strand());
      claims.byRule().put(relaxation.rule(payment.slot()).index(), claim);
    }
    return claims;
  }

  /** It is likely to be valid, but must be evaluated. Null if it would be one of the two. */
  @Nullable Crossover with(Crossover other, Relaxation relaxation, Core core) {
    int[] lengths = new int[core.blocks() + 1];
    int[] otherLengths = new int[lengths.length];
    int[] pins = core.pins(path, lengths);
    int[] otherPins = core.pins(other.path, otherLengths);
    // A forest over the blocks, and after them the slots.
    int[] groups = new int[core.blocks() + relaxation.size()];
    Arrays.setAll(groups, node -> node);
    for (int block = 1; block < core.blocks(); block++) {
      if (pins[block] != otherPins[block]) {
        join(groups, block - 1, block);
      }
    }
    for (Crossover parent : List.of(this, other)) {
      for (Candidate.Payment payment : parent.payments) {
        BitSet blocks = core.blocksOf(payment.box(), relaxation.spelled(payment.slot()) ? 64 : 0);
        blocks.stream().forEach(block -> join(groups, block, core.blocks() + payment.slot()));
      }
    }
    long[] gains = new long[groups.length];
    for (int block = 0; block < core.blocks(); block++) {
      gains[root(groups, block)] +=
          otherLengths[block + 1] - otherLengths[block] - lengths[block + 1] + lengths[block];
    }
    int[] counts = Candidate.counts(payments, relaxation);
    int[] otherCounts = Candidate.counts(other.payments, relaxation);
    for (int slot = 0; slot < counts.length; slot++) {
      long met = (long) Integer.signum(otherCounts[slot]) - Integer.signum(counts[slot]);
      gains[root(groups, core.blocks() + slot)] += met * relaxation.rule(slot).weight();
    }
    if (Arrays.stream(gains).allMatch(gain -> gain <= 0)
        || Arrays.stream(gains).allMatch(gain -> gain >= 0)) {
      return null;
    }
    Path crossed = new Path();
    for (int block = core.blocks() - 1; block >= 0; block--) {
      int[] own = gains[root(groups, block)] > 0 ? otherLengths : lengths;
      crossed.prepend(own == lengths ? path : other.path, own[block], own[block + 1]);
    }
    List<Candidate.Payment> kept = new ArrayList<>();
    for (Crossover parent : List.of(this, other)) {
      parent.payments.stream()
          .filter(
              paid ->
                  (gains[root(groups, core.blocks() + paid.slot())] > 0)
                      == (parent.path == other.path))
          .forEach(kept::add);
    }
    return new Crossover(crossed, kept);
  }

  private static void join(int[] groups, int first, int second) {
    groups[root(groups, first)] = root(groups, second);
  }

  private static int root(int[] groups, int node) {
    int root = node;
    while (groups[root] != root) {
      groups[root] = groups[groups[root]];
      root = groups[root];
    }
    return root;
  }
}

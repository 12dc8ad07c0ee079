package clcs.solver.prices;

import clcs.solver.engine.Claims;
import clcs.solver.model.Path;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An answer with the sites that it uses, which can take the best parts of another. A dive settles
 * many small contests between rules, and is seldom right in all. So two answers are cut wherever
 * they meet, the pieces that serve the same rule are grouped, and each group comes from the better
 * one.
 */
record Blend(Path path, List<Route.Payment> payments) implements Serializable {
  /** For each rule that was paid for, its first site. */
  Claims claims(Terms terms) {
    Claims claims = new Claims();
    for (Route.Payment payment : payments) {
      var claim = new Claims.Claim(payment.box(), payment.strand());
      claims.byRule().put(terms.rule(payment.slot()).index(), claim);
    }
    return claims;
  }

  /** For each slot, how often it was paid for. */
  int[] counts(Terms terms) {
    int[] counts = new int[terms.rules.size()];
    payments.forEach(payment -> counts[payment.slot()]++);
    return counts;
  }

  /** It is likely to be valid, but must be judged. */
  Blend with(Blend other, Terms terms, Pool pool) {
    int[] lengths = new int[pool.blocks() + 1];
    int[] otherLengths = new int[lengths.length];
    int[] pins = pool.pins(path, lengths);
    int[] otherPins = pool.pins(other.path, otherLengths);
    // A forest over the blocks, and after them the slots.
    int[] groups = new int[pool.blocks() + terms.rules.size()];
    Arrays.setAll(groups, node -> node);
    for (int block = 1; block < pool.blocks(); block++) {
      if (pins[block] != otherPins[block]) {
        join(groups, block - 1, block);
      }
    }
    for (Blend blend : List.of(this, other)) {
      for (Route.Payment payment : blend.payments) {
        BitSet blocks = pool.blocksOf(payment.box(), terms.spelled(payment.slot()) ? 64 : 0);
        blocks.stream().forEach(block -> join(groups, block, pool.blocks() + payment.slot()));
      }
    }
    long[] gains = new long[groups.length];
    for (int block = 0; block < pool.blocks(); block++) {
      gains[root(groups, block)] +=
          otherLengths[block + 1] - otherLengths[block] - lengths[block + 1] + lengths[block];
    }
    int[] counts = counts(terms);
    int[] otherCounts = other.counts(terms);
    for (int slot = 0; slot < counts.length; slot++) {
      long met = (long) Integer.signum(otherCounts[slot]) - Integer.signum(counts[slot]);
      gains[root(groups, pool.blocks() + slot)] += met * terms.rule(slot).weight();
    }
    Path blended = new Path();
    for (int block = pool.blocks() - 1; block >= 0; block--) {
      int[] own = gains[root(groups, block)] > 0 ? otherLengths : lengths;
      blended.prepend(own == lengths ? path : other.path, own[block], own[block + 1]);
    }
    List<Route.Payment> kept = new ArrayList<>();
    for (Blend blend : List.of(this, other)) {
      blend.payments.stream()
          .filter(
              paid ->
                  (gains[root(groups, pool.blocks() + paid.slot())] > 0)
                      == (blend.path == other.path))
          .forEach(kept::add);
    }
    return new Blend(blended, kept);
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

package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Rule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Tightens the terms against what an answer breaks, and opens the pool where that will matter. */
final class Tightening {
  /** The pool starts with this many sites for a rule, of those within SPREAD of its cheapest. */
  private static final int POOLED_SITES = 6;

  private static final int MOST_POOLED_SITES = 30;
  private static final int SPREAD = 6;

  /** A site usually costs this share of the scout's guess. */
  private static final double TRUE_SHARE = 0.85;

  private final Terms terms;
  private final Pool pool;
  private final Haggle haggle;
  private final PlainLcs plain;
  private final Pair pair;
  private final IntFunction<List<Sites>> sites;
  private final Control control;
  private final Memory.Lease memory;
  private final int[] pooled;
  private final long[] limits;
  private @Nullable Scout scout;

  Tightening(
      Relaxation.State state,
      PlainLcs plain,
      IntFunction<List<Sites>> sites,
      Control control,
      Memory.Lease memory) {
    this.terms = state.terms;
    this.pool = state.pool;
    this.haggle = state.haggle;
    this.pooled = state.pooled;
    this.limits = state.limits;
    this.plain = plain;
    this.pair = plain.pair();
    this.sites = sites;
    this.control = control;
    this.memory = memory;
  }

  /** Returns whether the terms changed. {@code counts} says what the answer's path was paid for. */
  boolean against(Answer answer, int[] counts) {
    boolean changed = false;
    int[] symbols = null;
    for (int slot = 0; slot < counts.length; slot++) {
      Rule rule = terms.rule(slot);
      if (!answer.broken().get(rule.index()) || (rule.optional() && rule.weight() == 0)) {
        continue;
      }
      if (rule.ordered() && !terms.chained && (counts[slot] > 0 || rule.mandatory())) {
        enforceOrder();
        changed = true;
      } else if (!terms.active.get(slot)) {
        activate(slot);
        changed = true;
      }
      if (rule.forbidden()) {
        symbols = symbols == null ? answer.path().spell(pair) : symbols;
        changed |= keepOut(slot, answer.path(), symbols);
      }
    }
    return changed;
  }

  private void activate(int slot) {
    Rule rule = terms.rule(slot);
    terms.active.set(slot);
    terms.jumping &= !rule.anchor();

    if (rule.gapped() || (!rule.anchor() && rule.pattern().hasEdges())) {
      terms.tracked.set(slot, !rule.forbidden());
      addBlocks(slot, pool.blocksOf(new Box(0, 0, pair.rows(), 0), 0));
    } else if (!rule.forbidden()) {
      List<Scout.Guess> guesses = scout().cheapest(rule, sites.apply(slot), POOLED_SITES);
      for (Scout.Guess guess : rule.ordered() && terms.chained ? List.<Scout.Guess>of() : guesses) {
        if (guess.cost() <= guesses.get(0).cost() + SPREAD) {
          addSite(slot, guess.site());
          pooled[slot]++;
        }
      }
      limits[slot] =
          guesses.isEmpty() ? Long.MAX_VALUE : (guesses.get(0).cost() + SPREAD) * (long) Terms.UNIT;
      // A chain's prices serve its ceiling alone, which gains most from the highest fair ones.
      int cost =
          guesses.stream()
              .limit(terms.inChain(slot) ? 2 : 1)
              .mapToInt(Scout.Guess::cost)
              .max()
              .orElse(0);
      haggle.set(slot, (long) (Terms.UNIT * cost * (terms.inChain(slot) ? 1 : TRUE_SHARE)));
    }
  }

  /**
   * Adds more sites for each rule whose price has risen past those it has. Returns whether any had.
   */
  boolean keepUp() {
    int[] outbid = terms.slots(slot -> terms.priced(slot) && terms.prices[slot] > limits[slot]);
    for (int slot : outbid) {
      int wanted = 2 * pooled[slot] + 2;
      List<Scout.Guess> guesses = scout().cheapest(terms.rule(slot), sites.apply(slot), wanted);
      // A site far dearer than the price would only open a large part of the grid.
      long reach = 4 * terms.prices[slot] / Terms.UNIT + 32;
      List<Scout.Guess> near = guesses.stream().filter(guess -> guess.cost() <= reach).toList();
      near.forEach(guess -> addSite(slot, guess.site()));
      if (near.size() < guesses.size()) {
        limits[slot] = 2 * terms.prices[slot];
        continue;
      }
      pooled[slot] = wanted;
      boolean more = guesses.size() == wanted && wanted < MOST_POOLED_SITES;
      limits[slot] =
          more
              ? Math.max(terms.prices[slot], (long) Terms.UNIT * guesses.get(wanted - 1).cost())
              : Long.MAX_VALUE;
    }
    return outbid.length > 0;
  }

  private Scout scout() {
    if (scout == null) {
      memory.add(pool.bytes() + Integer.BYTES * ((long) pair.rows() + pair.columns()));
      scout = new Scout(pair, plain.path());
    }
    return scout;
  }

  void addSite(int slot, Box site) {
    // A spelled pattern is paid at its last symbol, and must be read from its first.
    int spare = terms.spelled(slot) ? 2 * terms.rule(slot).pattern().longest() : 0;
    addBlocks(slot, pool.blocksOf(site, spare));
    pool.add(site);
  }

  private void addBlocks(int slot, BitSet blocks) {
    terms.blocks[slot].or(blocks);
    pool.add(blocks);
  }

  /** Keeps a forbidden pattern out of the rows where a path has it. Returns whether any are new. */
  private boolean keepOut(int slot, Path path, int[] symbols) {
    var pattern = terms.rule(slot).pattern();
    int before = terms.blocks[slot].cardinality();
    int margin = control.tuning().margin();
    for (int from = 0, end; before < pool.blocks() && (end = pattern.endIn(symbols, from)) >= 0; ) {
      int start = Math.max(from, end - pattern.longest());
      Box rows = new Box(path.rowAt(start), 0, path.rowAt(end - 1), 0);
      terms.blocks[slot].or(pool.blocksOf(rows, margin));
      pool.add(pool.blocksOf(rows, 2 * margin));
      from = start + 1;
      control.poll(pattern.longest() + pool.blocks() / Long.SIZE);
    }
    return terms.blocks[slot].cardinality() > before;
  }

  private void enforceOrder() {
    terms.chained = true;
    for (int slot = 0; slot < terms.rules.size(); slot++) {
      if (terms.rule(slot).ordered()) {
        if (!terms.active.get(slot)) {
          activate(slot);
        }
        terms.tracked.set(slot);
      }
    }
    // A chain's substrings are all jumps or all spelled, so that no two can share a symbol.
    terms.jumping &= Arrays.stream(terms.chain(false)).allMatch(terms::jumps);

    for (int[] chain : List.of(terms.chain(false), terms.chain(true))) {
      Map<Integer, Box> chosen = scout().inOrder(terms, chain, sites);
      for (int slot : chain) {
        Box site = chosen.get(slot);
        if (site != null) {
          addSite(slot, site);
          addBlocks(slot, pool.blocksOf(site, 4 * control.tuning().margin()));
        }
      }
    }
  }
}

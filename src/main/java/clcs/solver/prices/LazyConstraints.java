package clcs.solver.prices;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.PlainLcs;
import clcs.solver.engine.Answer;
import clcs.solver.model.Box;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Pattern;
import clcs.solver.pattern.Rule;
import clcs.solver.proof.Multipliers;
import clcs.solver.proof.Relaxation;
import clcs.solver.proof.Subproblem;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tightens a relaxation against what an answer breaks, and widens the core where that matters. */
final class LazyConstraints {
  /** The core starts with this many sites for a rule, of those within SPREAD of its cheapest. */
  private static final int FIRST_SITES = 6;

  private static final int MOST_SITES = 30;
  private static final int SPREAD = 6;

  /** A site usually costs this share of the guess. */
  private static final double TRUE_SHARE = 0.85;

  /** A dearer site of an optional rule enters the core only if a corridor's best path takes it. */
  private static final int DEAREST_OPTIONAL = 256;

  private static final int NAMED_RULES = 8;

  private final BitSet wanted = new BitSet();
  private final Core core;
  private final Subgradient subgradient;
  private final PlainLcs plain;
  private final Subproblem subproblem;
  private final Control control;
  private final Memory.Lease memory;
  private @Nullable CandidateSites candidates;

  LazyConstraints(
      List<Rule> wanted,
      Core core,
      Subgradient subgradient,
      PlainLcs plain,
      Subproblem subproblem,
      Memory.Lease memory) {
    wanted.forEach(rule -> this.wanted.set(rule.index()));
    this.core = core;
    this.subgradient = subgradient;
    this.plain = plain;
    this.subproblem = subproblem;
    this.control = plain.grid().control();
    this.memory = memory;
  }

  /** For the log: the constraints' numbers, as the user counts them. */
  static String names(Relaxation relaxation, int... slots) {
    return slots.length > NAMED_RULES
        ? slots.length + " constraints"
        : IntStream.of(slots)
            .mapToObj(slot -> String.valueOf(relaxation.rule(slot).index() + 1))
            .collect(
                Collectors.joining(", ", slots.length > 1 ? "constraints " : "constraint ", ""));
  }

  /**
   * The relaxation itself if the answer gives no reason to change it.
   *
   * @param counts how often the answer's sweep paid for each rule
   */
  Relaxation tighten(Relaxation old, Answer answer, int[] counts) {
    int[] broken =
        IntStream.range(0, old.size())
            .filter(slot -> answer.broken().get(old.rule(slot).index()))
            .filter(slot -> wanted.get(old.rule(slot).index()))
            .filter(slot -> !old.rule(slot).optional() || old.rule(slot).weight() > 0)
            .toArray();
    Relaxation relaxation = old;
    int[] inactive = IntStream.of(broken).filter(slot -> !old.active(slot)).toArray();
    if (inactive.length > 0) {
      relaxation = old.activating(inactive);
      control.log(() -> "enforces " + names(old, inactive));
    }
    if (!old.chained()
        && IntStream.of(broken)
            .anyMatch(s -> old.rule(s).ordered() && (counts[s] > 0 || old.rule(s).mandatory()))) {
      relaxation = relaxation.inOrder();
      control.log(() -> "enforces the order");
      addChains(relaxation);
    }
    for (int slot : relaxation.slots(active -> !old.active(active))) {
      relaxation = begin(relaxation, slot);
    }
    int[] forbidden = IntStream.of(broken).filter(slot -> old.rule(slot).forbidden()).toArray();
    int[] symbols = forbidden.length == 0 ? forbidden : answer.path().spell(plain.pair());
    Relaxation unwidened = relaxation;
    for (int slot : forbidden) {
      relaxation = keepOut(relaxation, slot, answer.path(), symbols);
    }
    if (relaxation != unwidened) {
      control.log(() -> "widens the zones of " + names(old, forbidden));
    }
    return relaxation;
  }

  /** Gives a rule that has just become active its part of the core, and its first price. */
  private Relaxation begin(Relaxation relaxation, int slot) {
    Rule rule = relaxation.rule(slot);
    if (rule.gapped() || (!rule.anchor() && rule.pattern().hasEdges())) {
      BitSet everywhere = core.blocksOf(new Box(0, 0, plain.pair().rows(), 0), 0);
      core.addBlocks(slot, everywhere);
      return rule.forbidden() ? relaxation.keepingOut(slot, everywhere) : relaxation.tracking(slot);
    }
    if (!rule.forbidden()) {
      boolean inChain = relaxation.chained() && rule.ordered();
      List<CandidateSites.Guess> guesses = guesses(rule, FIRST_SITES);
      int cheapest = guesses.isEmpty() ? 0 : guesses.get(0).cost();
      for (CandidateSites.Guess guess : inChain ? List.<CandidateSites.Guess>of() : guesses) {
        if (guess.cost() <= Math.min(cheapest + SPREAD, dearest(rule))) {
          core.addSite(relaxation, slot, guess.site());
          core.siteCounts[slot]++;
        }
      }
      core.priceLimits[slot] = guesses.isEmpty() ? Long.MAX_VALUE : units(cheapest + SPREAD);
      // A chain's prices serve its completion bound alone, which gains most from the highest fair
      // ones. And a rule with one site cannot be paid twice, so its weight is the best price.
      long price =
          inChain
              ? units(
                  guesses.stream().limit(2).mapToInt(CandidateSites.Guess::cost).max().orElse(0))
              : (long) (units(cheapest) * TRUE_SHARE);
      boolean oneSite = subproblem.sites(rule).stream().mapToLong(Sites::count).sum() == 1;
      subgradient.set(slot, oneSite && rule.optional() ? Multipliers.worth(rule) : price);
    }
    return relaxation;
  }

  private static long units(int symbols) {
    return (long) Multipliers.UNIT * symbols;
  }

  private static long dearest(Rule rule) {
    return rule.optional()
        ? Math.min(DEAREST_OPTIONAL, reach(Multipliers.worth(rule)))
        : Long.MAX_VALUE;
  }

  /** A site far dearer than its price would only open a large part of the grid. */
  private static long reach(long price) {
    return 4 * price / Multipliers.UNIT + 32;
  }

  /** Adds sites for each rule whose price has risen past those it has. Returns whether any had. */
  boolean keepUp(Relaxation relaxation) {
    long[] limits = core.priceLimits;
    int[] outbid = relaxation.slots(s -> relaxation.priced(s) && subgradient.price(s) > limits[s]);
    for (int slot : outbid) {
      long price = subgradient.price(slot);
      int wanted = 2 * core.siteCounts[slot] + 2;
      List<CandidateSites.Guess> guesses = guesses(relaxation.rule(slot), wanted);
      long reach = Math.min(reach(price), dearest(relaxation.rule(slot)));
      List<CandidateSites.Guess> near = guesses.stream().filter(g -> g.cost() <= reach).toList();
      near.forEach(guess -> core.addSite(relaxation, slot, guess.site()));
      if (near.size() < guesses.size()) {
        limits[slot] = 2 * price;
      } else {
        core.siteCounts[slot] = wanted;
        boolean more = guesses.size() == wanted && wanted < MOST_SITES;
        limits[slot] =
            more ? Math.max(price, units(guesses.get(wanted - 1).cost())) : Long.MAX_VALUE;
      }
    }
    return outbid.length > 0;
  }

  private List<CandidateSites.Guess> guesses(Rule rule, int count) {
    return candidates().cheapest(rule, subproblem.sites(rule), count);
  }

  CandidateSites candidates() {
    if (candidates == null) {
      Pair pair = plain.pair();
      memory.add(core.bytes() + Integer.BYTES * ((long) pair.rows() + pair.columns()));
      candidates = new CandidateSites(pair, plain.path());
    }
    return candidates;
  }

  /** Keeps a forbidden pattern out of the rows where a path has it. */
  private Relaxation keepOut(Relaxation relaxation, int slot, Path path, int[] symbols) {
    Pattern pattern = relaxation.rule(slot).pattern();
    int margin = control.tuning().margin();
    BitSet zone = new BitSet();
    boolean local = !relaxation.rule(slot).gapped() && !pattern.hasEdges();
    for (int from = 0, end; local && (end = pattern.endIn(symbols, from)) >= 0; ) {
      int start = Math.max(from, end - pattern.longest());
      Box rows = new Box(path.rowAt(start), 0, path.rowAt(end - 1), 0);
      zone.or(core.blocksOf(rows, margin));
      core.add(core.blocksOf(rows, 2 * margin));
      from = start + 1;
      control.poll(pattern.longest() + core.blocks() / Long.SIZE);
    }
    boolean known = zone.stream().allMatch(block -> relaxation.keptOut(slot, block));
    return known ? relaxation : relaxation.keepingOut(slot, zone);
  }

  private void addChains(Relaxation relaxation) {
    for (boolean anchors : new boolean[] {false, true}) {
      int[] chain =
          relaxation.slots(
              s -> relaxation.rule(s).ordered() && relaxation.rule(s).anchor() == anchors);
      Map<Integer, Box> chosen = candidates().inOrder(relaxation, chain, subproblem::sites);
      for (int slot : chain) {
        Box site = chosen.get(slot);
        if (site != null) {
          core.addSite(relaxation, slot, site);
          core.addBlocks(slot, core.blocksOf(site, 4 * control.tuning().margin()));
        }
      }
    }
  }
}

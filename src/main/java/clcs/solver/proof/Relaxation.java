package clcs.solver.proof;

import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An easier problem that has every real answer among its own. It says how a sweep treats each rule,
 * which it knows by its <i>slot</i> in the list.
 *
 * <ul>
 *   <li>An <i>inactive</i> rule is taken to be met.
 *   <li>A <i>priced</i> rule need not be met. A path is paid its multiplier each time that it is.
 *   <li>A <i>tracked</i> rule is part of the path's state, and so is exact.
 *   <li>A forbidden pattern is kept out of its <i>zone</i> alone, which is some blocks of rows.
 * </ul>
 *
 * <p>It is immutable, and every instance that can be made is a relaxation of the rules.
 */
public final class Relaxation implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Rule> rules;
  private final BitSet active;
  private final BitSet tracked;
  private final boolean chained;
  private final BitSet[] zones;

  /** The rules that have {@link Words}, less those that are to be spelled all the same. */
  private final BitSet jumpable;

  private final BitSet jumps;

  private Relaxation(
      List<Rule> rules,
      BitSet active,
      BitSet tracked,
      boolean chained,
      BitSet[] zones,
      BitSet jumpable) {
    this.rules = rules;
    this.active = active;
    this.tracked = tracked;
    this.chained = chained;
    this.zones = zones;
    this.jumpable = jumpable;
    // A jump could pass over an anchor's corner. And if a chain's substrings were partly jumps and
    // partly spelled, two of them could share a symbol.
    boolean jumping =
        slots(s -> rule(s).anchor() || (chained && rule(s).ordered() && !jumpable.get(s))).length
            == 0;
    jumps = new BitSet();
    if (jumping) {
      jumps.or(active);
      jumps.and(jumpable);
    }
  }

  /** The relaxation in which no rule is active. */
  public static Relaxation of(List<Rule> rules) {
    BitSet[] zones = new BitSet[rules.size()];
    Arrays.fill(zones, new BitSet());
    int[] jumpable =
        IntStream.range(0, zones.length).filter(s -> Words.fit(rules.get(s))).toArray();
    BitSet none = new BitSet();
    return new Relaxation(List.copyOf(rules), none, none, false, zones, with(none, jumpable));
  }

  /** Whether a rule can be met by {@link Jumps}. */
  public static boolean canJump(Rule rule) {
    return Words.fit(rule);
  }

  public Relaxation activating(int... slots) {
    return new Relaxation(rules, with(active, slots), tracked, chained, zones, jumpable);
  }

  /** A forbidden pattern is only activated: it has a zone instead. */
  public Relaxation tracking(int... slots) {
    int[] required = Arrays.stream(slots).filter(slot -> !rule(slot).forbidden()).toArray();
    return new Relaxation(
        rules, with(active, slots), with(tracked, required), chained, zones, jumpable);
  }

  /** This relaxation, with every ordered rule tracked in its order. */
  public Relaxation inOrder() {
    int[] ordered = IntStream.range(0, size()).filter(slot -> rule(slot).ordered()).toArray();
    return new Relaxation(
        rules, with(active, ordered), with(tracked, ordered), true, zones, jumpable);
  }

  /** This relaxation, with some rules read symbol by symbol in place of jumped. */
  public Relaxation spelling(int... slots) {
    BitSet fewer = (BitSet) jumpable.clone();
    Arrays.stream(slots).forEach(fewer::clear);
    return new Relaxation(rules, active, tracked, chained, zones, fewer);
  }

  /** This relaxation, with more blocks in a forbidden pattern's zone. */
  public Relaxation keepingOut(int slot, BitSet blocks) {
    BitSet[] wider = zones.clone();
    wider[slot] = (BitSet) blocks.clone();
    wider[slot].or(zones[slot]);
    return new Relaxation(rules, with(active, slot), tracked, chained, wider, jumpable);
  }

  private static BitSet with(BitSet bits, int... more) {
    BitSet union = (BitSet) bits.clone();
    Arrays.stream(more).forEach(union::set);
    return union;
  }

  /** The relaxation for a sweep up the grid that only prices the jumps, and keeps the zones. */
  Relaxation mirror(int blocks) {
    BitSet[] mirrored = new BitSet[size()];
    for (int slot = 0; slot < size(); slot++) {
      mirrored[slot] = new BitSet();
      for (int block : zones[slot].stream().toArray()) {
        mirrored[slot].set(blocks - 1 - block);
      }
    }
    int[] kept =
        slots(s -> rule(s).kind() == Rule.Kind.NO_SUBSTRING && !rule(s).pattern().hasEdges());
    List<Rule> reversed = rules.stream().map(Rule::reversed).toList();
    return new Relaxation(reversed, with(jumps, kept), new BitSet(), false, mirrored, jumps);
  }

  public List<Rule> rules() {
    return rules;
  }

  public int size() {
    return rules.size();
  }

  public Rule rule(int slot) {
    return rules.get(slot);
  }

  /** The active slots that pass a test. */
  public int[] slots(IntPredicate test) {
    int[] slots = new int[active.cardinality()];
    int count = 0;
    for (int slot = active.nextSetBit(0); slot >= 0; slot = active.nextSetBit(slot + 1)) {
      slots[count] = slot;
      count += test.test(slot) ? 1 : 0;
    }
    return Arrays.copyOf(slots, count);
  }

  public boolean active(int slot) {
    return active.get(slot);
  }

  public boolean priced(int slot) {
    return active(slot) && !tracked(slot) && !rule(slot).forbidden();
  }

  public boolean tracked(int slot) {
    return tracked.get(slot);
  }

  /** Whether the ordered rules are tracked in their order. Until then they may come in any. */
  public boolean chained() {
    return chained;
  }

  /** Whether a path meets this rule by {@link Jumps}. */
  public boolean jumps(int slot) {
    return jumps.get(slot);
  }

  /** Whether an automaton reads the answer for this rule, symbol by symbol. */
  public boolean spelled(int slot) {
    return active(slot) && !jumps(slot) && !rule(slot).anchor();
  }

  /** Whether a forbidden pattern's zone has any of these blocks. */
  public boolean keptOut(int slot, int firstBlock, int lastBlock) {
    return !zones[slot].get(firstBlock, lastBlock + 1).isEmpty();
  }

  public boolean keptOut(int slot, int block) {
    return zones[slot].get(block);
  }

  boolean anyJumps() {
    return !jumps.isEmpty();
  }

  boolean sameJumps(Relaxation other) {
    return jumps.equals(other.jumps);
  }

  /** Whether the two differ in their zones at most. */
  boolean sameStates(Relaxation other) {
    return sameJumps(other)
        && active.equals(other.active)
        && tracked.equals(other.tracked)
        && chained == other.chained;
  }
}

package clcs.solver.pattern;

import clcs.solver.control.Memory;
import clcs.solver.model.Box;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The product of some rules' automata, built as far as it is used. Every engine takes its states
 * from here. A rule is known by its <i>slot</i>, its place in the list.
 *
 * <p>A state remembers how far each <i>spelled</i> rule's pattern has come, which <i>tracked</i>
 * rules are met, and which anchors' sites are open. Ordered rules form two <i>chains</i>, one of
 * substrings and one of anchors, and a state remembers how far along each it is.
 */
public final class Product implements Serializable {
  public static final int START = 0;

  /** No state, as after a symbol that completes a forbidden pattern; or no slot. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1L;
  private static final int REMEMBERED_SYMBOLS = 32;
  private static final int OPEN_SITES_BYTES = 160;

  /** In place of a tracked rule's own state, once its pattern has occurred. */
  private static final int MET = -1;

  /** One place where an anchor can lie. It is open while a path is between its two corners. */
  public record Site(int slot, Box box, int strand) implements Serializable {
    /** A record's own hash is the same for many sites of one anchor, and for many lists of them. */
    @Override
    public int hashCode() {
      long mixed = ((long) box.top() << 32 | box.left()) * 0x9E3779B97F4A7C15L + slot;
      return (int) (((mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Site site
          && slot == site.slot
          && strand == site.strand
          && box.equals(site.box);
    }
  }

  private final Rule[] rules;
  private final int[] spelled;
  private final int[] tracked;
  private final @Nullable Dfa[] automata;

  /** The slots of the chain of substrings, and those of the chain of anchors. */
  private final int[][] chains;

  private final boolean[] inChain;
  private final boolean[] isTracked;

  /** For each slot, where a state's tuple has it, or {@link #NONE}. */
  private final int[] positions;

  /** Where the tuple has each chain's progress and the open sites, if there can be any. */
  private final int chainsAt;

  private final int openAt;
  private final int width;
  private final Tuples states;
  private final List<List<Site>> openSites = new ArrayList<>(List.of(List.of()));
  private final Map<List<Site>, Integer> openNumbers = new HashMap<>(Map.of(List.of(), 0));
  private final int remembered;

  /** For each state and each of the first symbols: the target plus 2, or 0 if it is unknown. */
  private int[] targets = new int[0];

  private transient Memory.@Nullable Lease memory;

  /**
   * The product that is exact for all of these rules.
   *
   * @param alphabet one more than the largest symbol
   */
  public static Product exact(List<Rule> rules, int alphabet) {
    return new Product(
        rules,
        slot -> !rules.get(slot).anchor(),
        slot -> !rules.get(slot).forbidden(),
        true,
        alphabet);
  }

  /** With {@code chained}, the tracked rules that are ordered must be met in their order. */
  public Product(
      List<Rule> list, IntPredicate spells, IntPredicate tracks, boolean chained, int alphabet) {
    rules = list.toArray(Rule[]::new);
    spelled = IntStream.range(0, rules.length).filter(spells).toArray();
    tracked = IntStream.range(0, rules.length).filter(tracks).toArray();
    automata = new Dfa[rules.length];
    inChain = new boolean[rules.length];
    isTracked = new boolean[rules.length];
    positions = new int[rules.length];
    int used = 0;
    boolean anchors = false;
    for (int slot = 0; slot < rules.length; slot++) {
      automata[slot] = spells.test(slot) ? new Dfa(rules[slot].pattern()) : null;
      isTracked[slot] = tracks.test(slot);
      inChain[slot] = chained && rules[slot].ordered() && isTracked[slot];
      positions[slot] = spells.test(slot) || (isTracked[slot] && !inChain[slot]) ? used++ : NONE;
      anchors |= rules[slot].anchor();
    }
    chains = new int[][] {chainOf(false), chainOf(true)};
    chainsAt = chains[0].length + chains[1].length > 0 ? used : NONE;
    used += chainsAt == NONE ? 0 : chains.length;
    openAt = anchors ? used++ : NONE;
    width = used;
    states = new Tuples(width);
    remembered = Math.min(alphabet, REMEMBERED_SYMBOLS);
  }

  private int[] chainOf(boolean anchors) {
    return Arrays.stream(tracked)
        .filter(slot -> inChain[slot] && rules[slot].anchor() == anchors)
        .toArray();
  }

  /** Charges the states to a lease from now on. It comes before any other call, on resuming too. */
  public Product chargedTo(Memory.Lease lease) {
    memory = lease;
    lease.hold(bytes(states.capacity()));
    if (states.size() == 0) {
      int[] start = new int[width];
      Arrays.stream(spelled).forEach(slot -> start[positions[slot]] = automaton(slot).initial());
      number(start);
    }
    return this;
  }

  /** It includes two numbers for each state's {@link Deadlines}. */
  private long bytes(long capacity) {
    return capacity * Integer.BYTES * (width + remembered + 4)
        + (long) OPEN_SITES_BYTES * openSites.size()
        + Arrays.stream(spelled).mapToLong(slot -> automaton(slot).bytes()).sum();
  }

  /** No state's number reaches this, until there are more states. */
  public int capacity() {
    return states.capacity();
  }

  public Rule rule(int slot) {
    return rules[slot];
  }

  /** The slots that are spelled. */
  public int[] spelled() {
    return spelled;
  }

  /** The slots that are tracked. */
  public int[] tracked() {
    return tracked;
  }

  public boolean inChain(int slot) {
    return inChain[slot];
  }

  /** The automaton of a spelled rule. */
  public Dfa automaton(int slot) {
    return Objects.requireNonNull(automata[slot]);
  }

  boolean spells(int slot) {
    return automata[slot] != null;
  }

  /** The state of a spelled rule's own automaton. The rule must not be {@link #past}. */
  public int partial(int state, int slot) {
    return states.get(state, positions[slot]);
  }

  /** Whether a rule is tracked, and has been met or given up. */
  public boolean past(int state, int slot) {
    return inChain[slot]
        ? slot < due(state, rules[slot].anchor())
        : positions[slot] != NONE && states.get(state, positions[slot]) == MET;
  }

  /** The next slot in the chain of anchors or of substrings, or the number of slots at its end. */
  public int due(int state, boolean anchors) {
    return chainsAt == NONE
        ? rules.length
        : link(anchors, states.get(state, chainsAt + (anchors ? 1 : 0)));
  }

  private int link(boolean anchors, int done) {
    int[] chain = chains[anchors ? 1 : 0];
    return done < chain.length ? chain[done] : rules.length;
  }

  /** The sites of which a path in this state has passed the first corner alone. */
  public List<Site> open(int state) {
    return openSites.get(openAt == NONE ? 0 : states.get(state, openAt));
  }

  /** The state after every spelled rule has read a symbol, or {@link #NONE}. */
  public int next(int state, int symbol) {
    int at = state * remembered + symbol;
    if (symbol < remembered && targets[at] != 0) {
      return targets[at] - 2;
    }
    Transition transition = from(state);
    int target = transition.read(symbol, spelled) ? transition.target() : NONE;
    if (symbol < remembered) {
      targets[at] = target + 2;
    }
    return target;
  }

  /**
   * The states that give up the optional rule that is next in a chain. A path must be offered them
   * whenever it enters a state, so one that has begun the rule needs none.
   */
  public int[] skips(int state) {
    return IntStream.of(due(state, false), due(state, true))
        .filter(slot -> slot < rules.length && rules[slot].optional() && !begun(state, slot))
        .map(slot -> from(state).meet(slot).target())
        .toArray();
  }

  private boolean begun(int state, int slot) {
    return spells(slot)
        ? partial(state, slot) != Dfa.IDLE && partial(state, slot) != automaton(slot).initial()
        : open(state).stream().anyMatch(site -> site.slot == slot);
  }

  public Transition from(int state) {
    return new Transition(states.copy(state));
  }

  private int number(int[] tuple) {
    if (states.size() == states.capacity()) {
      Memory.Lease lease = Objects.requireNonNull(memory);
      long capacity = Math.max(1, 2L * states.size());
      lease.hold(bytes(states.capacity()) + bytes(capacity));
      targets = Arrays.copyOf(targets, lease.arrayLength(capacity * remembered));
      states.grow(capacity, lease);
      lease.hold(bytes(capacity));
    }
    return states.number(tuple);
  }

  /** The way from one state to another, put together step by step. */
  public final class Transition {
    private final int[] tuple;
    private int[] met = {};

    private Transition(int[] tuple) {
      this.tuple = tuple;
    }

    /** The state that the steps so far lead to. */
    public int target() {
      return number(tuple);
    }

    /** The slots of the rules that they meet. An untracked rule can be met again and again. */
    public int[] met() {
      return met;
    }

    /** Lets some spelled rules read a symbol. Returns false if it completes a forbidden pattern. */
    public boolean read(int symbol, int[] slots) {
      int due = due(false);
      for (int slot : slots) {
        int at = positions[slot];
        if (inChain[slot] && slot != due) {
          tuple[at] = Dfa.IDLE;
        } else if (tuple[at] != MET) {
          tuple[at] = automaton(slot).next(tuple[at], symbol);
          if (automaton(slot).accepts(tuple[at]) && !occur(slot)) {
            return false;
          }
        }
      }
      return true;
    }

    /** Reads the end of the answer. Returns whether the answer may end here. */
    public boolean finish() {
      for (int slot : Arrays.stream(spelled).filter(this::wants).toArray()) {
        if (rules[slot].pattern().hasEdges()
            && automaton(slot).acceptsAtEnd(tuple[positions[slot]])
            && !occur(slot)) {
          return false;
        }
      }
      for (int slot : tracked) {
        boolean past = inChain[slot] ? slot < due(rules[slot].anchor()) : !wants(slot);
        if (!past && !rules[slot].optional()) {
          return false;
        }
      }
      return true;
    }

    private boolean occur(int slot) {
      meet(slot);
      return !rules[slot].forbidden();
    }

    /** Whether a rule counts if it occurs now. */
    public boolean wants(int slot) {
      return inChain[slot]
          ? slot == due(rules[slot].anchor())
          : positions[slot] == NONE || tuple[positions[slot]] != MET;
    }

    private int due(boolean anchors) {
      return chainsAt == NONE ? rules.length : link(anchors, tuple[chainsAt + (anchors ? 1 : 0)]);
    }

    /** Meets a rule that the state {@link #wants}. */
    public Transition meet(int slot) {
      met = Arrays.copyOf(met, met.length + 1);
      met[met.length - 1] = slot;
      if (inChain[slot]) {
        tuple[chainsAt + (rules[slot].anchor() ? 1 : 0)]++;
      }
      if (isTracked[slot] && positions[slot] != NONE) {
        tuple[positions[slot]] = inChain[slot] ? Dfa.IDLE : MET;
      }
      return this;
    }

    /** Forgets how far some spelled rules' patterns have come. */
    public Transition forget(IntPredicate slots) {
      for (int slot : spelled) {
        if (tuple[positions[slot]] != MET && slots.test(slot)) {
          tuple[positions[slot]] = Dfa.IDLE;
        }
      }
      return this;
    }

    /** Passes the first corner of a site. Returns false if the state has no use for it. */
    public boolean open(Site site) {
      List<Site> open = openSites.get(tuple[openAt]);
      int before = 0;
      while (before < open.size() && open.get(before).slot < site.slot) {
        before++;
      }
      if (!wants(site.slot) || (before < open.size() && open.get(before).slot == site.slot)) {
        return false;
      }
      List<Site> sites = new ArrayList<>(open);
      sites.add(before, site);
      setOpen(sites);
      return true;
    }

    /** Passes the second corner, which meets the anchor. Returns false if the site is not open. */
    public boolean close(Site site) {
      List<Site> sites = new ArrayList<>(openSites.get(tuple[openAt]));
      if (!sites.remove(site)) {
        return false;
      }
      setOpen(sites);
      meet(site.slot);
      return true;
    }

    private void setOpen(List<Site> sites) {
      Integer known = openNumbers.putIfAbsent(sites, openSites.size());
      tuple[openAt] = known == null ? openSites.size() : known;
      if (known == null) {
        openSites.add(sites);
      }
    }
  }
}

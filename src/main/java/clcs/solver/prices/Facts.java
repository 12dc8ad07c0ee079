package clcs.solver.prices;

import clcs.solver.pattern.Dfa;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a path must remember: how far each spelled pattern has come, which tracked rules are met,
 * which anchors are open, and how far each chain has come. A fact is 0 unless it is stated, so a
 * state stays small however many rules there are.
 */
final class Facts {
  // The keys of facts. Each slot has three, and the others are negative.
  private static final int NOTHING_READ = -1;
  private static final int SUBSTRINGS_DONE = -2;
  private static final int ANCHORS_DONE = -3;
  private static final int PARTIAL = 0;
  private static final int MET = 1;
  private static final int OPEN = 2;
  private static final int KEYS = 3;

  /** What all facts under some terms share. */
  static final class Context implements Serializable {
    private static final long serialVersionUID = 1L;
    final BitSet spelled = new BitSet();
    private final Terms terms;
    private final int[] substrings;
    private final int[] anchors;
    private final Map<Integer, Dfa> automata = new HashMap<>();

    Context(Terms terms) {
      this.terms = terms;
      substrings = terms.chain(false);
      anchors = terms.chain(true);
      for (int slot : terms.slots(terms::spelled)) {
        spelled.set(slot);
        automata.put(slot, new Dfa(terms.rule(slot).pattern()));
      }
    }

    long bytes() {
      long bytes = 0;
      for (Dfa automaton : automata.values()) {
        bytes += automaton.bytes();
      }
      return bytes;
    }
  }

  private final Context context;
  private final Terms terms;
  private final TreeMap<Integer, Integer> facts = new TreeMap<>();

  /** The rules met since this copy was made. */
  private final List<Integer> paid = new ArrayList<>();

  Facts(Context context, List<Integer> flat) {
    this.context = context;
    this.terms = context.terms;
    for (int at = 0; at < flat.size(); at += 2) {
      facts.put(flat.get(at), flat.get(at + 1));
    }
  }

  static Facts start(Context context) {
    boolean edges =
        context.spelled.stream().anyMatch(slot -> context.terms.rule(slot).pattern().hasEdges());
    return new Facts(context, edges ? List.of(NOTHING_READ, 1) : List.of());
  }

  /** Keys and values in turn. Equal facts give equal lists. */
  List<Integer> flat() {
    List<Integer> flat = new ArrayList<>(2 * facts.size());
    facts.forEach((key, value) -> flat.addAll(List.of(key, value)));
    return flat;
  }

  int[] paid() {
    int[] slots = new int[paid.size()];
    Arrays.setAll(slots, paid::get);
    return slots;
  }

  /** Forgets how far these patterns have come. */
  Facts forget(IntPredicate slots) {
    facts.keySet().removeIf(key -> key >= 0 && key % KEYS == PARTIAL && slots.test(key / KEYS));
    return this;
  }

  /** Reads one symbol of the answer. Returns false if that completes a forbidden pattern. */
  boolean read(int symbol, BitSet spelled) {
    boolean first = facts.remove(NOTHING_READ) != null;
    for (int slot : wantedOf(spelled)) {
      Dfa automaton = automaton(slot);
      int state = automaton.next(first ? automaton.initial() : partial(slot), symbol);
      if (automaton.accepts(state)) {
        if (terms.rule(slot).forbidden()) {
          return false;
        }
        meet(slot);
        state = terms.tracked.get(slot) ? Dfa.IDLE : state;
      }
      facts.put(KEYS * slot + PARTIAL, state);
      facts.remove(KEYS * slot + PARTIAL, Dfa.IDLE);
    }
    return true;
  }

  /** Reads the end of the answer. Returns whether it may end here. */
  boolean finish() {
    for (int slot : wantedOf(context.spelled)) {
      if (terms.rule(slot).pattern().hasEdges() && automaton(slot).acceptsAtEnd(partial(slot))) {
        if (terms.rule(slot).forbidden()) {
          return false;
        }
        meet(slot);
      }
    }
    return terms.tracked.stream().allMatch(slot -> terms.rule(slot).optional() || past(slot));
  }

  /** Passes the first corner of an anchor's site. Returns false if there is no use in that. */
  boolean open(int slot, int site) {
    return wanted(slot) && facts.putIfAbsent(KEYS * slot + OPEN, site + 1) == null;
  }

  Facts close(int slot) {
    facts.remove(KEYS * slot + OPEN);
    return meet(slot);
  }

  /** The sites that are open. */
  IntStream openings() {
    return facts.tailMap(0).entrySet().stream()
        .filter(fact -> fact.getKey() % KEYS == OPEN)
        .mapToInt(fact -> fact.getValue() - 1);
  }

  Facts meet(int slot) {
    paid.add(slot);
    if (terms.inChain(slot)) {
      facts.merge(terms.rule(slot).anchor() ? ANCHORS_DONE : SUBSTRINGS_DONE, 1, Integer::sum);
    } else if (terms.tracked.get(slot)) {
      facts.put(KEYS * slot + MET, 1);
    }
    return this;
  }

  /** Whether the path is in the middle of a rule. */
  boolean begun(int slot) {
    return !facts.subMap(KEYS * slot, KEYS * (slot + 1)).isEmpty();
  }

  /** Whether a rule counts if it occurs now. */
  boolean wanted(int slot) {
    return terms.inChain(slot) ? next(terms.rule(slot).anchor()) == slot : !past(slot);
  }

  /** The active rules, other than forbidden ones, that the path can still be paid for. */
  int[] unmet() {
    return terms.slots(slot -> !terms.rule(slot).forbidden() && !past(slot));
  }

  /** The slot that is next among the ordered anchors or substrings, or {@link States#NONE}. */
  int next(boolean anchors) {
    int[] chain = anchors ? context.anchors : context.substrings;
    int done = facts.getOrDefault(anchors ? ANCHORS_DONE : SUBSTRINGS_DONE, 0);
    return done < chain.length ? chain[done] : States.NONE;
  }

  /** Whether a tracked rule is met, or given up. */
  private boolean past(int slot) {
    if (!terms.inChain(slot)) {
      return facts.containsKey(KEYS * slot + MET);
    }
    int next = next(terms.rule(slot).anchor());
    return next == States.NONE || next > slot;
  }

  private int[] wantedOf(BitSet slots) {
    return slots.isEmpty() ? new int[0] : slots.stream().filter(this::wanted).toArray();
  }

  private int partial(int slot) {
    return facts.getOrDefault(KEYS * slot + PARTIAL, Dfa.IDLE);
  }

  private Dfa automaton(int slot) {
    return Objects.requireNonNull(context.automata.get(slot));
  }
}

package clcs.solver.prices;

import clcs.solver.engine.Claims;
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
import org.jspecify.annotations.Nullable;

/**
 * What a path must remember under some terms, and the moves between those states, built as far as
 * they are used. A state is a few facts, each 0 unless stated: how far a spelled pattern has come,
 * which tracked rules are met, which anchors are open, and how far each chain has come.
 */
final class States implements Serializable {
  static final int START = 0;
  static final int NONE = -1;

  private static final long serialVersionUID = 1L;
  private static final int STATE_BYTES = 300;
  private static final int FACT_BYTES = 48;
  private static final int MOVE_BYTES = 140;

  // The keys of facts. Each slot has three, and the others are negative.
  private static final int FRESH = -1;
  private static final int NEXT_SUBSTRING = -2;
  private static final int NEXT_ANCHOR = -3;
  private static final int PARTIAL = 0;
  private static final int MET = 1;
  private static final int OPEN = 2;
  private static final int KEYS = 3;

  /** An anchor's site, of which a path has passed the first corner. */
  record Opening(int slot, Claims.Claim claim) implements Serializable {}

  /**
   * The moves that spell a word: whole, and less each of its joints.
   *
   * @param rival a state that is at least as good as all that they lead to, or {@link #NONE}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Jump(@Nullable Move whole, Move[] heads, int rival) implements Serializable {}

  /** The patterns that are spelled in some rows, and what is known of the moves there. */
  static final class Zone implements Serializable {
    private static final long serialVersionUID = 1L;
    final BitSet spelled;
    private final Map<Long, Move> matches = new HashMap<>();
    private int[] projections = new int[0];

    private Zone(BitSet spelled) {
      this.spelled = spelled;
    }
  }

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final List<Integer> facts;
    @Nullable Jump[] jumps = new Jump[0];
    int @Nullable [] skips;
    int clean = NONE;

    State(List<Integer> facts) {
      this.facts = facts;
    }
  }

  private final Terms terms;
  private final BitSet allSpelled = new BitSet();
  private final int[][] chains;
  private final Map<Integer, Dfa> automata = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final Map<BitSet, Zone> zones = new HashMap<>();
  private final List<Opening> openings = new ArrayList<>();
  private final Map<Opening, Integer> openingNumbers = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private long bytes;

  /** The terms' prices and blocks may change afterwards, but nothing else. */
  States(Terms terms) {
    this.terms = terms;
    chains = new int[][] {terms.chain(false), terms.chain(true)};
    TreeMap<Integer, Integer> start = new TreeMap<>();
    for (int slot : terms.slots(terms::spelled)) {
      allSpelled.set(slot);
      automata.put(slot, new Dfa(terms.rule(slot).pattern()));
      if (terms.rule(slot).pattern().hasEdges()) {
        start.put(FRESH, 1);
      }
    }
    number(start);
  }

  long bytes() {
    long total = bytes;
    for (Dfa automaton : automata.values()) {
      total += automaton.bytes();
    }
    return total;
  }

  Move move(int id) {
    return moves.get(id);
  }

  Zone zone(BitSet spelled) {
    Zone zone = zones.get(spelled);
    if (zone == null) {
      zone = new Zone((BitSet) spelled.clone());
      zones.put(zone.spelled, zone);
    }
    return zone;
  }

  /** The state that forgets how far the patterns have come that the zone does not spell. */
  int within(Zone zone, int state) {
    if (state >= zone.projections.length) {
      bytes += 2L * Integer.BYTES * states.size() - Integer.BYTES * zone.projections.length;
      zone.projections = Arrays.copyOf(zone.projections, 2 * states.size());
    }
    if (zone.projections[state] == 0) {
      TreeMap<Integer, Integer> facts = facts(state);
      facts.keySet().removeIf(key -> isPartial(key) && !zone.spelled.get(key / KEYS));
      zone.projections[state] = number(facts) + 1;
    }
    return zone.projections[state] - 1;
  }

  /** The state with no forbidden pattern begun, which is at least as good. */
  int clean(int state) {
    State known = states.get(state);
    if (known.clean == NONE) {
      TreeMap<Integer, Integer> facts = facts(state);
      facts.keySet().removeIf(key -> isPartial(key) && terms.rule(key / KEYS).forbidden());
      known.clean = number(facts);
    }
    return known.clean;
  }

  private static boolean isPartial(int key) {
    return key >= 0 && key % KEYS == PARTIAL;
  }

  /** The move that matches one symbol, or null if that completes a forbidden pattern. */
  @Nullable Move match(Zone zone, int state, int symbol) {
    long key = (long) symbol << Integer.SIZE | (state * 0x9E3779B1L & 0xFFFFFFFFL);
    Move move = zone.matches.get(key);
    if (move == null && !zone.matches.containsKey(key)) {
      TreeMap<Integer, Integer> facts = facts(state);
      List<Integer> paid = new ArrayList<>();
      move =
          read(facts, symbol, zone.spelled, paid)
              ? add(facts, new int[] {symbol}, paid, null)
              : null;
      zone.matches.put(key, move);
      bytes += MOVE_BYTES;
    }
    return move;
  }

  Jump jump(int state, Words.Word word, int words) {
    State known = states.get(state);
    if (known.jumps.length == 0) {
      known.jumps = new Jump[words];
      bytes += (long) Integer.BYTES * words;
    }
    Jump jump = known.jumps[word.index];
    if (jump == null) {
      jump = newJump(facts(state), word);
      known.jumps[word.index] = jump;
    }
    return jump;
  }

  private static final Jump NO_JUMP = new Jump(null, new Move[0], NONE);

  private Jump newJump(TreeMap<Integer, Integer> facts, Words.Word word) {
    if (!wanted(facts, word.slot)) {
      return NO_JUMP;
    }
    List<Integer> paid = new ArrayList<>();
    for (int slot : word.meets) {
      if (wanted(facts, slot)) {
        meet(facts, slot, paid);
      }
    }
    Move[] heads = new Move[word.suffixes.length];
    for (int length = 0, joint = 0; length < word.symbols.length; length++) {
      if (joint < heads.length && length + word.suffixLengths[joint] == word.symbols.length) {
        heads[joint++] = add(facts, Arrays.copyOf(word.symbols, length), paid, null);
      }
      if (!read(facts, word.symbols[length], allSpelled, paid)) {
        return NO_JUMP;
      }
    }
    Move whole = add(facts, word.symbols, paid, null);
    int rival = clean(whole.target());
    for (Move head : heads) {
      boolean alike = clean(head.target()) == rival && head.paid().length == whole.paid().length;
      rival = alike ? rival : NONE;
    }
    return new Jump(whole, heads, rival);
  }

  /** The move past an anchor's first corner, or null if the state has no use for it. */
  @Nullable Move open(int state, Opening opening) {
    TreeMap<Integer, Integer> facts = facts(state);
    if (!wanted(facts, opening.slot) || facts.containsKey(KEYS * opening.slot + OPEN)) {
      return null;
    }
    if (openingNumbers.putIfAbsent(opening, openings.size()) == null) {
      openings.add(opening);
    }
    facts.put(KEYS * opening.slot + OPEN, openingNumbers.getOrDefault(opening, 0) + 1);
    return add(facts, new int[0], List.of(), null);
  }

  /** The move past the second corner, or null if the state has not passed the first. */
  @Nullable Move close(int state, Opening opening) {
    if (!openIn(state).contains(opening)) {
      return null;
    }
    TreeMap<Integer, Integer> facts = facts(state);
    facts.remove(KEYS * opening.slot + OPEN);
    List<Integer> paid = new ArrayList<>();
    meet(facts, opening.slot, paid);
    return add(facts, new int[0], paid, opening.claim);
  }

  List<Opening> openIn(int state) {
    List<Opening> open = new ArrayList<>();
    List<Integer> facts = states.get(state).facts;
    for (int at = 0; at < facts.size(); at += 2) {
      if (facts.get(at) >= 0 && facts.get(at) % KEYS == OPEN) {
        open.add(openings.get(facts.get(at + 1) - 1));
      }
    }
    return open;
  }

  /** The states that give up the optional rule that is next in a chain. */
  int[] skips(int state) {
    State known = states.get(state);
    if (known.skips == null) {
      List<Integer> skips = new ArrayList<>();
      for (int chain = 0; chain < chains.length; chain++) {
        TreeMap<Integer, Integer> facts = facts(state);
        int slot = next(facts, chain);
        if (slot != NONE
            && terms.rule(slot).optional()
            && facts.subMap(KEYS * slot, KEYS * (slot + 1)).isEmpty()) {
          facts.merge(NEXT_SUBSTRING - chain, 1, Integer::sum);
          skips.add(number(facts));
        }
      }
      known.skips = skips.stream().mapToInt(Integer::intValue).toArray();
    }
    return known.skips;
  }

  /**
   * The active rules, other than forbidden ones, that a path in this state can still be paid for.
   */
  int[] unmet(int state) {
    TreeMap<Integer, Integer> facts = facts(state);
    return terms.slots(slot -> !terms.rule(slot).forbidden() && !past(facts, slot));
  }

  /** Whether a rule is the next in its chain. */
  boolean awaits(int state, int slot) {
    return terms.inChain(slot) && wanted(facts(state), slot);
  }

  /** The move that ends the answer, or null if it may not end in this state. */
  @Nullable Move finish(int state) {
    TreeMap<Integer, Integer> facts = facts(state);
    List<Integer> paid = new ArrayList<>();
    for (int slot : wantedOf(facts, allSpelled)) {
      if (terms.rule(slot).pattern().hasEdges()
          && automaton(slot).acceptsAtEnd(facts.getOrDefault(KEYS * slot, Dfa.IDLE))) {
        if (terms.rule(slot).forbidden()) {
          return null;
        }
        meet(facts, slot, paid);
      }
    }
    boolean lacking =
        terms.tracked.stream().anyMatch(slot -> terms.rule(slot).mandatory() && !past(facts, slot));
    return lacking ? null : add(facts, new int[0], paid, null);
  }

  /** Reads one symbol of the answer. Returns false if that completes a forbidden pattern. */
  private boolean read(
      Map<Integer, Integer> facts, int symbol, BitSet spelled, List<Integer> paid) {
    boolean fresh = facts.remove(FRESH) != null;
    for (int slot : wantedOf(facts, spelled)) {
      Dfa automaton = automaton(slot);
      int from = fresh ? automaton.initial() : facts.getOrDefault(KEYS * slot, Dfa.IDLE);
      int to = automaton.next(from, symbol);
      if (automaton.accepts(to)) {
        if (terms.rule(slot).forbidden()) {
          return false;
        }
        meet(facts, slot, paid);
        to = terms.tracked.get(slot) ? Dfa.IDLE : to;
      }
      facts.put(KEYS * slot, to);
      facts.remove(KEYS * slot, Dfa.IDLE);
    }
    return true;
  }

  private int[] wantedOf(Map<Integer, Integer> facts, BitSet slots) {
    return slots.isEmpty()
        ? new int[0]
        : slots.stream().filter(slot -> wanted(facts, slot)).toArray();
  }

  private boolean wanted(Map<Integer, Integer> facts, int slot) {
    return terms.inChain(slot) ? next(facts, chainOf(slot)) == slot : !past(facts, slot);
  }

  /** Whether a tracked rule is met, or given up. */
  private boolean past(Map<Integer, Integer> facts, int slot) {
    if (!terms.inChain(slot)) {
      return facts.containsKey(KEYS * slot + MET);
    }
    int next = next(facts, chainOf(slot));
    return next == NONE || next > slot;
  }

  private void meet(Map<Integer, Integer> facts, int slot, List<Integer> paid) {
    paid.add(slot);
    if (terms.inChain(slot)) {
      facts.merge(NEXT_SUBSTRING - chainOf(slot), 1, Integer::sum);
    } else if (terms.tracked.get(slot)) {
      facts.put(KEYS * slot + MET, 1);
    }
  }

  private int chainOf(int slot) {
    return terms.rule(slot).anchor() ? NEXT_SUBSTRING - NEXT_ANCHOR : 0;
  }

  private int next(Map<Integer, Integer> facts, int chain) {
    int done = facts.getOrDefault(NEXT_SUBSTRING - chain, 0);
    return done < chains[chain].length ? chains[chain][done] : NONE;
  }

  private Dfa automaton(int slot) {
    return Objects.requireNonNull(automata.get(slot));
  }

  private Move add(
      TreeMap<Integer, Integer> facts,
      int[] symbols,
      List<Integer> paid,
      Claims.@Nullable Claim claim) {
    int[] slots = new int[paid.size()];
    Arrays.setAll(slots, paid::get);
    moves.add(new Move(moves.size(), number(facts), symbols, slots, claim));
    bytes += MOVE_BYTES + (long) Integer.BYTES * (symbols.length + slots.length);
    return moves.get(moves.size() - 1);
  }

  private TreeMap<Integer, Integer> facts(int state) {
    TreeMap<Integer, Integer> facts = new TreeMap<>();
    List<Integer> flat = states.get(state).facts;
    for (int at = 0; at < flat.size(); at += 2) {
      facts.put(flat.get(at), flat.get(at + 1));
    }
    return facts;
  }

  private int number(TreeMap<Integer, Integer> facts) {
    List<Integer> flat = new ArrayList<>(2 * facts.size());
    facts.forEach(
        (key, value) -> {
          flat.add(key);
          flat.add(value);
        });
    Integer known = numbers.putIfAbsent(flat, states.size());
    if (known != null) {
      return known;
    }
    states.add(new State(flat));
    bytes += STATE_BYTES + (long) FACT_BYTES * facts.size();
    return states.size() - 1;
  }
}

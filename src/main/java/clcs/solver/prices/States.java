package clcs.solver.prices;

import clcs.solver.engine.Claims;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Facts} that paths reach under some terms, numbered, and the moves between them. */
final class States implements Serializable {
  static final int START = 0;
  static final int NONE = -1;

  private static final long serialVersionUID = 1L;
  private static final int STATE_BYTES = 300;
  private static final int FACT_BYTES = 24;
  private static final int MOVE_BYTES = 140;
  private static final Jump NO_JUMP = new Jump(null, new Move[0], NONE);

  /** An anchor's site, of which a path has passed the first corner. */
  record Opening(int slot, Claims.Claim claim) implements Serializable {}

  /**
   * The moves that spell a word: whole, and less each of its joints.
   *
   * @param rival the state that they all lead to, or {@link #NONE}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Jump(@Nullable Move whole, Move[] heads, int rival) implements Serializable {}

  /** The patterns that are spelled in some rows, and what is known of the moves there. */
  static final class Zone implements Serializable {
    private static final long serialVersionUID = 1L;
    final BitSet spelled;
    private final Map<Long, Move> matches = new HashMap<>();
    private final Map<Long, Jump> jumps = new HashMap<>();
    private int[] projections = new int[0];

    private Zone(BitSet spelled) {
      this.spelled = spelled;
    }
  }

  private static final class State implements Serializable {
    private static final long serialVersionUID = 1L;
    final List<Integer> facts;
    final int nextAnchor;
    @Nullable Jump[] jumps = new Jump[0];
    int @Nullable [] skips;
    @Nullable List<Opening> open;

    int further = NONE;
    int clean = NONE;

    State(List<Integer> facts, int nextAnchor) {
      this.facts = facts;
      this.nextAnchor = nextAnchor;
    }
  }

  final Terms terms;
  private final Facts.Context context;

  /** The spelled rules: those that are forbidden, and the others. */
  private final int[] forbidden;

  private final BitSet required;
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
    context = new Facts.Context(terms);
    forbidden = terms.slots(slot -> terms.rule(slot).forbidden());
    required = (BitSet) context.spelled.clone();
    Arrays.stream(forbidden).forEach(required::clear);
    number(Facts.start(context));
  }

  long bytes() {
    return bytes + context.bytes();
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
      bytes += 2L * Integer.BYTES * states.size() - (long) Integer.BYTES * zone.projections.length;
      zone.projections = Arrays.copyOf(zone.projections, 2 * states.size());
    }
    if (zone.projections[state] == 0) {
      zone.projections[state] = number(facts(state).forget(slot -> !zone.spelled.get(slot))) + 1;
    }
    return zone.projections[state] - 1;
  }

  /** The state with no forbidden pattern begun, which is at least as good. */
  int clean(int state) {
    State known = states.get(state);
    if (known.clean == NONE) {
      known.clean = number(facts(state).forget(slot -> terms.rule(slot).forbidden()));
    }
    return known.clean;
  }

  /** The move that matches one symbol, or null if that completes a forbidden pattern. */
  @Nullable Move match(Zone zone, int state, int symbol) {
    long key = key(state, symbol);
    Move move = zone.matches.get(key);
    if (move == null && !zone.matches.containsKey(key)) {
      Facts facts = facts(state);
      move = facts.read(symbol, zone.spelled) ? add(facts, new int[] {symbol}, null) : null;
      zone.matches.put(key, move);
      bytes += MOVE_BYTES;
    }
    return move;
  }

  /**
   * The state's number is scrambled, so that keys do not collide when a hash folds their halves.
   */
  private static long key(int state, int other) {
    return (long) other << Integer.SIZE | (state * 0x9E3779B1L & 0xFFFFFFFFL);
  }

  /** The jump if no pattern were forbidden, which is at least as good as the real one. */
  Jump freeJump(int state, Words.Word word, int words) {
    State known = states.get(clean(state));
    if (known.jumps.length == 0) {
      known.jumps = new Jump[words];
      bytes += (long) Integer.BYTES * words;
    }
    Jump jump = known.jumps[word.index];
    if (jump == null) {
      jump = newJump(facts(clean(state)), word, required);
      known.jumps[word.index] = jump;
    }
    return jump;
  }

  /** The jump across some blocks, of whose forbidden patterns it must complete none. */
  Jump jump(int state, Words.Word word, int words, int firstBlock, int lastBlock) {
    if (forbidden.length == 0) {
      return freeJump(state, word, words);
    }
    BitSet spelled = (BitSet) required.clone();
    for (int slot : forbidden) {
      int block = terms.blocks[slot].nextSetBit(firstBlock);
      spelled.set(slot, block >= 0 && block <= lastBlock);
    }
    Zone zone = zone(spelled);
    Jump jump = zone.jumps.get(key(state, word.index));
    if (jump == null) {
      jump = newJump(facts(within(zone, state)), word, spelled);
      zone.jumps.put(key(state, word.index), jump);
    }
    return jump;
  }

  private Jump newJump(Facts facts, Words.Word word, BitSet spelled) {
    if (!facts.wanted(word.slot)) {
      return NO_JUMP;
    }
    Arrays.stream(word.meets).filter(facts::wanted).forEach(facts::meet);
    Move[] heads = new Move[word.suffixes.length];
    for (int length = 0, joint = 0; length < word.symbols.length; length++) {
      if (joint < heads.length && length + word.suffixLengths[joint] == word.symbols.length) {
        heads[joint++] = add(facts, Arrays.copyOf(word.symbols, length), null);
      }
      if (!facts.read(word.symbols[length], spelled)) {
        return NO_JUMP;
      }
    }
    Move whole = add(facts, word.symbols, null);
    int rival = whole.target();
    for (Move head : heads) {
      boolean alike = head.target() == rival && head.paid().length == whole.paid().length;
      rival = alike ? rival : NONE;
    }
    return new Jump(whole, heads, rival);
  }

  /** The move past an anchor's first corner, or null if the state has no use for it. */
  @Nullable Move open(int state, Opening opening) {
    if (terms.inChain(opening.slot) && states.get(state).nextAnchor != opening.slot) {
      return null;
    }
    if (openingNumbers.putIfAbsent(opening, openings.size()) == null) {
      openings.add(opening);
    }
    Facts facts = facts(state);
    return facts.open(opening.slot, openingNumbers.getOrDefault(opening, 0))
        ? add(facts, new int[0], null)
        : null;
  }

  /** The move past the second corner, or null if the state has not passed the first. */
  @Nullable Move close(int state, Opening opening) {
    return openIn(state).contains(opening)
        ? add(facts(state).close(opening.slot), new int[0], opening.claim)
        : null;
  }

  List<Opening> openIn(int state) {
    State known = states.get(state);
    if (known.open == null) {
      known.open = facts(state).openings().mapToObj(openings::get).toList();
    }
    return known.open;
  }

  /** The state that has met the next of a chain of jumps too, which is at least as good. */
  int further(int state) {
    State known = states.get(state);
    if (known.further == NONE) {
      Facts facts = facts(state);
      int slot = facts.next(false);
      boolean better = slot != NONE && terms.jumps(slot) && terms.rule(slot).mandatory();
      known.further = better ? number(facts.meet(slot)) : state;
    }
    return known.further;
  }

  /** The states that give up the optional rule that is next in a chain. */
  int[] skips(int state) {
    State known = states.get(state);
    if (known.skips == null) {
      known.skips =
          IntStream.of(facts(state).next(false), known.nextAnchor)
              .filter(
                  slot -> slot != NONE && terms.rule(slot).optional() && !facts(state).begun(slot))
              .map(slot -> number(facts(state).meet(slot)))
              .toArray();
    }
    return known.skips;
  }

  /** The move that ends the answer, or null if it may not end in this state. */
  @Nullable Move finish(int state) {
    Facts facts = facts(state);
    return facts.finish() ? add(facts, new int[0], null) : null;
  }

  /** A copy, which the caller may change. */
  Facts facts(int state) {
    return new Facts(context, states.get(state).facts);
  }

  private Move add(Facts facts, int[] symbols, Claims.@Nullable Claim claim) {
    Move move = new Move(moves.size(), number(facts), symbols, facts.paid(), claim);
    moves.add(move);
    bytes += MOVE_BYTES + (long) Integer.BYTES * (symbols.length + move.paid().length);
    return move;
  }

  private int number(Facts facts) {
    List<Integer> flat = facts.flat();
    Integer known = numbers.putIfAbsent(flat, states.size());
    if (known != null) {
      return known;
    }
    states.add(new State(flat, facts.next(true)));
    bytes += STATE_BYTES + (long) FACT_BYTES * flat.size();
    return states.size() - 1;
  }
}

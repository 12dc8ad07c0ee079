package clcs.solver.reference;

import clcs.solver.Constraint;
import clcs.solver.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The product of the automata of every constraint on the answer, which is all but the anchors.
 *
 * <p>In an ordered problem the required substrings take turns: each is looked for once the one
 * before has occurred. There is then one start state for each choice of optional ones to drop.
 */
final class Patterns {
  /** Where a symbol leads that completes a forbidden pattern. */
  static final int DEAD = -1;

  private static final int WAITING = -2;
  private static final int DROPPED = -3;

  /** The states below this number are the start states. */
  final int starts;

  /** The next state, by symbol and state. */
  final int[][] next;

  private final Problem problem;
  private final int[] indexes;
  private final List<Recognizer> recognizers = new ArrayList<>();
  private final List<List<Integer>> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  Patterns(Problem problem, Symbols symbols) {
    this.problem = problem;
    List<Constraint> all = problem.constraints();
    indexes = IntStream.range(0, all.size()).filter(at -> !all.get(at).anchored()).toArray();
    for (int part = 0; part < indexes.length; part++) {
      Constraint constraint = constraint(part);
      recognizers.add(new Recognizer(Word.of(constraint, symbols), constraint.kind().contiguous()));
    }
    addStarts(List.of(), true);
    starts = states.size();
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < states.size()) {
      List<Integer> state = states.get(rows.size());
      rows.add(IntStream.range(0, symbols.count()).map(symbol -> step(state, symbol)).toArray());
    }
    next = new int[symbols.count()][rows.size()];
    for (int state = 0; state < rows.size(); state++) {
      for (int symbol = 0; symbol < next.length; symbol++) {
        next[symbol][state] = rows.get(state)[symbol];
      }
    }
  }

  int count() {
    return states.size();
  }

  /** Whether an answer may end in this state. */
  boolean accepts(int state) {
    for (int part = 0; part < indexes.length; part++) {
      Constraint constraint = constraint(part);
      if (constraint.weight().isEmpty() && occurs(state, part) != constraint.kind().required()) {
        return false;
      }
    }
    return true;
  }

  /** The indexes of the constraints whose patterns an answer that ends in this state has. */
  IntStream met(int state) {
    return IntStream.range(0, indexes.length)
        .filter(part -> occurs(state, part))
        .map(part -> indexes[part]);
  }

  private boolean occurs(int state, int part) {
    int own = states.get(state).get(part);
    return own != WAITING && own != DROPPED && recognizers.get(part).occurs(own);
  }

  private void addStarts(List<Integer> chosen, boolean firstTurn) {
    int part = chosen.size();
    if (part == indexes.length) {
      number(chosen);
      return;
    }
    boolean turns = takesTurns(part);
    int start = turns && !firstTurn ? WAITING : recognizers.get(part).start(true);
    addStarts(with(chosen, start), firstTurn && !turns);
    if (turns && constraint(part).weight().isPresent()) {
      addStarts(with(chosen, DROPPED), firstTurn);
    }
  }

  private int step(List<Integer> state, int symbol) {
    List<Integer> after = new ArrayList<>(state.size());
    boolean turnIsFree = true;
    for (int part = 0; part < indexes.length; part++) {
      int own = state.get(part);
      if (own == WAITING) {
        own = turnIsFree ? recognizers.get(part).start(false) : WAITING;
      } else if (own != DROPPED) {
        own = recognizers.get(part).next(own, symbol);
      }
      if (own == Recognizer.FOUND && !constraint(part).kind().required()) {
        return DEAD;
      }
      turnIsFree &= !takesTurns(part) || own == Recognizer.FOUND || own == DROPPED;
      after.add(own);
    }
    return number(after);
  }

  private boolean takesTurns(int part) {
    return problem.ordered() && constraint(part).kind() == Constraint.Kind.INCLUDE_SUBSTRING;
  }

  private Constraint constraint(int part) {
    return problem.constraints().get(indexes[part]);
  }

  private int number(List<Integer> state) {
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    return states.size() - 1;
  }

  private static List<Integer> with(List<Integer> chosen, int last) {
    List<Integer> longer = new ArrayList<>(chosen);
    longer.add(last);
    return longer;
  }
}

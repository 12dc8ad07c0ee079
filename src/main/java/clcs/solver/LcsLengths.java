package clcs.solver;

import clcs.solver.corridor.Lanes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * The plain LCS lengths of one sequence with each of many others, with no set-up for each pair.
 *
 * <p>A pair takes time in proportion to the product of its lengths, under a microsecond for two
 * proteins if hundreds are asked for at once, and cannot be cancelled. Beyond some thousands of
 * symbols, {@link Solver#score} is the better choice. Any number of threads may use one instance.
 */
public final class LcsLengths {
  /** Enough Ys to fill vector loops, and few enough for their rows to stay in the first cache. */
  private static final int GROUP = 256;

  private static final int NOWHERE = -1;

  /** Tokens are numbered after the code points. */
  private final Map<String, Integer> tokens = new HashMap<>();

  private final List<Lanes> groups = new ArrayList<>();
  private final int count;

  /** Prepares these sequences. A token never equals a symbol of text. */
  public LcsLengths(List<? extends Sequence> ys) {
    count = ys.size();
    ToIntFunction<String> number =
        token ->
            tokens.computeIfAbsent(token, unseen -> Character.MAX_CODE_POINT + 1 + tokens.size());
    for (int first = 0; first < count; first += GROUP) {
      List<? extends Sequence> group = ys.subList(first, Math.min(count, first + GROUP));
      groups.add(new Lanes(group.stream().map(y -> symbols(y, number)).toList()));
    }
  }

  /**
   * The length of the LCS of {@code x} with each Y from index {@code from} to before {@code to}.
   */
  public int[] of(Sequence x, int from, int to) {
    Objects.checkFromToIndex(from, to, count);
    int[] symbols = symbols(x, token -> tokens.getOrDefault(token, NOWHERE));
    int[] lengths = new int[to - from];
    for (int next = from; next < to; ) {
      int[] group = groups.get(next / GROUP).lengths(symbols);
      int wanted = Math.min(to - next, GROUP - next % GROUP);
      System.arraycopy(group, next % GROUP, lengths, next - from, wanted);
      next += wanted;
    }
    return lengths;
  }

  private static int[] symbols(Sequence sequence, ToIntFunction<String> number) {
    return sequence instanceof Sequence.Text text
        ? text.value().codePoints().toArray()
        : ((Sequence.Tokens) sequence).values().stream().mapToInt(number).toArray();
  }
}

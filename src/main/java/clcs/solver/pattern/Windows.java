package clcs.solver.pattern;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the windows of strands in one input: the intervals that hold a strand's needed positions,
 * with gaps, and cannot shrink. None lies inside another, so their starts and ends rise together.
 *
 * <p>Each place that admits the first position gets a marker. For each further position, every
 * marker moves on to the next place that admits it, as an addition's carry runs through a gap. The
 * markers that are left are where windows end. The same from the other end gives their starts.
 */
public final class Windows {
  private static final int MOST_KEPT = 64;

  private final Pair pair;
  private final int[] text;
  private final int words;

  /** By position, a bit for each place that admits it: forwards, and backwards. */
  private final Map<Object, long[][]> places = new HashMap<>();

  /** {@code text} is one input of an unfenced pair. */
  public Windows(Pair pair, int[] text) {
    this.pair = pair;
    this.text = text;
    words = text.length / Long.SIZE + 1;
  }

  public long bytes() {
    return 2L * Long.BYTES * words * places.size();
  }

  public Spans of(Strand strand) {
    Strand core = strand.core();
    if (core.positions().isEmpty()) {
      return new Spans(new int[0], new int[0]);
    }
    int[] starts = ends(core, true);
    int[] rising = new int[starts.length];
    for (int at = 0; at < starts.length; at++) {
      rising[starts.length - 1 - at] = words * Long.SIZE - starts[at];
    }
    return new Spans(rising, ends(core, false));
  }

  private int[] ends(Strand strand, boolean backwards) {
    int length = strand.positions().size();
    int side = backwards ? 1 : 0;
    long[] markers = admitting(strand, backwards ? length - 1 : 0)[side].clone();
    for (int step = 1; step < length; step++) {
      move(markers, admitting(strand, backwards ? length - 1 - step : step)[side]);
    }
    int count = 0;
    for (long word : markers) {
      count += Long.bitCount(word);
    }
    int[] ends = new int[count];
    for (int word = 0, next = 0; word < words; word++) {
      for (long bits = markers[word]; bits != 0; bits &= bits - 1) {
        ends[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits) + 1;
      }
    }
    return ends;
  }

  private static void move(long[] markers, long[] admitting) {
    long shifted = 0;
    long carry = 0;
    for (int word = 0; word < markers.length; word++) {
      long next = markers[word] << 1 | shifted;
      long gaps = ~admitting[word];
      long seeds = next & gaps;
      long sum = gaps + seeds + carry;
      carry = (seeds | (gaps & ~sum)) >>> 63;
      shifted = markers[word] >>> 63;
      markers[word] = (sum | next) & ~gaps;
    }
  }

  private long[][] admitting(Strand strand, int position) {
    Object key = key(strand.positions().get(position));
    if (!places.containsKey(key)) {
      int first = position - position % (Long.SIZE - 1);
      int end = Math.min(strand.positions().size(), first + Long.SIZE - 1);
      mark(strand.positions().subList(first, end));
    }
    return Objects.requireNonNull(places.get(key));
  }

  private static Object key(Strand.Position position) {
    int[] symbols = position.symbols();
    return symbols.length == 1 && !position.negated()
        ? symbols[0]
        : List.of(IntBuffer.wrap(symbols), position.negated());
  }

  /** Reads the input once, for those of up to 63 positions that are new. */
  private void mark(List<Strand.Position> positions) {
    if (places.size() >= MOST_KEPT) {
      places.clear();
    }
    long[][] forwards = new long[Long.SIZE][];
    long fresh = 0;
    for (int bit = 1; bit <= positions.size(); bit++) {
      Object key = key(positions.get(bit - 1));
      if (!places.containsKey(key)) {
        forwards[bit] = new long[words];
        places.put(key, new long[][] {forwards[bit], new long[words]});
        fresh |= 1L << bit;
      }
    }
    var strand = new Strand(positions, Strand.Edge.FREE, Strand.Edge.FREE);
    Finder finder = new Finder(new Pattern(List.of(strand), false), pair);
    for (int at = 0; at < text.length; at++) {
      for (long bits = finder.mask(text[at])[0] & fresh; bits != 0; bits &= bits - 1) {
        forwards[Long.numberOfTrailingZeros(bits)][at >> 6] |= 1L << at;
      }
    }
    for (; fresh != 0; fresh &= fresh - 1) {
      long[][] both = admitting(strand, Long.numberOfTrailingZeros(fresh) - 1);
      for (int word = 0; word < words; word++) {
        both[1][words - 1 - word] = Long.reverse(both[0][word]);
      }
    }
  }
}

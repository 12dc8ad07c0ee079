package clcs.solver.pattern;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Finds a pattern in the inputs of an unfenced pair, unbroken or with gaps. */
public final class Finder {
  private static final int TABULATED_LETTERS = 128;
  private static final int CHUNK = 1 << 12;

  private final Pattern pattern;
  private final Pair pair;
  private final long[][] masks;

  public Finder(Pattern pattern, Pair pair) {
    this.pattern = pattern;
    this.pair = pair;
    masks = new long[Math.min(pair.alphabet(), TABULATED_LETTERS)][];
    for (int letter = 0; letter < masks.length; letter++) {
      masks[letter] = union(letter);
    }
  }

  long[] mask(int letter) {
    return letter < masks.length ? masks[letter] : union(letter);
  }

  private long[] union(int letter) {
    if (pair.plain()) {
      return pattern.mask(letter);
    }
    long[] union = new long[pattern.mask(0).length];
    for (int symbol : pair.symbols(letter)) {
      long[] mask = pattern.mask(symbol);
      Arrays.setAll(union, word -> union[word] | mask[word]);
    }
    return union;
  }

  private boolean admits(int bit, int letter) {
    return (mask(letter)[bit >> 6] >> bit & 1) != 0;
  }

  /**
   * The earliest end of the first strand from position {@code skip} on, with gaps, in {@code
   * text[from..]}; or -1.
   */
  public int earliestEnd(int skip, int[] text, int from) {
    Strand strand = pattern.strands().get(0);
    int at = from;
    for (int position = skip; position < pattern.longest(); position++) {
      if (strand.needs(position)) {
        while (at < text.length && !admits(position + 1, text[at])) {
          at++;
        }
        if (at++ >= text.length) {
          return -1;
        }
      }
    }
    return at;
  }

  /** For each bit, the latest start in {@code text[..end)} of the rest of its strand, or -1. */
  public int[] latestStarts(int[] text, int end) {
    int[] starts = new int[pattern.bits()];
    int bit = 0;
    for (Strand strand : pattern.strands()) {
      int at = end;
      for (int position = pattern.longest(); position > 0; position--) {
        starts[bit + position] = at;
        if (strand.needs(position - 1)) {
          do {
            at = Math.max(at - 1, -1);
          } while (at >= 0 && !admits(bit + position, text[at]));
        }
      }
      starts[bit] = at;
      bit += pattern.longest() + 1;
    }
    return starts;
  }

  /** The unbroken occurrences of a pattern of one strand: all, or at least {@code limit}. */
  Spans occurrences(int[] text, int limit, SiteFinder.Account account) {
    Finder backward = new Finder(pattern.reversed(), pair);
    int count = 0;
    LongStream.Builder found = LongStream.builder();
    long[] bits = pattern.start(true);
    for (int end = 1; end <= text.length && count < limit; end++) {
      pattern.step(bits, mask(text[end - 1]), true);
      if (pattern.accepts(bits, end == text.length)) {
        long[] back = backward.pattern.start(end == text.length);
        for (int start = end - 1; start >= 0 && Pattern.meet(back, back); start--) {
          backward.pattern.step(back, backward.mask(text[start]), false);
          if (backward.pattern.accepts(back, start == 0)) {
            account.keptBytes().accept(3L * Long.BYTES);
            count++;
            found.add((long) start << Integer.SIZE | end);
          }
          account.work().accept(4L * back.length);
        }
      }
      if (end % CHUNK == 0) {
        account.work().accept(2L * CHUNK * bits.length);
      }
    }
    long[] sorted = found.build().sorted().toArray();
    return new Spans(
        Arrays.stream(sorted).mapToInt(span -> (int) (span >> Integer.SIZE)).toArray(),
        Arrays.stream(sorted).mapToInt(span -> (int) span).toArray());
  }

  /** The start of the shortest occurrence in {@code symbols[from..end)} that ends there, or -1. */
  public static int startIn(Pattern pattern, int[] symbols, int from, int end) {
    Pattern backward = pattern.reversed();
    long[] bits = backward.start(end == symbols.length);
    for (int start = end - 1; start >= from; start--) {
      backward.step(bits, backward.mask(symbols[start]), false);
      if (backward.accepts(bits, start == 0)) {
        return start;
      }
    }
    return -1;
  }

  /** The offset of the first symbol that can begin the first strand. There must be one. */
  public static int firstStart(Pattern pattern, int[] symbols) {
    int at = 0;
    while ((pattern.mask(symbols[at])[0] & 2) == 0) {
      at++;
    }
    return at;
  }
}

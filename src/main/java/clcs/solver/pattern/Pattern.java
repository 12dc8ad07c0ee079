package clcs.solver.pattern;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Any pattern, as a bit-parallel automaton in the manner of Shift-And (Baeza-Yates and Gonnet).
 *
 * <p>Each strand has one bit for its start and one for each position. A set bit means that the text
 * so far ends with the strand up to there; for a subsequence, that it holds it. A literal, an IUPAC
 * string, a PROSITE pattern and a pair of strands differ only in their masks, so none is ever
 * expanded into its strings.
 */
public final class Pattern implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Symbols below this find their masks without a search. */
  private static final int INDEXED = 64;

  /** So many symbols of DNA are seldom part of a motif by chance. */
  private static final int SAMPLE = 6;

  /** The symbols that are read in full after a sample fits, lest samples that fit cost much. */
  private static final int STRETCH = 512;

  private final List<Strand> strands;
  private final boolean gapped;

  /** The symbols that some position names, sorted. */
  private final int[] named;

  /** The positions that admit each named symbol, and last those that admit any other. */
  private final long[][] masks;

  private final byte[] classes = new byte[INDEXED];

  /** The first word of the masks of those symbols. */
  private final long[] shortMasks = new long[INDEXED];

  private final long[] initial;
  private final long[] restart;
  private final long[] optional;
  private final long[] accepting;
  private final long[] acceptingAtEnd;
  private final boolean flexible;

  /** {@code gapped} makes it a subsequence. */
  public Pattern(List<Strand> strands, boolean gapped) {
    this.strands = new ArrayList<>(strands);
    this.gapped = gapped;
    named = namedSymbols(strands);
    int words = (bits() + Long.SIZE - 1) / Long.SIZE;
    masks = new long[named.length + 1][words];
    Arrays.fill(classes, (byte) Math.min(named.length, INDEXED));
    for (int index = 0; index < named.length && named[index] < INDEXED; index++) {
      classes[named[index]] = (byte) index;
    }
    initial = new long[words];
    restart = new long[words];
    optional = new long[words];
    accepting = new long[words];
    acceptingAtEnd = new long[words];
    int bit = 0;
    for (Strand strand : strands) {
      bit = add(strand, bit) + 1;
    }
    Arrays.setAll(shortMasks, symbol -> mask(symbol)[0]);
    flexible = meet(optional, optional);
    skipOptional(initial);
    skipOptional(restart);
  }

  private static int[] namedSymbols(List<Strand> strands) {
    int[] all = new int[16];
    int count = 0;
    for (Strand strand : strands) {
      for (Strand.Position position : strand.positions()) {
        for (int symbol : position.symbols()) {
          all = count == all.length ? Arrays.copyOf(all, 2 * count) : all;
          all[count++] = symbol;
        }
      }
    }
    Arrays.sort(all, 0, count);
    int distinct = 0;
    for (int at = 0; at < count; at++) {
      if (distinct == 0 || all[at] != all[distinct - 1]) {
        all[distinct++] = all[at];
      }
    }
    return Arrays.copyOf(all, distinct);
  }

  /** Returns the strand's last bit. */
  private int add(Strand strand, int startBit) {
    int bit = startBit;
    set(initial, bit, true);
    set(initial, bit + 1, strand.start() == Strand.Edge.EXCUSED);
    set(restart, bit, strand.start() != Strand.Edge.BOUND);
    for (Strand.Position position : strand.positions()) {
      set(optional, ++bit, position.optional());
      if (position.negated()) {
        for (int index = 0; index < masks.length; index++) {
          set(masks[index], bit, index == named.length || position.admits(named[index]));
        }
      } else {
        for (int symbol : position.symbols()) {
          set(masks[classOf(symbol)], bit, true);
        }
      }
    }
    set(accepting, bit, strand.end() != Strand.Edge.BOUND);
    set(acceptingAtEnd, bit, true);
    set(acceptingAtEnd, bit - 1, strand.end() == Strand.Edge.EXCUSED);
    return bit;
  }

  private static void set(long[] bits, int bit, boolean value) {
    if (value) {
      bits[bit >> 6] |= 1L << bit;
    }
  }

  public List<Strand> strands() {
    return strands;
  }

  /** The pattern of one strand alone. */
  public Pattern strand(int index) {
    return strands.size() == 1 ? this : new Pattern(List.of(strands.get(index)), gapped);
  }

  public Pattern reversed() {
    return new Pattern(strands.stream().map(Strand::reversed).toList(), gapped);
  }

  /** Whether it matters where the text starts or ends. */
  public boolean hasEdges() {
    return !Arrays.equals(initial, restart) || !Arrays.equals(accepting, acceptingAtEnd);
  }

  /** The most symbols in an occurrence. */
  public int longest() {
    return strands.get(0).positions().size();
  }

  public long bytes() {
    return (masks.length + 5L) * (16 + Long.BYTES * initial.length) + 8L * bits() + 800;
  }

  int bits() {
    return strands.size() * (longest() + 1);
  }

  int classes() {
    return masks.length;
  }

  /** Symbols of one class act alike. */
  int classOf(int symbol) {
    if (symbol < INDEXED && classes[symbol] < INDEXED) {
      return classes[symbol];
    }
    int found = Arrays.binarySearch(named, symbol);
    return found < 0 ? named.length : found;
  }

  long[] mask(int symbol) {
    return masks[classOf(symbol)];
  }

  /** The bits before any symbol, at the start of the text or further on. */
  long[] start(boolean atEdge) {
    return (atEdge ? initial : restart).clone();
  }

  /** Reads one symbol. With {@code anew}, an occurrence may begin after it too. */
  void step(long[] bits, long[] mask, boolean anew) {
    long carry = 0;
    for (int word = 0; word < bits.length; word++) {
      long before = bits[word];
      bits[word] =
          ((before << 1 | carry) & mask[word]) | (anew ? restart[word] : 0) | (gapped ? before : 0);
      carry = before >>> 63;
    }
    if (flexible) {
      skipOptional(bits);
    }
  }

  /** A set bit spreads up the run of optional positions after it, as an addition's carry does. */
  private void skipOptional(long[] bits) {
    long shifted = 0;
    long carry = 0;
    for (int word = 0; word < bits.length; word++) {
      long runs = optional[word];
      long seeds = (bits[word] << 1 | shifted) & runs;
      long sum = runs + seeds + carry;
      carry = (seeds | (runs & ~sum)) >>> 63;
      shifted = bits[word] >>> 63;
      bits[word] |= (~sum | seeds) & runs;
    }
  }

  boolean accepts(long[] bits, boolean atEnd) {
    return meet(bits, atEnd ? acceptingAtEnd : accepting);
  }

  static boolean meet(long[] first, long[] second) {
    long common = 0;
    for (int word = 0; word < first.length; word++) {
      common |= first[word] & second[word];
    }
    return common != 0;
  }

  /** The offset after the first occurrence that starts at or after {@code from}, or -1. */
  public int endIn(int[] text, int from) {
    long[] bits = start(from == 0);
    int at = from;
    if (bits.length == 1 && !flexible) {
      long state = bits[0];
      long kept = gapped ? -1 : 0;
      boolean samples = !gapped && longest() >= 2 * SAMPLE && !hasEdges();
      for (long anew = restart[0], goal = accepting[0]; at < text.length && (state & goal) == 0; ) {
        int next = samples ? firstPossibleStart(text, Math.max(from, at - longest() + 1)) : at;
        if (next > at) {
          at = next;
          state = anew;
        }
        for (int end = at + Math.min(STRETCH, text.length - at);
            at < end && (state & goal) == 0; ) {
          state = (state << 1 & shortMask(text[at++])) | anew | (state & kept);
        }
      }
      bits[0] = state;
    }
    while (at < text.length && !accepts(bits, false)) {
      step(bits, mask(text[at++]), true);
    }
    return accepts(bits, at == text.length) ? at : -1;
  }

  /**
   * No occurrence of a pattern of fixed length starts from {@code from} until the result. Each
   * would hold one of the evenly spaced samples whole, and none of those is part of the pattern.
   */
  private int firstPossibleStart(int[] text, int from) {
    int stride = longest() - SAMPLE + 1;
    int start = from;
    for (; start <= text.length - longest(); start += stride) {
      long fits = -1;
      for (int at = 0; at < SAMPLE; at++) {
        fits = fits << 1 & shortMask(text[start + stride - 1 + at]);
      }
      if (fits != 0) {
        break;
      }
    }
    return start;
  }

  private long shortMask(int symbol) {
    return symbol < INDEXED ? shortMasks[symbol] : mask(symbol)[0];
  }
}

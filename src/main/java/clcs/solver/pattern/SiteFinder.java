package clcs.solver.pattern;

import clcs.solver.model.Pair;
import clcs.solver.model.Spans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unbroken sites of patterns in one input, exactly or with mismatches. A {@link Sieve}
 * rules out nearly every start, and the rest are compared symbol by symbol. One finder serves a
 * whole panel, on one thread.
 */
public final class SiteFinder {
  /** Who is told of the work, in nanoseconds roughly, and of the bytes about to be allocated. */
  public record Account(LongConsumer work, LongConsumer scratchBytes, LongConsumer keptBytes) {
    /** For a search that nothing may stop. */
    public static final Account NONE = new Account(work -> {}, bytes -> {}, bytes -> {});
  }

  /** In a larger alphabet, every plane has some letter that a negated position admits. */
  private static final int MOST_LETTERS_TRIED = 256;

  private static final Spans NO_SPANS = new Spans(new int[0], new int[0]);

  private final Pair pair;
  private final int[] text;
  private final int longest;
  private final Account account;
  private final Sieve sieve;
  private @Nullable Planes planes;

  /**
   * {@code text} is an input of the unfenced pair, and no pattern is longer than {@code longest}.
   */
  public SiteFinder(Pair pair, int[] text, int longest, Account account) {
    this.pair = pair;
    this.text = text;
    this.longest = Math.min(longest, text.length);
    this.account = account;
    sieve = new Sieve(text.length / Long.SIZE + 1);
  }

  /** Every site with at most so many mismatches. Only a strand of fixed length may have any. */
  public Spans sites(Strand strand, int mismatches) {
    return sites(strand, mismatches, Integer.MAX_VALUE);
  }

  /** Whether the strand has an exact site. */
  public boolean has(Strand strand) {
    return sites(strand, 0, 1).count() > 0;
  }

  private Spans sites(Strand strand, int mismatches, int limit) {
    return strand.fixed()
        ? new Scan(strand, mismatches, /* fewest= */ false, limit).run()
        : new Finder(new Pattern(List.of(strand), false), pair).occurrences(text, limit, account);
  }

  /**
   * For each strand of a fixed length, up to {@code limit} of its sites that have its fewest
   * mismatches. It has none if that is more than {@code most}, or than an earlier strand has.
   */
  public List<Spans> closest(List<Strand> strands, int most, int limit) {
    List<Spans> closest = new ArrayList<>();
    int fewest = most;
    for (Strand strand : strands) {
      Scan scan = new Scan(strand, fewest, /* fewest= */ true, limit);
      closest.add(scan.run());
      fewest = scan.most;
    }
    return closest;
  }

  /** Whether a position of a strand fails when the strand starts here. */
  public boolean fails(Strand strand, int start, int position) {
    return !admits(strand.positions().get(position), text[start + position]);
  }

  /** The positions that fail when the strand starts here. Counting ends after {@code most + 1}. */
  public int mismatches(Strand strand, int start, int most) {
    int failed = 0;
    for (int position = 0; position < strand.positions().size() && failed <= most; position++) {
      failed += fails(strand, start, position) ? 1 : 0;
    }
    return failed;
  }

  private boolean admits(Strand.Position position, int letter) {
    if (pair.plain()) {
      return position.admits(letter);
    }
    for (int symbol : pair.symbols(letter)) {
      if (position.admits(symbol)) {
        return true;
      }
    }
    return false;
  }

  /** The planes that have a letter which the position admits, or more. */
  private int planesOf(Strand.Position position) {
    int set = 0;
    if (pair.plain() && !position.negated()) {
      for (int symbol : position.symbols()) {
        set |= 1 << symbol;
      }
    } else if (position.negated() && pair.alphabet() > MOST_LETTERS_TRIED) {
      set = -1;
    } else {
      for (int letter = 0; letter < pair.alphabet(); letter++) {
        set |= admits(position, letter) ? 1 << letter : 0;
      }
    }
    return set;
  }

  private Planes planes() {
    if (planes == null) {
      planes = new Planes(text, longest, account.scratchBytes());
      account.work().accept(2L * text.length);
    }
    return planes;
  }

  /** One pass over the text, for one strand of a fixed length. */
  private final class Scan {
    private final Strand strand;
    private final int length;

    /** Whether a site with fewer mismatches replaces those found before it. */
    private final boolean fewest;

    private final int limit;
    private int most;
    private int[] starts = new int[0];
    private int count;

    Scan(Strand strand, int most, boolean fewest, int limit) {
      this.strand = strand;
      this.length = strand.positions().size();
      this.most = most;
      this.fewest = fewest;
      this.limit = limit;
    }

    Spans run() {
      if (strand.start() == Strand.Edge.BOUND) {
        offer(0);
      } else if (strand.end() == Strand.Edge.BOUND) {
        offer(text.length - length);
      } else if (length <= text.length) {
        sift(planes());
      }
      if (count == 0) {
        return NO_SPANS;
      }
      account.keptBytes().accept(2L * Integer.BYTES * count);
      Spans spans = new Spans(Arrays.copyOf(starts, count), new int[count]);
      Arrays.sort(spans.starts());
      for (int span = 0; span < count; span++) {
        spans.ends()[span] = spans.starts()[span] + length;
      }
      return spans;
    }

    private void sift(Planes planes) {
      long[] @Nullable [] failures = new long[length][];
      for (int position = 0; position < length; position++) {
        failures[position] = planes.of(planesOf(strand.positions().get(position)));
      }
      int stride = planes.stride();
      for (int from = 0; from < stride && wanted(); from += Sieve.BLOCK) {
        int words = Math.min(Sieve.BLOCK, stride - from);
        account.work().accept((long) words * sieve.sift(failures, from, words, most));
        for (int word = sieve.next(0, words);
            word < words && wanted();
            word = sieve.next(word + 1, words)) {
          for (long rest = sieve.starts(word); rest != 0; rest &= rest - 1) {
            offer(Long.numberOfTrailingZeros(rest) * stride + from + word);
          }
        }
      }
    }

    /** Whether another site could change the outcome. */
    private boolean wanted() {
      return fewest || count < limit;
    }

    private void offer(int start) {
      int room = text.length - start - length;
      if (start < 0 || room < 0 || (room > 0 && strand.end() == Strand.Edge.BOUND)) {
        return;
      }
      int failed = mismatches(strand, start, most);
      account.work().accept(4L * length);
      if (fewest && failed < most) {
        most = failed;
        count = 0;
      }
      if (failed <= most && count < limit) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count + 4);
        starts[count++] = start;
      }
    }
  }
}

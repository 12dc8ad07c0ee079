package clcs.solver;

import java.util.List;
import java.util.Optional;

/**
 * Where an anchor lies in the inputs, and why the answer keeps or drops it.
 *
 * <p>A kept anchor has the sites that the answer aligns. A dropped one has, in each input, the site
 * with the fewest mismatches: up to a quarter of its length, or as many as it allows if that is
 * more. Of equal sites it has those nearest the alignment.
 *
 * @param reverseStrand whether the sites hold the pattern's reverse complement. With {@link
 *     Status#OPPOSITE_STRANDS} that is said of X's site, and Y's is on the other strand.
 * @param inX absent if X has no such site
 */
public record AnchorReport(
    int constraintIndex,
    Status status,
    boolean reverseStrand,
    Optional<Site> inX,
    Optional<Site> inY) {
  /** Whether the answer aligns the anchor, and if not, why. */
  public enum Status {
    /** The answer aligns the two sites. */
    KEPT("kept"),
    /** Neither input has anything like the pattern. */
    NO_SITE("no site in X or Y"),
    /** X has nothing like the pattern. */
    NO_SITE_IN_X("no site in X"),
    /** Y has nothing like the pattern. */
    NO_SITE_IN_Y("no site in Y"),
    /** The best site is on one strand in X, and on the other in Y. Either may have mismatches. */
    OPPOSITE_STRANDS("on opposite strands in X and Y"),
    /** The best site in X or in Y has more mismatches than the anchor allows. */
    TOO_MANY_MISMATCHES("too many mismatches"),
    /** No alignment has both this anchor and all of the kept ones. */
    CROSSES_ANCHOR("crosses another anchor"),
    /** In an ordered problem, it does not lie between the kept anchors before and after it. */
    OUT_OF_ORDER("out of order with another anchor"),
    /** Aligning it would not raise the score, its weight included. */
    COSTS_MORE_THAN_WEIGHT("costs more than its weight"),
    /** It has sites that the kept anchors allow, but the solve stopped before it had a proof. */
    UNDECIDED("undecided when the solve stopped");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    /** The reason in a few words, such as "no site in Y". */
    public String words() {
      return words;
    }
  }

  /**
   * An interval of one input. Offsets count from 0, and the end is exclusive.
   *
   * @param mismatches in the order of their places in the pattern
   */
  public record Site(int start, int end, List<Mismatch> mismatches) {
    /** Copies the list. */
    public Site {
      mismatches = List.copyOf(mismatches);
    }
  }

  /**
   * One position of a pattern that its site fails.
   *
   * @param position the place in the pattern as it was written, from 0
   * @param offset the place in the input, from 0
   * @param expected the pattern's symbol or code, or a PROSITE element such as {@code [ST]}
   * @param found the input's symbol; on the reverse strand, its complement
   * @param fromThreePrimeEnd how many positions of the pattern follow it: 0 for a primer's last
   *     base
   */
  public record Mismatch(
      int position, int offset, String expected, String found, int fromThreePrimeEnd) {}

  /** Whether the answer aligns the anchor. */
  public boolean kept() {
    return status == Status.KEPT;
  }
}

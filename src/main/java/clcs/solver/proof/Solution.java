package clcs.solver.proof;

import clcs.solver.corridor.Band;
import clcs.solver.model.Box;
import java.util.List;

/**
 * What a sweep of a band found: its best paid path.
 *
 * @param steps those of the path, last first; or none, if the band has no path
 * @param bound the path's pay plus the offset, in {@link Multipliers#UNIT units}
 * @param narrowed whether states were dropped to keep to a width, so that a path may be paid more
 * @param work what the sweep cost, in nanoseconds roughly, and the same on every machine
 */
public record Solution(
    Lagrangian lagrangian, Band band, List<Step> steps, long bound, boolean narrowed, long work) {
  /** The bound where a path collected prices so often that its pay is not known. */
  public static final long UNBOUNDED = Long.MAX_VALUE / 2;

  /** A move across a box, and whether plain steps lead on from there to the next. */
  public record Step(Move move, Box box, boolean plainAfter) {}

  public boolean found() {
    return !steps.isEmpty();
  }

  /** The highest score that the bound allows, or -1 if there is no path. */
  public int score() {
    return found() ? score(bound) : -1;
  }

  /** Scores are whole numbers, so a bound in units is rounded down. */
  public static int score(long bound) {
    return (int) Math.max(-1, Math.min(Integer.MAX_VALUE, Math.floorDiv(bound, Multipliers.UNIT)));
  }
}

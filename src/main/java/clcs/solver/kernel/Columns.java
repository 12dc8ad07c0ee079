package clcs.solver.kernel;

/** A stretch of Y as one bit for each letter, with the room that a kernel needs to sweep it. */
public final class Columns {
  /** Column j is at {@code j - origin}. The last {@link Kernel#OVERRUN} may hold anything. */
  public final long[] bits;

  public int origin;

  /** The bits of the letters that match the row's. */
  public long matching;

  final long[] scratch;

  public Columns(int length) {
    bits = new long[length];
    scratch = new long[length + Kernel.OVERRUN];
  }
}

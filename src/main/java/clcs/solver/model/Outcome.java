package clcs.solver.model;

/** What one engine learned from one corridor, whose threshold is T. */
public sealed interface Outcome {
  /** No answer is longer than this one. */
  record Solved(Path path) implements Outcome {}

  /**
   * Every answer is shorter than T.
   *
   * @param reached the length of an answer that the engine did see, or -1
   * @param guess a length that the answer is unlikely to exceed, which proves nothing
   * @param work what the pass cost, in units that compare with the same engine's other passes
   */
  record FellShort(int reached, int guess, long work) implements Outcome {}

  /** The problem does not suit this engine. */
  record Declined() implements Outcome {}
}

package clcs.solver;

import java.util.Optional;

/**
 * Where a long solve keeps its state, so that another can continue it to the same witness. The
 * solver calls these methods on the thread that called it.
 */
public interface Checkpoints {
  /**
   * The state last saved, asked for once at the start. A state that is damaged, of an unknown
   * version or from another problem is ignored, and the solve starts afresh.
   */
  Optional<byte[]> load();

  /** Whether to save now. It is asked many times a second, wherever the solver is able to save. */
  boolean due();

  /** Takes the solver's state. The solve waits until this returns. */
  void save(byte[] state);
}

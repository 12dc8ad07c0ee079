package clcs.solver.proof;

import java.io.Serializable;

/**
 * What a path is paid under a relaxation and its multipliers: a unit for each symbol, the weight w
 * of each tracked rule that it meets, and the price λ of a priced rule each time that it meets one.
 *
 * <p>A real answer is such a path, and can collect each price once. For a rule that it meets it
 * scores w, which is λ + (w - λ). For one that it does not meet it scores 0, which is at most w -
 * λ. So, whatever the multipliers,
 *
 * <pre>score &lt;= the pay of the best paid path + the sum of (w - λ) over the untracked rules
 * </pre>
 *
 * A mandatory rule has w = 0 and is always met, and an inactive one has λ = 0.
 */
public record Lagrangian(Relaxation relaxation, Multipliers multipliers) implements Serializable {
  /** What a path is paid for meeting an active rule. */
  public long reward(int slot) {
    return relaxation.tracked(slot)
        ? Multipliers.worth(relaxation.rule(slot))
        : multipliers.get(slot);
  }

  long reward(int[] slots) {
    long reward = 0;
    for (int slot : slots) {
      reward += reward(slot);
    }
    return reward;
  }

  /** The sum in the inequality. */
  long offset() {
    long offset = 0;
    for (int slot = 0; slot < relaxation.size(); slot++) {
      if (!relaxation.tracked(slot)) {
        long price = relaxation.priced(slot) ? multipliers.get(slot) : 0;
        offset += Multipliers.worth(relaxation.rule(slot)) - price;
      }
    }
    return offset;
  }
}

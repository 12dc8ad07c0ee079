package clcs.solver.engine;

import clcs.solver.model.Path;
import clcs.solver.pattern.Rule;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * A path, judged by all the rules.
 *
 * @param broken the indexes of the rules that it does not meet, the optional ones included
 * @param score the path's and the weights of the rules that it meets, or {@link Path#noScore} if it
 *     is not valid
 */
public record Answer(Path path, Claims claims, BitSet broken, int score) implements Serializable {
  public boolean valid() {
    return score > path.noScore();
  }

  /** The score if only some rules counted, and the others, worth {@code bonus}, were all met. */
  public int scoreUnder(List<Rule> rules, int bonus) {
    int total = path.score() + bonus;
    for (Rule rule : rules) {
      if (!broken.get(rule.index())) {
        total += rule.weight();
      } else if (!rule.optional()) {
        return path.noScore();
      }
    }
    return total;
  }
}

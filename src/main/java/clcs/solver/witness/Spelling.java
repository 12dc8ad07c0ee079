package clcs.solver.witness;

import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import org.jspecify.annotations.Nullable;

/** The symbols of an answer, and which letters of the inputs can stand for them. */
final class Spelling {
  final int[] x;
  final int[] y;
  private final Pair pair;

  /** Null where a match spells its own letter, which spares a copy of the answer. */
  private final int @Nullable [] symbols;

  Spelling(Pair pair, Path path) {
    this.pair = pair;
    x = pair.x();
    y = pair.y();
    symbols = pair.plain() ? null : path.spell(pair);
  }

  /** The answer's symbol at an offset, which some witness has in this row. */
  int symbol(int offset, int row) {
    return symbols == null ? x[row] : symbols[offset];
  }

  boolean holds(int letter, int symbol) {
    return symbols == null ? letter == symbol : pair.holds(letter, symbol);
  }
}

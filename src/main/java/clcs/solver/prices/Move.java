package clcs.solver.prices;

import clcs.solver.engine.Claims;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A step of a path other than a plain one.
 *
 * @param id its place among the moves of its {@link States}
 * @param target the state that it leads to
 * @param symbols what it adds to the answer
 * @param paid the slots of the rules that it meets
 * @param claim the site of the anchor that it completes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Move(int id, int target, int[] symbols, int[] paid, Claims.@Nullable Claim claim)
    implements Serializable {}

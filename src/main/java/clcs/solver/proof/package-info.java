/**
 * The bounds of the method "prices", by Lagrangian relaxation. Internal to the solver.
 *
 * <p>Start at {@link clcs.solver.proof.Proof}. Its bounds hold for any relaxation and any
 * multipliers, so whoever doubts one need not read the package {@code prices}, which chooses those.
 * {@code Traceback} can be skipped too: it only tells which path had a value.
 */
@NullMarked
package clcs.solver.proof;

import org.jspecify.annotations.NullMarked;

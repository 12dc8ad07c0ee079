/** Alignment with scores and affine gaps, under any rules. Internal to the solver. */
@NullMarked
package clcs.solver.scored;

import org.jspecify.annotations.NullMarked;

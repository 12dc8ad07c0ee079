/** The choice among the witnesses of one answer. Internal to the solver. */
@NullMarked
package clcs.solver.witness;

import org.jspecify.annotations.NullMarked;

/**
 * Any mix of constraints: a sparse DP over the live states of their product automaton. Internal to
 * the solver.
 */
@NullMarked
package clcs.solver.automaton;

import org.jspecify.annotations.NullMarked;

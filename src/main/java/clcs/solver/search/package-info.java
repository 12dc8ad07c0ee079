/**
 * The automatic method: which constraints to enforce, in which corridor, with which engine.
 * Internal to the solver.
 */
@NullMarked
package clcs.solver.search;

import org.jspecify.annotations.NullMarked;

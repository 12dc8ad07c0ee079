/** What can be told from the rules before any search. Internal to the solver. */
@NullMarked
package clcs.solver.presolve;

import org.jspecify.annotations.NullMarked;

/** A problem with its symbols numbered, and a path through its grid. Internal to the solver. */
@NullMarked
package clcs.solver.model;

import org.jspecify.annotations.NullMarked;

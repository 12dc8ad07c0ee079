/**
 * What the search and its engines share: the task, and the best answer so far. Internal to the
 * solver.
 */
@NullMarked
package clcs.solver.engine;

import org.jspecify.annotations.NullMarked;

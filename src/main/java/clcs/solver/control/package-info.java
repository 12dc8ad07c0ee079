/**
 * What every engine shares while it runs: progress, limits, checkpoints and threads. Internal to
 * the solver.
 */
@NullMarked
package clcs.solver.control;

import org.jspecify.annotations.NullMarked;

/**
 * Bit-parallel plain LCS, and the corridor of cells that a long answer can use. Internal to the
 * solver.
 */
@NullMarked
package clcs.solver.corridor;

import org.jspecify.annotations.NullMarked;

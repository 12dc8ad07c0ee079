/**
 * Required substrings: one plain LCS table for each set of patterns placed so far. Internal to the
 * solver.
 */
@NullMarked
package clcs.solver.layers;

import org.jspecify.annotations.NullMarked;

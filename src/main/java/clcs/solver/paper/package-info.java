/**
 * The published Aho-Corasick DP, kept apart from the fast engines as their reference. Internal to
 * the solver.
 */
@NullMarked
package clcs.solver.paper;

import org.jspecify.annotations.NullMarked;

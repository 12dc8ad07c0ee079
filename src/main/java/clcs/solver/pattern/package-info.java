/**
 * One model of a pattern, whatever its syntax, and the rules that are made of patterns. Internal to
 * the solver.
 */
@NullMarked
package clcs.solver.pattern;

import org.jspecify.annotations.NullMarked;

/**
 * Exact longest common subsequences under constraints, on the JDK alone. Start at {@link
 * clcs.solver.Solver}.
 *
 * <p>This package is the whole public API. Its sub-packages are internal and change freely.
 */
@NullMarked
package clcs.solver;

import org.jspecify.annotations.NullMarked;

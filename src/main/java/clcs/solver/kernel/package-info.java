/** The two innermost loops, on the Vector API and as scalar twins. Internal to the solver. */
@NullMarked
package clcs.solver.kernel;

import org.jspecify.annotations.NullMarked;

/** The bit-parallel step, on the Vector API and as a scalar twin. Internal to the solver. */
@NullMarked
package clcs.solver.kernel;

import org.jspecify.annotations.NullMarked;

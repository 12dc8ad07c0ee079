/** Many substrings and anchors: each is paid for only where it acts. Internal to the solver. */
@NullMarked
package clcs.solver.prices;

import org.jspecify.annotations.NullMarked;

/** Claims jobs, solves them under a lease, and records how they ended. */
@NullMarked
package clcs.worker;

import org.jspecify.annotations.NullMarked;

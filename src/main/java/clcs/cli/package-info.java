/** The {@code clcs} command. Results go to standard output, and all else to standard error. */
@NullMarked
package clcs.cli;

import org.jspecify.annotations.NullMarked;

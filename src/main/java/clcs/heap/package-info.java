/** How the requests and the jobs of one process share its heap. */
@NullMarked
package clcs.heap;

import org.jspecify.annotations.NullMarked;

/** The operations on jobs, who may call them, and their gRPC face. */
@NullMarked
package clcs.api;

import org.jspecify.annotations.NullMarked;

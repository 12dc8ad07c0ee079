/** The command line's gRPC client: connection, retries and paging. */
@NullMarked
package clcs.client;

import org.jspecify.annotations.NullMarked;

/** Reads the settings, and starts and stops the service's parts in order. */
@NullMarked
package clcs.server;

import org.jspecify.annotations.NullMarked;

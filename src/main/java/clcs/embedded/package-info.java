/** Runs a private PostgreSQL on a data folder. */
@NullMarked
package clcs.embedded;

import org.jspecify.annotations.NullMarked;

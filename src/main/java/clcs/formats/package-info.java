/**
 * Users' files in, and results out, for the command line and the dashboard alike. This package has
 * what reading and writing share: refusals, notes, and text that is safe to show.
 */
@NullMarked
package clcs.formats;

import org.jspecify.annotations.NullMarked;

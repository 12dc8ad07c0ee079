/** Conversion between the contract's messages and the solver's types. */
@NullMarked
package clcs.wire;

import org.jspecify.annotations.NullMarked;

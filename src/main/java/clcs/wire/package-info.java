/** What clients and the server share: the contract's limits, errors and conversions. */
@NullMarked
package clcs.wire;

import org.jspecify.annotations.NullMarked;

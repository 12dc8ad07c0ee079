/** The queue and the tokens in PostgreSQL: entities, SQL and connections. */
@NullMarked
package clcs.store;

import org.jspecify.annotations.NullMarked;

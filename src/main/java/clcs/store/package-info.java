/** Everything that touches PostgreSQL: entities, the queue's SQL and the embedded database. */
@NullMarked
package clcs.store;

import org.jspecify.annotations.NullMarked;

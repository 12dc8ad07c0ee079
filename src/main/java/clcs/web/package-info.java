/**
 * The HTTP face of the service: JSON and server-sent events over {@link clcs.api.Jobs}, with no
 * rules about jobs of its own. The dashboard that uses it is in {@code META-INF/resources}.
 */
@NullMarked
package clcs.web;

import org.jspecify.annotations.NullMarked;

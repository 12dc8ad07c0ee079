/**
 * Results out: {@link clcs.formats.write.OutputFormat} prints one for people or for another tool.
 */
@NullMarked
package clcs.formats.write;

import org.jspecify.annotations.NullMarked;

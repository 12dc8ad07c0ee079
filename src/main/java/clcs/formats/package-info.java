/**
 * Users' files in, and results out, for the command line and the dashboard alike.
 *
 * <p>{@link clcs.formats.SequenceFile} reads records, {@link clcs.formats.Comparison} makes a
 * problem of two of them, and {@link clcs.formats.OutputFormat} prints its result.
 *
 * <p>The parsers are our own. Files here are recognised by content, arrive as streams in any
 * encoding, and may hold titles, comments and any alphabet, while htsjdk and BioJava want to be
 * told the format, and BioJava the alphabet too. Either would need all of that done before it is
 * called, and would add its dependencies to a command that should start at once.
 */
@NullMarked
package clcs.formats;

import org.jspecify.annotations.NullMarked;

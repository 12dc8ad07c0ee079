/**
 * Users' files and patterns in, a problem out. {@link clcs.formats.read.SequenceFile} reads
 * records, and {@link clcs.formats.read.Comparison} makes a problem of two of them.
 *
 * <p>The sequence parsers are our own. Files here are recognised by content, arrive as streams in
 * any encoding, and may hold titles, comments and any alphabet, while htsjdk and BioJava want to be
 * told the format, and BioJava the alphabet too. Either would need all of that done before it is
 * called, and would add its dependencies to a command that should start at once.
 */
@NullMarked
package clcs.formats.read;

import org.jspecify.annotations.NullMarked;

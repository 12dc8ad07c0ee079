package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.v1.Constraint;
import clcs.v1.PatternSyntax;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to take patterns from a file: from its records, from a column of its table or from its lines.
 *
 * @param template the kind, syntax, strands and usual weight of each constraint
 * @param column the patterns' column, by its header or by its number from 1; or empty to find it
 * @param residue what the inputs are. For plain text any line could be a pattern, so a file is a
 *     table only if it has a header or the column is given.
 */
public record PatternFile(Constraint template, String column, Residue residue) {
  /** A cell is held once for each way of splitting the table, and a row becomes a constraint. */
  private static final int HEAP_PER_CELL = 8 * ReadOptions.HEAP_PER_STRING;

  /**
   * Reads the patterns, each with its name, its weight and its line.
   *
   * @throws InputException if there are none, or their column is in doubt
   */
  public List<Motif> read(InputStream in, String name, ReadOptions options, Consumer<Note> notes) {
    String text = Decoder.withoutMark(SequenceFile.text(in, name, options, notes));
    long cells = text.chars().filter(c -> c == ',' || c == ';' || Residues.isSpace(c)).count();
    options.reserve().accept(cells * HEAP_PER_CELL);
    Detector found =
        options.detectsFormat() ? Detector.examine(name, text) : new Detector(InputFormat.TEXT, 0);
    List<Motif> motifs = new ArrayList<>();
    if (found.format() == InputFormat.TEXT) {
      motifs.addAll(listed(name, text, notes));
    } else if (found.format() == InputFormat.FASTA) {
      motifs.addAll(fasta(SequenceFile.belowTitle(name, text, found, notes)));
    } else {
      for (Entry entry : SequenceFile.parse(name, text, found, options, notes).entries()) {
        entry.requireSequence();
        motifs.add(motif(entry.content(), entry.name(), entry.where()));
      }
    }
    if (motifs.isEmpty()) {
      throw new InputException(name + " has no patterns in it.");
    }
    return motifs;
  }

  private List<Motif> listed(String name, String text, Consumer<Note> notes) {
    if (residue == Residue.UNKNOWN) {
      // Nearly any word could be a protein, so a table that has bases is taken for DNA.
      PatternFile dna = new PatternFile(template, column, Residue.NUCLEOTIDE);
      boolean bases = text.matches("(?s).*\\b[ACGTUacgtu]{4,}\\b.*");
      return (bases ? dna : new PatternFile(template, column, Residue.AMINO_ACID))
          .listed(name, text, notes);
    }
    boolean bases =
        template.getSyntax() == PatternSyntax.PATTERN_SYNTAX_IUPAC || template.getBothStrands();
    PatternTable table =
        new PatternTable(
            new PatternFile(template, column, bases ? Residue.NUCLEOTIDE : residue), name, text);
    if (residue != Residue.NONE || bases || isProsite() || !column.isEmpty() || table.hasHeader()) {
      return table.motifs(notes);
    }
    List<Motif> motifs = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      if (!Lines.trim(line).isEmpty()) {
        motifs.add(motif(line, "", name + ", line " + number));
      }
    }
    return motifs;
  }

  /** Unlike a sequence's, these records may hold cuts, or PROSITE's brackets and numbers. */
  private List<Motif> fasta(Lines lines) {
    List<Motif> motifs = new ArrayList<>();
    for (lines.skipComments(); !lines.atEnd(); ) {
      String name = Lines.firstWord(lines.line().substring(1));
      String origin = lines.source() + ", line " + lines.number();
      StringBuilder pattern = new StringBuilder();
      lines.advance();
      for (lines.skipComments(); !lines.atEnd() && !lines.startsWith(">"); lines.skipComments()) {
        origin = pattern.isEmpty() ? lines.source() + ", line " + lines.number() : origin;
        pattern.append(Residues.withoutPosition(lines.line()).replaceAll("\\h", ""));
        lines.advance();
      }
      if (pattern.isEmpty()) {
        throw new InputException(origin + ": the record has no sequence.");
      }
      motifs.add(motif(pattern.toString(), name, origin));
    }
    return motifs;
  }

  Motif motif(String pattern, String name, String origin) {
    return new Motif(Motif.of(template, pattern, Comparison.name(name)), origin);
  }

  boolean isProsite() {
    return template.getSyntax() == PatternSyntax.PATTERN_SYNTAX_PROSITE;
  }

  /** A site with a slip in it must be refused, and not pass for a header. */
  boolean isMisspelt(String cell) {
    return isProsite()
        ? cell.contains("-") && !cell.contains(" ")
        : residue == Residue.NUCLEOTIDE
            && cell.chars().filter(Bases::isUsual).count() >= Math.max(4, 0.7 * cell.length());
  }

  /** Whether a cell could be a pattern for these inputs. */
  boolean resembles(String cell) {
    if (isProsite()) {
      return !cell.isEmpty() && Constraints.fault(Motif.of(template, cell, "")).isEmpty();
    }
    return residue == Residue.NONE ? !cell.isEmpty() : TypedPattern.resembles(cell, residue);
  }
}

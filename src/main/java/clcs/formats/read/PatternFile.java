package clcs.formats.read;

import clcs.formats.Candidate;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.v1.Constraint;
import clcs.v1.PatternSyntax;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * How to take patterns from a file: from a database's entries, from sequence records, from the
 * columns of a table, or from lines.
 *
 * @param template the kind, syntax, strands, and usual weight and mismatches of each constraint
 * @param columns the patterns' columns, by header or by number from 1; or none to find them
 * @param residue what the inputs are. For plain text any line could be a pattern, so a file is a
 *     table only if it has a header or a column is given.
 * @param inputs the records that a BED file may name
 */
public record PatternFile(
    Constraint template, List<String> columns, Residue residue, List<Entry> inputs) {
  /** A cell is held once for each way of splitting the table, and a row becomes a constraint. */
  private static final int HEAP_PER_CELL = 8 * ReadOptions.HEAP_PER_STRING;

  /**
   * What was read.
   *
   * @param place where in the file the patterns stood
   * @param candidates a table's columns that could hold patterns, best first
   */
  public record Patterns(
      List<Motif> motifs, String source, String place, List<Candidate> candidates) {
    /** One line that lets a user see a misreading. */
    public String summary() {
      return "Read %s from %s: %s."
          .formatted(Printable.count(motifs.size(), "pattern"), source, place);
    }
  }

  /**
   * Reads the patterns, each with its name, its weight and its line.
   *
   * @throws InputException if there are none, or their column is in doubt
   */
  public Patterns read(InputStream in, String name, ReadOptions options, Consumer<Note> notes) {
    String text = Decoder.withoutMark(SequenceFile.text(in, name, options, notes));
    long cells =
        text.chars().filter(c -> c == ',' || c == ';' || c == '|' || Residues.isSpace(c)).count();
    options.reserve().accept(cells * HEAP_PER_CELL);
    PatternFile file = new PatternFile(template, columns, residueOf(text), inputs);
    Patterns patterns =
        options.detectsFormat()
            ? file.formatted(name, text, options, notes)
            : file.listed(name, text, notes);
    if (patterns.motifs().isEmpty()) {
      throw new InputException(name + " has no patterns in it.");
    }
    return patterns;
  }

  private Residue residueOf(String text) {
    if (template.getSyntax() == PatternSyntax.PATTERN_SYNTAX_IUPAC || template.getBothStrands()) {
      return Residue.NUCLEOTIDE;
    } else if (residue == Residue.UNKNOWN) {
      // Nearly any word could be a protein, so a table that has bases is taken for DNA.
      boolean bases = Pattern.compile("\\b[ACGTUacgtu]{4,}+\\b").matcher(text).find();
      return bases ? Residue.NUCLEOTIDE : Residue.AMINO_ACID;
    }
    return residue == Residue.NONE && isProsite() ? Residue.AMINO_ACID : residue;
  }

  private Patterns formatted(String name, String text, ReadOptions options, Consumer<Note> notes) {
    Optional<Patterns> database = MotifDatabase.read(template, name, text, notes);
    if (database.isPresent()) {
      return database.get();
    }
    Detector found = Detector.examine(name, text);
    if (found.format() == InputFormat.TEXT) {
      return listed(name, text, notes);
    }
    List<Motif> motifs = new ArrayList<>();
    if (found.format() == InputFormat.FASTA) {
      motifs.addAll(fasta(SequenceFile.belowTitle(name, text, found, notes)));
    } else {
      for (Entry entry : SequenceFile.parse(name, text, found, options, notes).entries()) {
        entry.requireSequence();
        motifs.add(motif(template, entry.content(), entry.name(), entry.where()));
      }
    }
    return new Patterns(motifs, name, found.format().label() + " records", List.of());
  }

  private Patterns listed(String name, String text, Consumer<Note> notes) {
    Map<String, Likeness> judged = new HashMap<>();
    Function<String, Likeness> likeness =
        cell -> judged.computeIfAbsent(cell, unused -> Likeness.of(cell, residue, isProsite()));
    boolean free = residue == Residue.NONE;
    Optional<Patterns> bed =
        free || !columns.isEmpty() ? Optional.empty() : PrimerBed.read(this, name, text, likeness);
    if (bed.isPresent()) {
      return bed.get();
    }
    Table table = Table.of(text, columns, residue, likeness);
    List<Motif> motifs = new ArrayList<>();
    if (free && columns.isEmpty() && !isPlainlyATable(table)) {
      int number = 0;
      for (String line : text.lines().toList()) {
        number++;
        if (!Lines.trim(line).isEmpty()) {
          motifs.add(motif(template, line, "", name + ", line " + number));
        }
      }
    } else if (table.columns().stream().anyMatch(column -> column.filled > 0)) {
      return new PatternTable(this, name, table, likeness, notes).patterns();
    }
    return new Patterns(motifs, name, "one on each line", List.of());
  }

  /** Whether the first line heads a column of patterns, and one of names or weights. */
  private static boolean isPlainlyATable(Table table) {
    List<Heading> headings = table.columns().stream().map(column -> column.heading).toList();
    return table.titles() == 0
        && headings.contains(Heading.PATTERN)
        && headings.stream().anyMatch(heading -> heading == Heading.NAME || heading.isSetting());
  }

  /**
   * Unlike a sequence's, these records may hold labels, cuts, or PROSITE's brackets and numbers.
   */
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
      motifs.add(motif(template, pattern.toString(), name, origin));
    }
    return motifs;
  }

  static Motif motif(Constraint template, String pattern, String name, String origin) {
    return new Motif(Motif.of(template, pattern, Comparison.name(name)), origin);
  }

  private boolean isProsite() {
    return template.getSyntax() == PatternSyntax.PATTERN_SYNTAX_PROSITE;
  }
}

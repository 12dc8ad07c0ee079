package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.InputException;
import clcs.formats.Printable;
import clcs.formats.read.Grid.Row;
import clcs.formats.read.PatternFile.Patterns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads a primer scheme in BED: reference, start, end, name, pool, strand and sequence. A row
 * without its sequence takes it from the input that it names.
 */
final class PrimerBed {
  private static final int NAME = 3;
  private static final int STRAND = 5;
  private static final int SEQUENCE = 6;
  private static final String SAVED_AS_CSV = "([^,;]*+[,;]){5}\"?[-+]\"?([,;].*)?";

  private final PatternFile file;
  private final String source;
  private final Map<String, String> references = new HashMap<>();

  private PrimerBed(PatternFile file, String source) {
    this.file = file;
    this.source = source;
  }

  /**
   * The primers, unless the text is not BED or has its patterns in a column of its own choosing.
   */
  static Optional<Patterns> read(
      PatternFile file, String source, String text, Function<String, Likeness> likeness) {
    List<Row> rows = new ArrayList<>();
    for (Lines lines = new Lines(source, text); !lines.atEnd(); lines.advance()) {
      String line = lines.line().replace("\"", "");
      String separator =
          line.contains("\t") ? " *\t *" : lines.start().matches(SAVED_AS_CSV) ? "[,;]" : " +";
      Row row = new Row(lines.number(), List.of(line.split(separator)), false);
      boolean comment = lines.startsWith("#", "track ", "browser ");
      if (!comment && row.cell(1).matches("\\d{1,9}") && row.cell(2).matches("\\d{1,9}")) {
        rows.add(row);
      } else if (rows.isEmpty()
          && row.cell(1).matches("(?i)\\w*start")
          && row.cell(0).matches("(?i)#?(chr|ref)\\w*")) {
        // A header that names a column of patterns or of settings decides, as in any table.
        if (row.cells().stream()
            .map(Heading::of)
            .anyMatch(one -> one == Heading.PATTERN || one.isSetting())) {
          return Optional.empty();
        }
      } else if (!comment) {
        return Optional.empty();
      }
    }
    boolean bed = !rows.isEmpty();
    for (Row row : rows) {
      boolean stranded = row.cell(STRAND).matches("[-+.]");
      for (int at = 0; at < row.cells().size(); at++) {
        // Only a row in full BED form may have a name that looks like a pattern.
        boolean expected =
            stranded
                && (at == SEQUENCE
                    || (at == 0 && file.residue() != Residue.NUCLEOTIDE)
                    || (at == NAME && row.cells().size() > SEQUENCE));
        bed &= expected || !likeness.apply(row.cell(at)).isPattern();
      }
    }
    return bed
        ? Optional.of(new PrimerBed(file, source).patterns(rows, likeness))
        : Optional.empty();
  }

  private Patterns patterns(List<Row> rows, Function<String, Likeness> likeness) {
    List<Motif> motifs = new ArrayList<>();
    for (Row row : rows) {
      String origin = source + ", line " + row.line();
      boolean given = likeness.apply(row.cell(SEQUENCE)) != Likeness.NONE;
      String name =
          row.cell(NAME).matches("\\.?")
              ? row.cell(0) + ":" + row.cell(1) + "-" + row.cell(2)
              : row.cell(NAME);
      motifs.add(
          PatternFile.motif(
              file.template(), given ? row.cell(SEQUENCE) : cut(row, origin), name, origin));
    }
    String from =
        references.isEmpty()
            ? "column 7"
            : "cut from " + Printable.abbreviated(String.join(", ", references.keySet()), 60);
    return new Patterns(motifs, source, "primer BED, " + from, List.of());
  }

  private String cut(Row row, String origin) {
    String reference = references.computeIfAbsent(row.cell(0), unused -> reference(row, origin));
    int start = Integer.parseInt(row.cell(1));
    int end = Integer.parseInt(row.cell(2));
    if (start >= end || end > reference.length()) {
      throw new InputException(
          "%s: the BED interval %s-%s does not run upwards within %s, which has %s."
              .formatted(
                  origin,
                  start,
                  end,
                  Printable.abbreviated(row.cell(0), 60),
                  Printable.count(reference.length(), "symbol")));
    }
    String site = reference.substring(start, end);
    // The first schemes have no column of strands.
    boolean reverse =
        row.cell(STRAND).equals("-")
            || (row.cell(STRAND).isEmpty() && row.cell(NAME).contains("_RIGHT"));
    return reverse ? Bases.reverseComplement(site) : site;
  }

  private String reference(Row row, String origin) {
    List<String> named =
        file.inputs().stream()
            .filter(entry -> entry.isSequence() && entry.name().equals(row.cell(0)))
            .map(entry -> Residues.withoutGaps(entry.content()))
            .toList();
    if (!named.isEmpty() && named.stream().allMatch(named.get(0)::equalsIgnoreCase)) {
      return named.get(0);
    }
    throw new InputException(
        Printable.format(
            "%s: this is a %s-column BED file, with positions on '%s' and no sequences, and %s."
                + " Use that reference as X or Y, or give the primers' sequences, in a seventh"
                + " column, a table or FASTA, as bedtools getfasta -s -name writes them.",
            origin,
            row.cells().size(),
            Printable.abbreviated(row.cell(0), 60),
            named.isEmpty() ? "no input has that name" : "different inputs have that name"));
  }
}

package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.v1.Constraint;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Adding a column, a label or a title to a table never changes its patterns without a word. */
class TablePropertyTest {
  private static final int SEEDS = Integer.getInteger("clcs.seeds", 1) * 400;
  private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";

  enum Kind {
    PRIMERS("ACGT", 18, "Sequence", "Oligo", "Forward primer", "seq (5'-3')"),
    SITES("ACGT", 6, "Recognition site", "Site", "motif"),
    PEPTIDES(AMINO_ACIDS, 8, "Sequence", "Peptide", "motif");

    final String letters;
    final int length;
    final String headings;

    Kind(String letters, int length, String... headings) {
      this.letters = letters;
      this.length = length;
      this.headings = String.join(",", headings);
    }
  }

  private static final List<String> WORDS =
      List.of(
          "STD",
          "HA",
          "NA",
          "25nm",
          "HPLC",
          "DNA",
          "+",
          "61.5",
          "",
          "ACTB",
          "GATA",
          "STANDARD",
          "in box 3",
          "BCN",
          "N/A");
  private static final List<String> HEADINGS =
      List.of(
          "Purification",
          "Segment",
          "Notes",
          "Tm",
          "Gene",
          "Target",
          "Probe",
          "Reverse",
          "Overhang sequence",
          "Sequence ID",
          "Type",
          "");
  private static final List<String> TITLES =
      List.of(
          "Primers",
          "Order of 3 May",
          "Sequences, as ordered",
          "Table 2: sites",
          "DRAFT",
          "# made by a script",
          "Name: a lab");
  private static final List<String> OLIGO_LABELS =
      List.of(
          "/5Phos/%s",
          "FAM-%s-BHQ1",
          "%s-MGB",
          "%s-TAMRA",
          "[6FAM]%s[TAM]",
          "5'-Biotin-%s-3'",
          "/56-FAM/%s/3IABkFQ/");
  private static final List<String> PEPTIDE_LABELS =
      List.of("Ac-%s-NH2", "H-%s-OH", "%s-AMC", "Biotin-%s");

  private final Random random = new Random();

  @ParameterizedTest
  @EnumSource
  void anAdditionLeavesThePatternsOrIsSpokenOf(Kind kind) {
    int unchanged = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      random.setSeed(seed);
      boolean headed = random.nextInt(3) > 0;
      List<List<String>> rows = new ArrayList<>();
      List<String> patterns = new ArrayList<>();
      rows.add(new ArrayList<>(List.of("Name", any(List.of(kind.headings.split(","))))));
      for (int row = 1 + random.nextInt(4); row > 0; row--) {
        patterns.add(residues(kind));
        rows.add(new ArrayList<>(List.of("p" + row, patterns.get(patterns.size() - 1))));
      }
      // A column of further patterns is read or named. Nothing else may change the patterns at all.
      List<String> further = new ArrayList<>();
      boolean labelled = random.nextBoolean();
      if (labelled) {
        List<String> row = rows.get(1 + random.nextInt(patterns.size()));
        row.set(
            1, any(kind == Kind.PEPTIDES ? PEPTIDE_LABELS : OLIGO_LABELS).formatted(row.get(1)));
      }
      for (int added = random.nextInt(3); added > 0; added--) {
        String word = any(WORDS);
        boolean rival = further.isEmpty() && random.nextInt(3) == 0;
        Supplier<String> cells =
            rival ? () -> residues(kind) : random.nextBoolean() ? () -> word : () -> any(WORDS);
        int place = random.nextInt(rows.get(0).size() + 1);
        rows.get(0).add(place, any(HEADINGS));
        for (List<String> row : rows.subList(1, rows.size())) {
          row.add(place, cells.get());
          further.addAll(rival ? List.of(row.get(place)) : List.of());
        }
      }
      String separator = any(List.of(",", "\t", ";"));
      String text =
          (random.nextBoolean() ? any(TITLES) + "\n" : "")
              + rows.stream()
                  .skip(headed ? 0 : 1)
                  .map(row -> String.join(separator, row) + "\n")
                  .collect(Collectors.joining());
      unchanged += holds(kind, text, patterns, further, labelled) ? 1 : 0;
    }
    // A reader that refused everything would have the property too.
    assertThat(unchanged).isGreaterThan(SEEDS / 2);
  }

  /** Checks the property, and returns whether just the first patterns were read. */
  private boolean holds(
      Kind kind, String text, List<String> patterns, List<String> further, boolean labelled) {
    Constraint.Builder template = Constraint.newBuilder().setKind(CONSTRAINT_KIND_ANCHOR);
    if (kind != Kind.PEPTIDES) {
      template.setSyntax(PATTERN_SYNTAX_IUPAC);
    }
    Entry input = Samples.read(">x\n" + kind.letters.repeat(3)).pick("");
    PatternFile file =
        new PatternFile(template.build(), List.of(), Residue.of(input.content()), List.of());
    List<Note> notes = new ArrayList<>();
    PatternFile.Patterns found;
    List<Constraint> constraints;
    try {
      found =
          file.read(
              new ByteArrayInputStream(text.getBytes(UTF_8)), "in", Samples.OPTIONS, notes::add);
      constraints =
          new Comparison(Unit.CHAR, false, false)
              .problem(input, input, found.motifs(), notes::add)
              .getConstraintsList();
    } catch (InputException e) {
      assertThat(e.getMessage()).as(text).startsWith("in, line ");
      return false;
    }
    List<String> read = constraints.stream().map(one -> one.getPattern().getText()).toList();
    String said = notes.stream().map(Note::message).collect(Collectors.joining("\n"));
    String context = text + found.summary() + "\n" + said + "\n" + read;
    if (!read.containsAll(patterns)) {
      assertThat(notes)
          .as(context)
          .anyMatch(note -> note.warning() && note.message().contains("not read"));
      return false;
    }
    assertThat(said.contains("without its labels")).as(context).isEqualTo(labelled);
    if (!read.containsAll(further)) {
      String names = constraints.get(0).getPattern().getName();
      assertThat(said.contains("not read") || further.contains(names)).as(context).isTrue();
    }
    if (!read.equals(patterns)) {
      assertThat(found.summary()).as(context).contains("columns");
    }
    return read.equals(patterns);
  }

  private String residues(Kind kind) {
    StringBuilder residues = new StringBuilder();
    while (residues.length() < kind.length) {
      residues.append(kind.letters.charAt(random.nextInt(kind.letters.length())));
    }
    return residues.toString();
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

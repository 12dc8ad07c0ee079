package clcs.formats.read;

import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.formats.read.PatternFile.Patterns;
import clcs.v1.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The files of motif databases and design tools: those that are read, and those that are not. */
final class MotifDatabase {
  /** REBASE's files explain themselves for several pages before their first entry. */
  private static final int SAMPLE = 30_000;

  private static final String CONSENSUS =
      ", whose motifs are matrices and not patterns. Give each one's consensus in IUPAC codes, in a list or a table.";
  private static final String NUMBERS = "\\h*+(?:[\\d.]++\\h*+){3,}+";

  /** A word that the file must have, a line that settles it, and what the file is. */
  private static final String[][] REFUSED = {
    {"MEME", "^\\W*MEME version|<MEME\\b|<title>MEME", "a MEME file" + CONSENSUS},
    {"letter-", "^letter-probability matrix", "a MEME file" + CONSENSUS},
    {"P", "^P[O0]\\h+A\\h+C\\h+G\\h+T", "a TRANSFAC or JASPAR file" + CONSENSUS},
    {
      "T",
      "^\\h*A\\h*[\\[|:]?%s]?\\R\\h*C\\h*[\\[|:]?%s".formatted(NUMBERS, NUMBERS),
      "a JASPAR file" + CONSENSUS
    },
    {"", "^(?:%s\\R){3}%s$".formatted(NUMBERS, NUMBERS), "a JASPAR or HOMER file" + CONSENSUS},
    {"HMMER", "^HMMER\\d", "a HMMER file" + CONSENSUS},
    {
      "Regex",
      "^#ELM_Classes|^\"?Accession\"?[\t,;].*Identifier.*Regex",
      "a table of ELM classes, whose motifs are regular expressions. Write those that you need in"
          + " PROSITE's syntax, such as R-x-[DE] for R.[DE], in a list or a table."
    },
    {
      "_",
      "^(?:PRIMER_(?:LEFT|RIGHT|INTERNAL|PAIR)\\w*|SEQUENCE_TEMPLATE)=",
      "in Primer3's format, with a template and rival pairs of primers. Give the chosen primers,"
          + " such as PRIMER_LEFT_0_SEQUENCE and PRIMER_RIGHT_0_SEQUENCE, in a list or a table."
    },
    {
      "PRIMER",
      "^\\h*(?:PRIMER PICKING RESULTS|ACCEPTABLE \\w+ PRIMERS|(?:LEFT|RIGHT|FORWARD) PRIMER(?:\\h+[\\d.]+){4})",
      "a Primer3 report, with a template and rival pairs of primers. Give the chosen primers in a"
          + " list or a table."
    }
  };

  private MotifDatabase() {}

  /**
   * The patterns of prosite.dat or of a REBASE file, each in its database's syntax.
   *
   * @throws InputException if the text is in a known format that holds no patterns
   */
  static Optional<Patterns> read(
      Constraint template, String source, String text, Consumer<Note> notes) {
    String start = text.substring(0, Math.min(text.length(), SAMPLE));
    if (has(start, "ID ", "^ID\\h+\\S+; (?:PATTERN|MATRIX|RULE)\\.")) {
      Constraint prosite = template.toBuilder().setSyntax(PATTERN_SYNTAX_PROSITE).build();
      List<Motif> motifs = entries(prosite, new Lines(source, text), "ID ", "PA ", notes);
      return Optional.of(new Patterns(motifs, source, "PROSITE entries", List.of()));
    } else if (has(start, "<3>", "^<1>.*\\R<2>")) {
      // The files that name a microorganism third, such as allenz, have the site fifth.
      String site =
          has(start, "<3>", "^<3>[-A-Z^(/)\\d,]*[ACGT]{2}[-A-Z^(/)\\d,]*\\h*$") ? "<3>" : "<5>";
      Constraint iupac = template.toBuilder().setSyntax(PATTERN_SYNTAX_IUPAC).build();
      List<Motif> motifs = entries(iupac, new Lines(source, text), "<1>", site, notes);
      return Optional.of(new Patterns(motifs, source, "REBASE sites, in IUPAC codes", List.of()));
    }
    for (String[] format : REFUSED) {
      if (has(start, format[0], format[1])) {
        throw new InputException(source + " is " + format[2]);
      }
    }
    return Optional.empty();
  }

  private static boolean has(String text, String word, String line) {
    return text.contains(word) && Pattern.compile(line, Pattern.MULTILINE).matcher(text).find();
  }

  /** Entries of tagged lines: one tag starts an entry with its name, and one has its pattern. */
  private static List<Motif> entries(
      Constraint template, Lines lines, String nameTag, String patternTag, Consumer<Note> notes) {
    List<Motif> motifs = new ArrayList<>();
    while (!lines.atEnd() && !lines.startsWith(nameTag)) {
      lines.advance();
    }
    while (!lines.atEnd()) {
      String name = Lines.firstWord(lines.line().substring(nameTag.length()).replace(';', ' '));
      String origin = lines.source() + ", line " + lines.number();
      StringBuilder pattern = new StringBuilder();
      for (lines.advance(); !lines.atEnd() && !lines.startsWith(nameTag); lines.advance()) {
        if (lines.startsWith(patternTag)) {
          pattern.append(lines.line().substring(patternTag.length()).strip());
        }
      }
      if (pattern.isEmpty() || pattern.toString().equals("?")) {
        new Subject(origin + ":", notes)
            .warn(
                "",
                "%s has no pattern, being a profile or of unknown site, and is left out.",
                Printable.abbreviated(name, 40));
      } else {
        motifs.add(PatternFile.motif(template, pattern.toString(), name, origin));
      }
    }
    return motifs;
  }
}

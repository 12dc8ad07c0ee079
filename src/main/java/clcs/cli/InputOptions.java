package clcs.cli;

import clcs.cli.Converters.Size;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Tally;
import clcs.formats.Turn;
import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.InputFormat;
import clcs.formats.read.MatrixFile;
import clcs.formats.read.Motif;
import clcs.formats.read.PatternFile.Patterns;
import clcs.formats.read.ReadOptions;
import clcs.formats.read.SequenceFile;
import clcs.formats.read.Unit;
import clcs.v1.Problem;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read X, Y and the constraints. */
final class InputOptions {
  private static final long USUAL_MAX_BYTES = 256 << 20;
  private static final long LARGEST_MAX_BYTES = 1 << 30;

  private final Sources sources = new Sources();
  private final Tally notes = new Tally(this::say);

  @Mixin ConstraintOptions constraints = new ConstraintOptions();
  @Mixin ScoringOptions scores = new ScoringOptions();

  @Option(names = "--literal", order = 17, description = "X and Y are the text itself, not files.")
  boolean literal;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 18,
      description = "What one symbol is: char (the default), word or line.")
  Unit unit = Unit.CHAR;

  @Option(
      names = "--x-record",
      paramLabel = "NAME|N",
      order = 19,
      description = "The record of X to use, by name or by number from 1.")
  String xRecord = "";

  @Option(names = "--y-record", paramLabel = "NAME|N", order = 20, description = "Likewise for Y.")
  String yRecord = "";

  @Option(
      names = "--case-sensitive",
      order = 22,
      description = "Keep the case of biological sequences. Plain text always keeps it.")
  boolean caseSensitive;

  @Option(names = "--u-as-t", order = 23, description = "Treat U as T, to compare RNA with DNA.")
  boolean uAsT;

  @Option(
      names = "--ambiguous",
      order = 24,
      description = "A code such as N in X or Y stands for its set of bases or amino acids.")
  boolean ambiguous;

  @Option(names = "--reverse-y", order = 25, description = "Take the reverse complement of Y.")
  boolean reverseY;

  @Option(
      names = "--rotate-y",
      paramLabel = "N",
      order = 26,
      description = "Move Y's first N symbols to its end, after any --reverse-y.")
  int rotateY;

  @Option(
      names = "--as-sequences",
      order = 27,
      description = "Take bare residues with no header as sequences, and not as plain text.")
  boolean asSequences;

  @Option(
      names = "--plain-text",
      order = 27,
      description = "Take the files as plain text, even if they look like FASTA.")
  boolean plainText;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 28,
      description = "The files' encoding, if not UTF-8 or UTF-16: windows-1252, for example.")
  @Nullable Charset encoding;

  @Option(
      names = "--max-input-size",
      paramLabel = "SIZE",
      order = 29,
      description = "The largest file to read, after gunzip: 256m by default, 1g at most.")
  @Nullable Size maxInputSize;

  /** The one problem that these inputs pose. */
  Problem problem(String x, @Nullable String y) {
    if (y == null) {
      throw new InputException(
          "The second input, Y, is missing.",
          "To compare the records of one file, use --all-pairs.");
    }
    Comparison comparison = comparison();
    Entry first = typed(input(x, "X").pick(xRecord));
    Entry second = typed(input(y, "Y").pick(yRecord));
    Problem problem =
        comparison.problem(
            first, second, motifs(comparison, List.of(first), List.of(second)), notes);
    notes.flush();
    return problem;
  }

  /** Each record of X with each of Y, or without Y each two records of X. */
  Pairs pairs(String x, @Nullable String y) {
    if (y == null && !(xRecord.isEmpty() && yRecord.isEmpty())) {
      throw new InputException("To compare one record with all, name the file as both X and Y.");
    }
    Comparison comparison = comparison();
    List<Entry> firsts = entries(input(x, "X"), xRecord);
    List<Entry> seconds = y == null ? firsts : entries(input(y, "Y"), yRecord);
    if (y == null && firsts.size() < 2) {
      throw new InputException(
          x + " has one sequence, and --all-pairs needs two, or a second file.");
    }
    List<Motif> motifs = motifs(comparison, firsts, seconds);
    if (comparison.scoring().isPresent()) {
      // A symbol that the matrix lacks must stop the run before its first row, not in its middle.
      Stream.concat(firsts.stream(), seconds.stream())
          .filter(Entry::isSequence)
          .forEach(entry -> comparison.input(entry, notes));
    }
    AtomicBoolean started = new AtomicBoolean();
    return new Pairs(
        firsts,
        y == null ? null : seconds,
        pair -> {
          // A record that is turned shows against the first, and need not be named for every pair.
          boolean first = pair.x().number() == firsts.get(0).number();
          Problem problem = comparison.problem(pair.x(), pair.y(), motifs, first, notes);
          // The first pair has all the notes on the patterns.
          if (!started.getAndSet(true)) {
            notes.flush();
          }
          return problem;
        },
        notes::flush);
  }

  /** A file as it stands, apart from its encoding and compression. */
  String text(String path) {
    ReadOptions options =
        new ReadOptions(Unit.CHAR, true, null, (int) LARGEST_MAX_BYTES, bytes -> {});
    try {
      return read(path, options).entries().get(0).content();
    } catch (InputException e) {
      // The options that its hint would name are for X, Y and the patterns.
      throw new InputException(Objects.toString(e.getMessage()));
    }
  }

  private List<Entry> entries(SequenceFile file, String selector) {
    if (!selector.isEmpty()) {
      return List.of(typed(file.pick(selector)));
    }
    List<Entry> usable =
        file.entries().stream().filter(entry -> !entry.lacksSequence()).map(this::typed).toList();
    if (usable.isEmpty()) {
      throw new InputException(file.name() + " has no record with a sequence.");
    }
    for (Entry entry : file.entries()) {
      if (entry.lacksSequence()) {
        Terminal.note(new Note(true, entry.lack() + " It is left out.", ""));
      }
    }
    return usable;
  }

  private Comparison comparison() {
    if (uAsT && unit != Unit.CHAR) {
      throw new InputException(
          "--u-as-t is for bases, and cannot be used with --unit " + unit + ".");
    }
    return new Comparison(
        unit,
        caseSensitive,
        uAsT,
        constraints.ordered,
        ambiguous,
        new Turn(reverseY, rotateY),
        scores.scoring(
            path ->
                sources.read(path, (in, name) -> MatrixFile.read(in, name, readOptions(), notes))));
  }

  private Entry typed(Entry entry) {
    if (asSequences && (plainText || unit != Unit.CHAR)) {
      throw new InputException("--as-sequences cannot be used with --plain-text, words or lines.");
    }
    return asSequences ? entry.asSequence(unused -> {}) : entry;
  }

  /** Who asks for plain text need not be told that it could be a sequence. */
  private void say(Note note) {
    if (!(plainText && note.motif().isEmpty() && note.hint().contains("--as-sequences"))) {
      Terminal.note(note);
    }
  }

  private List<Motif> motifs(Comparison comparison, List<Entry> xs, List<Entry> ys) {
    return constraints.motifs(
        comparison.residue(xs.get(0), ys.get(0)),
        Stream.concat(xs.stream(), ys.stream()).toList(),
        (path, file) -> {
          Patterns read =
              sources.read(path, (in, name) -> file.read(in, name, readOptions(), notes));
          notes.flush();
          say(Note.of(read.summary()));
          return read.motifs();
        });
  }

  private SequenceFile input(String argument, String name) {
    return literal
        ? new SequenceFile(name, InputFormat.TEXT, List.of(Entry.literal(name, argument)))
        : read(argument, readOptions());
  }

  private SequenceFile read(String path, ReadOptions options) {
    return sources.read(path, (in, name) -> SequenceFile.read(in, name, options, Terminal::note));
  }

  private ReadOptions readOptions() {
    // Reading holds a file a few times over, and a gzip bomb must meet the limit before the heap's.
    long usual = Math.min(USUAL_MAX_BYTES, Runtime.getRuntime().maxMemory() / 5);
    long limit = maxInputSize == null ? usual : maxInputSize.bytes();
    if (limit > LARGEST_MAX_BYTES) {
      throw new InputException("--max-input-size can be at most 1g.");
    }
    return new ReadOptions(unit, plainText, encoding, (int) limit, bytes -> {});
  }
}

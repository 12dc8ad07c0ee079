package clcs.web;

import static clcs.web.Form.required;
import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.Candidate;
import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Tally;
import clcs.formats.Turn;
import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.MatrixFile;
import clcs.formats.read.Motif;
import clcs.formats.read.PatternFile;
import clcs.formats.read.ReadOptions;
import clcs.formats.read.Residue;
import clcs.formats.read.SequenceFile;
import clcs.formats.read.Unit;
import clcs.v1.Constraint;
import clcs.v1.FreeEnds;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import clcs.web.Form.Upload;
import clcs.wire.Messages;
import clcs.wire.Refusal;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a form with the command line's readers, and blames each of their errors on one field. */
final class FormReader {
  /** The most that a file may have after decompression, however much memory is free. */
  private static final int MOST_BYTES = 64 << 20;

  private static final int MOST_LISTED = 1000;
  private static final String X = "problem.x";
  private static final String Y = "problem.y";
  private static final String PATTERNS = "patterns";
  private static final String SCORING = "scoring";

  /** What a file holds, with its first records. */
  record Preview(
      String format, Residue residue, int recordCount, List<Listed> records, List<String> notes) {}

  record Listed(String name, int length) {}

  /**
   * What a file of patterns holds.
   *
   * @param constraints as they could have been typed
   * @param summary one line on what was read
   * @param doubt why nothing was read, if one of the columns must be chosen first
   */
  record Imported(
      List<JsonElement> constraints,
      String summary,
      @Nullable String doubt,
      List<Candidate> columns,
      List<Advice> notes) {}

  private final Form form;
  private final Unit unit;
  private final LongConsumer reserve;
  private final List<Note> heard = new ArrayList<>();
  private final Tally notes = new Tally(heard::add);

  /** {@code reserve} hears of the heap that reading will take, and can refuse it by throwing. */
  FormReader(Form form, LongConsumer reserve) {
    this.form = form;
    this.unit = required("unit", form.unit());
    this.reserve = reserve;
  }

  /** What the form's X holds. */
  Preview preview() {
    SequenceFile file = read(X, required(X, form.x()));
    Comparison reading = new Comparison(unit, form.caseSensitive(), form.uAsT());
    List<Entry> entries =
        file.entries().stream().limit(MOST_LISTED).map(entry -> asChosen(X, entry)).toList();
    List<Listed> listed = entries.stream().map(entry -> listed(reading, entry)).toList();
    List<String> said = new ArrayList<>(notes().stream().map(Advice::text).toList());
    Entry first = entries.get(0);
    if (!first.isSequence() && unit == Unit.CHAR) {
      said.add(
          "Case, spaces and line breaks count. For DNA or protein, start with a line such as >name.");
    }
    return new Preview(
        file.format().label(), reading.residue(first, first), file.entries().size(), listed, said);
  }

  /** What the form's file of patterns holds, if that is at most this many. */
  Imported patterns(int most) {
    Form.Patterns patterns = required(PATTERNS, form.patterns());
    Upload upload = required(PATTERNS, patterns.file());
    String template = required(PATTERNS, patterns.template()).toString();
    List<String> columns = new ArrayList<>();
    for (String column :
        Objects.requireNonNullElse(patterns.columns(), List.<@Nullable String>of())) {
      columns.add(required(PATTERNS, column));
    }
    PatternFile file =
        new PatternFile(
            ProtoJson.merge(PATTERNS, template, Constraint.newBuilder()).build(),
            columns,
            required(PATTERNS, patterns.residue()),
            Stream.concat(records(X, form.x()), records(Y, form.y())).toList());
    String name = required(PATTERNS, upload.fileName());
    try {
      PatternFile.Patterns read = file.read(bytes(PATTERNS, upload), name, options(upload), notes);
      Refusal.checkLimit("The file", read.motifs().size(), most, "patterns");
      List<JsonElement> constraints =
          read.motifs().stream()
              .map(motif -> JsonParser.parseString(ProtoJson.print(motif.typed())))
              .toList();
      return new Imported(constraints, read.summary(), null, read.candidates(), notes());
    } catch (InputException e) {
      if (e.candidates().isEmpty()) {
        throw refusal(PATTERNS, e);
      }
      String doubt =
          Objects.toString(e.getMessage()).replaceFirst("(?s)(\\. It has)?, best first:.*", ".");
      return new Imported(List.of(), "", doubt, e.candidates(), List.of());
    }
  }

  /** The records that a BED file may name. An input that is not yet usable has its own message. */
  private Stream<Entry> records(String field, @Nullable Upload upload) {
    if (upload == null || upload.base64() == null) {
      return Stream.empty();
    }
    try {
      return SequenceFile.read(bytes(field, upload), field, options(upload), unused -> {})
          .entries()
          .stream();
    } catch (InputException e) {
      return Stream.empty();
    }
  }

  /** The job that the form describes. It always asks what each constraint costs. */
  SubmitRequest request() {
    String json = required("request", form.request()).toString();
    SubmitRequest.Builder request = ProtoJson.merge("request", json, SubmitRequest.newBuilder());
    Entry readX = entry(X, required(X, form.x()));
    Entry readY = entry(Y, required(Y, form.y()));
    // The comparison would do this too, but could not say which side is at fault.
    Entry x = readY.isSequence() ? blame(X, () -> readX.asSequence(notes)) : readX;
    Entry y = readX.isSequence() ? blame(Y, () -> readY.asSequence(notes)) : readY;
    Optional<Scoring> scoring = scoring(request.getProblem());
    Comparison comparison =
        blame(
            SCORING,
            () ->
                new Comparison(
                    unit,
                    form.caseSensitive(),
                    form.uAsT(),
                    request.getProblem().getOrdered(),
                    form.ambiguous(),
                    new Turn(form.reverseY(), form.rotateY()),
                    scoring));
    if (scoring.isPresent()) {
      blame(X, () -> comparison.input(x, notes));
      blame(Y, () -> comparison.input(y, notes));
    }
    List<Motif> motifs = new ArrayList<>();
    for (Constraint typed : request.getProblem().getConstraintsList()) {
      // A box can hold several patterns, so later checks no longer know which box is which.
      if (typed.getPattern().getText().isEmpty()) {
        throw Refusal.invalid(patternField(motifs.size()), "is empty. Fill it in, or remove it.");
      }
      motifs.add(new Motif(typed, ""));
    }
    Problem problem = blame("problem", () -> comparison.problem(x, y, motifs, notes));
    return request.setProblem(problem).setExplain(true).build();
  }

  private Optional<Scoring> scoring(Problem typed) {
    Form.Scores scores = form.scoring();
    if (scores == null) {
      return typed.hasScoring() ? Optional.of(typed.getScoring()) : Optional.empty();
    }
    Scoring.Builder scoring = Scoring.newBuilder();
    switch (Objects.requireNonNullElse(scores.name(), "file")) {
      case "dna" -> scoring.setPreset(ScoringPreset.SCORING_PRESET_DNA);
      case "blosum62" -> scoring.setPreset(ScoringPreset.SCORING_PRESET_BLOSUM62);
      case "file" -> {
        String field = SCORING + ".file";
        Upload file = required(field, scores.file());
        String name = required(field, file.fileName());
        scoring.setMatrix(
            blame(field, () -> MatrixFile.read(bytes(field, file), name, options(file), notes)));
      }
      default -> throw Refusal.invalid(SCORING, "is not dna, blosum62 or file.");
    }
    value("match", scores.match(), scoring::setMatch);
    value("mismatch", scores.mismatch(), scoring::setMismatch);
    value("gapOpen", scores.gapOpen(), scoring::setGapOpen);
    value("gapExtend", scores.gapExtend(), scoring::setGapExtend);
    String ends = Objects.requireNonNullElse(scores.freeEnds(), "none").toUpperCase(Locale.ROOT);
    switch (ends) {
      case "X", "Y", "BOTH" -> scoring.setFreeEnds(FreeEnds.valueOf("FREE_ENDS_" + ends));
      case "NONE" -> scoring.clearFreeEnds();
      default -> throw Refusal.invalid(SCORING + ".freeEnds", "is not none, x, y or both.");
    }
    return Optional.of(scoring.build());
  }

  private static void value(String name, @Nullable Integer value, IntConsumer setter) {
    if (value != null) {
      if (value < 0 || value > clcs.solver.Scoring.MAX_VALUE) {
        throw Refusal.invalid(
            SCORING + "." + name, "must be a whole number from 0 to 100, written without a sign.");
      }
      setter.accept(value);
    }
  }

  /** All that the readers remarked on. */
  List<Advice> notes() {
    notes.flush();
    return heard.stream().map(Advice::of).toList();
  }

  /** What the readers found doubtful, without what the previews have shown as a matter of fact. */
  List<Advice> doubts() {
    notes.flush();
    return heard.stream()
        .filter(note -> note.warning() || !note.hint().isEmpty() || note.motif().isPresent())
        .map(Advice::of)
        .toList();
  }

  private static Listed listed(Comparison reading, Entry entry) {
    if (entry.lacksSequence()) {
      return new Listed(entry.name(), 0);
    }
    Sequence alone = reading.input(entry, unused -> {});
    return new Listed(alone.getName(), Messages.length(alone));
  }

  private Entry entry(String field, Upload upload) {
    SequenceFile file = read(field, upload);
    if (upload.record() == 0 && file.entries().size() > 1) {
      throw Refusal.invalid(
          field, "has " + file.entries().size() + " records. Choose one of them.");
    }
    Entry entry = blame(field, () -> file.pick(upload.record() == 0 ? "" : "#" + upload.record()));
    if (entry.lacksSequence()) {
      throw Refusal.invalid(field, "cannot be used. " + entry.lack());
    }
    return asChosen(field, entry);
  }

  private Entry asChosen(String field, Entry entry) {
    return form.asSequences() && unit == Unit.CHAR
        ? blame(field, () -> entry.asSequence(notes))
        : entry;
  }

  private SequenceFile read(String field, Upload upload) {
    String name = required(field, upload.fileName());
    return blame(
        field, () -> SequenceFile.read(bytes(field, upload), name, options(upload), notes));
  }

  private ReadOptions options(Upload upload) {
    Charset encoding = upload.pasted() ? UTF_8 : encoding();
    return new ReadOptions(unit, upload.plain(), encoding, MOST_BYTES, reserve);
  }

  private static InputStream bytes(String field, Upload upload) {
    try {
      return new ByteArrayInputStream(Base64.getDecoder().decode(required(field, upload.base64())));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid(field, "is not in Base64.");
    }
  }

  private @Nullable Charset encoding() {
    String name = form.encoding();
    try {
      return name == null || name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("encoding", "is not a known encoding.");
    }
  }

  /** An error about one pattern is blamed on that, and any other on the field. */
  private static <T> T blame(String field, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw refusal(field, e);
    }
  }

  private static Refusal refusal(String field, InputException e) {
    return Refusal.invalid(
        e.motif().isPresent() ? patternField(e.motif().getAsInt()) : field,
        "cannot be used. " + Advice.of(true, Objects.toString(e.getMessage()), e.hint()).text());
  }

  private static String patternField(int index) {
    return "problem.constraints[" + index + "].pattern";
  }
}

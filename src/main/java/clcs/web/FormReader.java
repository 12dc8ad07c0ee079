package clcs.web;

import static clcs.web.Form.required;
import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.read.Comparison;
import clcs.formats.read.Entry;
import clcs.formats.read.InputFormat;
import clcs.formats.read.Motif;
import clcs.formats.read.ReadOptions;
import clcs.formats.read.SequenceFile;
import clcs.formats.read.Unit;
import clcs.v1.Constraint;
import clcs.v1.Problem;
import clcs.v1.SubmitRequest;
import clcs.web.Form.Upload;
import clcs.wire.Messages;
import clcs.wire.Refusal;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a form with the command line's readers, and blames each of their errors on one field. */
final class FormReader {
  /** Bounds what a gzip may expand to in the server's heap. */
  private static final int MOST_BYTES = 64 << 20;

  private static final int MOST_LISTED = 1000;
  private static final String X = "problem.x";
  private static final String Y = "problem.y";

  /** What a file holds, with its first records. */
  record Preview(String format, int recordCount, List<Listed> records, List<String> notes) {}

  record Listed(String name, int length) {}

  private final Form form;
  private final Comparison comparison;
  private final Set<Note> notes = new LinkedHashSet<>();

  FormReader(Form form) {
    this.form = form;
    comparison = new Comparison(required("unit", form.unit()), form.caseSensitive(), form.uAsT());
  }

  Preview preview() {
    SequenceFile file = read(X, required(X, form.x()));
    List<Entry> entries = file.entries();
    List<Listed> listed = entries.stream().limit(MOST_LISTED).map(this::listed).toList();
    List<String> said = new ArrayList<>(notes.stream().map(Note::message).toList());
    if (file.format() == InputFormat.TEXT && comparison.unit() == Unit.CHAR) {
      said.add(
          "Case, spaces and line breaks count. For DNA or protein, start with a line such as >name.");
    }
    return new Preview(file.format().label(), entries.size(), listed, said);
  }

  SubmitRequest request() {
    String json = required("request", form.request()).toString();
    SubmitRequest.Builder request = ProtoJson.merge("request", json, SubmitRequest.newBuilder());
    Entry x = entry(X, required(X, form.x()));
    Entry y = entry(Y, required(Y, form.y()));
    Entry sample = sample(x.isSequence() ? x : y);
    List<Motif> motifs = new ArrayList<>();
    for (Constraint typed : request.getProblem().getConstraintsList()) {
      Motif motif = new Motif(typed.getKind(), typed.getPattern().getText(), "");
      String field = "problem.constraints[" + motifs.size() + "].pattern";
      blame(field, () -> comparison.problem(sample, sample, List.of(motif), unused -> {}));
      motifs.add(motif);
    }
    // What can still fail is plain text, when the other side is a biological sequence.
    Problem problem =
        blame(x.isSequence() ? Y : X, () -> comparison.problem(x, y, motifs, notes::add));
    return request.setProblem(problem).build();
  }

  /** What {@link #request} found doubtful, but not wrong. */
  List<String> warnings() {
    return notes.stream().filter(Note::warning).map(Note::message).toList();
  }

  private Listed listed(Entry entry) {
    if (entry.lacksSequence()) {
      return new Listed(entry.name(), 0);
    }
    Problem alone = comparison.problem(entry, sample(entry), List.of(), unused -> {});
    return new Listed(alone.getX().getName(), Messages.length(alone.getX()));
  }

  /** A one-symbol record of the same kind, against which a record or a pattern is read alone. */
  private static Entry sample(Entry like) {
    return new Entry("", like.format(), 1, "", "", "A");
  }

  private Entry entry(String field, Upload upload) {
    SequenceFile file = read(field, upload);
    if (upload.record() == 0 && file.entries().size() > 1) {
      throw Refusal.invalid(
          field, "has " + file.entries().size() + " records. Choose one of them.");
    }
    Entry entry = blame(field, () -> file.pick(upload.record() == 0 ? "" : "#" + upload.record()));
    if (entry.lacksSequence()) {
      throw Refusal.invalid(field, "has a header with no sequence under it.");
    }
    return entry;
  }

  private SequenceFile read(String field, Upload upload) {
    String name = required(field, upload.fileName());
    var options =
        new ReadOptions(
            comparison.unit() != Unit.CHAR, upload.pasted() ? UTF_8 : encoding(), MOST_BYTES);
    var in = new ByteArrayInputStream(bytes(field, upload));
    return blame(field, () -> SequenceFile.read(in, name, options, notes::add));
  }

  private static byte[] bytes(String field, Upload upload) {
    try {
      return Base64.getDecoder().decode(required(field, upload.base64()));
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

  private static <T> T blame(String field, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw Refusal.invalid(field, "cannot be used. " + e.getMessage());
    }
  }
}

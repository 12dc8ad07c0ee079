package clcs.web;

import clcs.formats.read.Residue;
import clcs.formats.read.Unit;
import clcs.wire.Refusal;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The new-job form as the dashboard sends it. Any part can be missing from what arrives. The
 * options are those of the command line.
 *
 * @param encoding the files' encoding, or empty to detect it
 * @param scoring absent to leave the request's own scoring, or its lack of one
 * @param request a SubmitRequest with no sequences, whose patterns are the text that was typed
 */
record Form(
    @Nullable Upload x,
    @Nullable Upload y,
    @Nullable Patterns patterns,
    @Nullable Unit unit,
    boolean caseSensitive,
    boolean uAsT,
    boolean asSequences,
    boolean ambiguous,
    boolean reverseY,
    int rotateY,
    @Nullable String encoding,
    @Nullable Scores scoring,
    @Nullable JsonObject request) {
  /**
   * The bytes of a file, or of pasted text.
   *
   * @param pasted whether the browser encoded it, and so in UTF-8
   * @param plain whether it is plain text, whatever it looks like
   * @param record the chosen record's number from 1, or 0 for the only one
   */
  record Upload(
      @Nullable String fileName,
      boolean pasted,
      boolean plain,
      @Nullable String base64,
      int record) {}

  /**
   * A file of patterns.
   *
   * @param template a Constraint with no pattern
   * @param columns the patterns' columns in a table, or none to find them
   * @param residue what the previews said that the sequences are made of
   */
  record Patterns(
      @Nullable Upload file,
      @Nullable JsonObject template,
      @Nullable List<@Nullable String> columns,
      @Nullable Residue residue) {}

  /**
   * The scores of an alignment. A value that is absent is the preset's.
   *
   * @param name "dna", "blosum62" or "file"
   * @param file a matrix in NCBI's layout
   * @param freeEnds "none", "x", "y" or "both", in either case
   */
  record Scores(
      @Nullable String name,
      @Nullable Upload file,
      @Nullable Integer match,
      @Nullable Integer mismatch,
      @Nullable Integer gapOpen,
      @Nullable Integer gapExtend,
      @Nullable String freeEnds) {}

  static Form parse(byte[] body) {
    try {
      return required("body", new Gson().fromJson(ProtoJson.text(body), Form.class));
    } catch (JsonParseException e) {
      throw Refusal.invalid("body", "is not the dashboard's form in JSON.");
    }
  }

  static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw Refusal.invalid(field, "is missing.");
    }
    return value;
  }
}

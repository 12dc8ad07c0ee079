package clcs.formats.write;

import clcs.formats.Note;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;

/** The ways to print the outcomes of many pairs. */
public enum PairFormat {
  /** A table with a header, and a row for each pair. */
  TSV,
  /** A JSON object on a line for each pair. */
  JSONL,
  /** The square matrix of distances between the records of one file, as PHYLIP has it. */
  MATRIX;

  /** Takes the outcomes in order, and prints each as soon as its format allows. */
  public interface Printer {
    /** Takes the next outcome. */
    void add(PairOutcome outcome, Appendable out) throws IOException;
  }

  /** A printer for one run, whose X has this many records. */
  public Printer printer(int records, Consumer<Note> notes) {
    return switch (this) {
      case TSV -> new PairRows();
      case JSONL -> new PairLines();
      case MATRIX -> new DistanceMatrix(records, notes);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

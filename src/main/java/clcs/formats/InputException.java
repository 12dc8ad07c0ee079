package clcs.formats;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** An input cannot be used. The message is for people, and names the file and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String hint;
  private final int motif;
  private final transient List<Candidate> candidates;

  /** A refusal that no option would lift. */
  public InputException(String message) {
    this(message, "");
  }

  /** A refusal, and what to change on the command line. */
  public InputException(String message, String hint) {
    this(message, hint, -1, List.of());
  }

  private InputException(String message, String hint, int motif, List<Candidate> candidates) {
    super(message);
    this.hint = hint;
    this.motif = motif;
    this.candidates = candidates;
  }

  /** What to change on the command line, or empty. Other front ends leave it out. */
  public String hint() {
    return hint;
  }

  /** The index of the typed pattern that is refused. */
  public OptionalInt motif() {
    return motif < 0 ? OptionalInt.empty() : OptionalInt.of(motif);
  }

  /** This refusal, as one of the typed pattern of this index. */
  public InputException about(int index) {
    return new InputException(Objects.toString(getMessage()), hint, index, candidates);
  }

  /** The columns to choose from, best first, if the refusal is for want of that choice. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** This refusal, as one that choosing among these columns would lift. */
  public InputException among(List<Candidate> columns) {
    return new InputException(Objects.toString(getMessage()), hint, motif, columns);
  }
}

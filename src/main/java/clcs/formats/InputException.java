package clcs.formats;

import java.util.Objects;
import java.util.OptionalInt;

/** An input cannot be used. The message is for people, and names the file and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String hint;
  private final int motif;

  /** A refusal that no option would lift. */
  public InputException(String message) {
    this(message, "");
  }

  /** A refusal, and what to change on the command line. */
  public InputException(String message, String hint) {
    this(message, hint, -1);
  }

  private InputException(String message, String hint, int motif) {
    super(message);
    this.hint = hint;
    this.motif = motif;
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
    return new InputException(Objects.toString(getMessage()), hint, index);
  }
}

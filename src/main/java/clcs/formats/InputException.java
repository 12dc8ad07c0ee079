package clcs.formats;

/** An input cannot be used. The message is for people, and names the file and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String hint;

  /** A refusal that no option would lift. */
  public InputException(String message) {
    this(message, "");
  }

  /** A refusal, and what to change on the command line. */
  public InputException(String message, String hint) {
    super(message);
    this.hint = hint;
  }

  /** What to change on the command line, or empty. Other front ends leave it out. */
  public String hint() {
    return hint;
  }
}

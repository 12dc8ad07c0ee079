package clcs.formats;

/**
 * Something that a user should know about an input that was read all the same.
 *
 * @param hint what to change on the command line, or empty; other front ends leave it out
 */
public record Note(boolean warning, String message, String hint) {
  /** A remark that calls for no change. */
  public static Note of(String message) {
    return new Note(false, message, "");
  }
}

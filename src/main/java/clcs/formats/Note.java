package clcs.formats;

import java.util.OptionalInt;

/**
 * Something that a user should know about an input that was read all the same.
 *
 * @param hint what to change on the command line, or empty; other front ends leave it out
 * @param motif the index of the typed pattern that it concerns
 * @param kind the same for notes that say the same of different things, so that they can be counted
 */
public record Note(boolean warning, String message, String hint, OptionalInt motif, String kind) {
  /** A note about no pattern in particular, and the only one of its kind. */
  public Note(boolean warning, String message, String hint) {
    this(warning, message, hint, OptionalInt.empty(), message);
  }

  /** A remark that calls for no change. */
  public static Note of(String message) {
    return new Note(false, message, "");
  }

  /** This note, as one about the typed pattern of this index. */
  public Note about(int index) {
    return new Note(warning, message, hint, OptionalInt.of(index), kind);
  }
}

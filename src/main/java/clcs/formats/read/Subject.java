package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * A pattern, a row or a record that a reader remarks on. Remarks of one wording are of one kind.
 *
 * @param name how each sentence about it starts
 */
record Subject(String name, Consumer<Note> notes) {
  void note(String wording, Object... values) {
    say(false, "", wording, values);
  }

  void warn(String hint, String wording, Object... values) {
    say(true, hint, wording, values);
  }

  void say(boolean warning, String hint, String wording, Object... values) {
    notes.accept(new Note(warning, sentence(wording, values), hint, OptionalInt.empty(), wording));
  }

  InputException refusal(String hint, String wording, Object... values) {
    return new InputException(sentence(wording, values), hint);
  }

  private String sentence(String wording, Object... values) {
    return name + " " + Printable.format(wording, values);
  }
}

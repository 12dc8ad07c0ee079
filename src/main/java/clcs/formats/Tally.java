package clcs.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on the first few notes of each kind, each once, and counts the rest. */
public final class Tally implements Consumer<Note> {
  private static final int SHOWN = 3;

  private final Consumer<Note> listener;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, List<Note>> kinds = new LinkedHashMap<>();

  /** A tally whose notes go to this listener. */
  public Tally(Consumer<Note> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void accept(Note note) {
    if (seen.add(note.message())) {
      List<Note> kind = kinds.computeIfAbsent(note.kind(), unused -> new ArrayList<>());
      kind.add(note);
      if (kind.size() <= SHOWN) {
        listener.accept(note);
      }
    }
  }

  /** Says how many notes of each kind were held back since the last call. */
  public synchronized void flush() {
    for (List<Note> kind : kinds.values()) {
      List<Note> held = kind.subList(Math.min(SHOWN, kind.size()), kind.size());
      if (held.size() == 1) {
        listener.accept(held.get(0));
      } else if (!held.isEmpty()) {
        Note last = held.get(held.size() - 1);
        String count = Printable.format("%,d more like this, ending with: ", held.size());
        listener.accept(
            new Note(last.warning(), count + last.message(), "", last.motif(), last.kind()));
      }
      held.clear();
    }
  }
}

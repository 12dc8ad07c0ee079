package clcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.Note;
import clcs.formats.Printable;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;

/**
 * The process's output, always in UTF-8, and one status line that makes way for everything else.
 */
final class Terminal {
  /** Writes results. */
  interface Printer {
    void printTo(Writer out) throws IOException;
  }

  private static final String ERASE_LINE = "\r\033[K";
  private static final int USUAL_COLUMNS = 80;

  /** Java cannot tell whether standard error is a terminal, so the launcher sets this if it is. */
  private static final String COLUMNS = "clcs.terminal.columns";

  private static final Set<String> noted = new HashSet<>();
  private static boolean statusShown;
  private static boolean leaving;

  private Terminal() {}

  /** Takes back the real standard error, where the launcher has put a filter in front of it. */
  static void attach() {
    Integer descriptor = Integer.getInteger("clcs.stderr");
    if (descriptor != null) {
      try {
        // Opening /dev/fd/N instead would fail on a socket, or on another user's pipe.
        Field number = FileDescriptor.class.getDeclaredField("fd");
        number.setAccessible(true);
        number.setInt(FileDescriptor.err, descriptor);
      } catch (ReflectiveOperationException e) {
        // Whole lines still pass the filter, but a status line would not.
        System.clearProperty(COLUMNS);
      }
    }
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
  }

  static boolean isInteractive() {
    return System.getProperty(COLUMNS) != null;
  }

  static int columns() {
    int columns = Integer.getInteger(COLUMNS, 0);
    return columns > 0 ? columns : USUAL_COLUMNS;
  }

  static boolean wantsColour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Writes to standard output. Unlike System.out, this does not hide a full disk. */
  static void print(Printer printer) {
    clearStatus();
    Writer out =
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    try {
      printer.printTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void println(String line) {
    print(out -> out.append(line).append('\n'));
  }

  static void error(String message) {
    say("clcs: " + message);
  }

  /** Says a note once, however many pairs it concerns. */
  static synchronized void note(Note note) {
    String kind = note.warning() ? "warning: " : "note: ";
    String line = (kind + note.message() + " " + note.hint()).strip();
    if (noted.add(line)) {
      say(line);
    }
  }

  static synchronized void say(String message) {
    clearStatus();
    if (!leaving) {
      for (String line : message.split("\n", -1)) {
        System.err.println(Printable.line(line));
      }
    }
  }

  /** The last words of an interrupted command, whose other threads may still be failing. */
  static synchronized void farewell(String message) {
    say(message);
    leaving = true;
  }

  static synchronized void showStatus(String line) {
    if (!leaving) {
      System.err.print(ERASE_LINE + line);
      statusShown = true;
    }
  }

  static synchronized void clearStatus() {
    if (statusShown) {
      System.err.print(ERASE_LINE);
      statusShown = false;
    }
  }
}

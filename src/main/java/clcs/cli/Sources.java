package clcs.cli;

import clcs.formats.InputException;
import clcs.formats.Printable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiFunction;

/** Opens the files that one command names, where "-" is standard input. */
final class Sources {
  private boolean standardInputUsed;

  /** Passes the open file and its name for messages to a reader. */
  <T> T read(String path, BiFunction<InputStream, String, T> reader) {
    if (path.equals("-")) {
      if (standardInputUsed) {
        throw new InputException("Only one input can be '-', which is standard input.");
      }
      standardInputUsed = true;
      return reader.apply(System.in, "stdin");
    }
    // Files.newInputStream would fail on a pipe, such as the shell's <(command).
    try (InputStream in = new FileInputStream(path)) {
      return reader.apply(in, path);
    } catch (IOException e) {
      throw unreadable(path);
    }
  }

  private static InputException unreadable(String path) {
    File file = new File(path);
    if (file.exists()) {
      return new InputException(
          path
              + (file.isDirectory()
                  ? " is a folder, not a file."
                  : " cannot be read: no permission."));
    }
    return new InputException(
        Printable.abbreviated(path, 200) + ": no such file.",
        path.matches("\\p{L}+") ? "If X and Y are the sequences themselves, use --literal." : "");
  }
}

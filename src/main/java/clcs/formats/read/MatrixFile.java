package clcs.formats.read;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.solver.Scoring;
import clcs.v1.Matrix;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a substitution matrix in NCBI's text layout: comments that start with "#", a line of the
 * columns' symbols, and for each symbol a row of that symbol and its scores.
 */
public final class MatrixFile {
  private static final int MOST_SYMBOLS = clcs.solver.Matrix.MAX_SYMBOLS;

  private final Lines lines;

  private MatrixFile(Lines lines) {
    this.lines = lines;
  }

  /**
   * The matrix, under its file's name.
   *
   * @throws InputException with the line at fault
   */
  public static Matrix read(
      InputStream in, String name, ReadOptions options, Consumer<Note> notes) {
    String text = Decoder.withoutMark(SequenceFile.text(in, name, options, notes));
    return new MatrixFile(new Lines(name, text))
        .matrix()
        .setName(Comparison.name(name.substring(name.lastIndexOf('/') + 1)))
        .build();
  }

  private Matrix.Builder matrix() {
    skipComments();
    if (lines.atEnd()) {
      throw new InputException(lines.source() + " has no matrix in it.");
    }
    // A spreadsheet separates with commas or semicolons, which are otherwise symbols like any
    // other.
    String separator =
        lines.start().matches("[^,;]{0,2}\\h*[,;].*[,;].*") ? "\\h*[,;]\\h*" : "\\h+";
    List<String> symbols = header(cells(separator));
    Map<String, List<Integer>> rows = new HashMap<>();
    for (lines.advance(), skipComments(); !lines.atEnd(); lines.advance(), skipComments()) {
      List<String> cells = cells(separator);
      String symbol = cells.get(0);
      if (!symbols.contains(symbol)) {
        throw fault("a row starts with '%s', which is not the symbol of a column.", shown(symbol));
      }
      if (cells.size() != symbols.size() + 1) {
        throw fault(
            "the row of '%s' has %s, but the matrix has %s.",
            shown(symbol),
            Printable.count(cells.size() - 1, "score"),
            Printable.count(symbols.size(), "column"));
      }
      if (rows.put(symbol, cells.stream().skip(1).map(this::score).toList()) != null) {
        throw fault("'%s' has a second row.", shown(symbol));
      }
    }
    Matrix.Builder matrix = Matrix.newBuilder().setSymbols(String.join("", symbols));
    for (String symbol : symbols) {
      List<Integer> row = rows.get(symbol);
      if (row == null) {
        throw fault("the matrix ends with no row for '%s'.", shown(symbol));
      }
      matrix.addAllScores(row);
    }
    return matrix;
  }

  private void skipComments() {
    while (lines.startsWith("#", "\"#") || lines.start().matches("[,;\\h]+|sep=.")) {
      lines.advance();
    }
  }

  private List<String> cells(String separator) {
    if (lines.line().length() > 100 * MOST_SYMBOLS) {
      throw fault("the line is too long for a matrix of at most %s symbols.", MOST_SYMBOLS);
    }
    return Arrays.stream(lines.line().split(separator, 0))
        .map(cell -> cell.replaceFirst("^\"(.*)\"$", "$1"))
        .toList();
  }

  private List<String> header(List<String> cells) {
    List<String> symbols = new ArrayList<>();
    for (String cell : cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size())) {
      if (cell.codePointCount(0, cell.length()) != 1) {
        throw fault(
            "'%s' is not one symbol. A matrix starts with its columns' symbols, such as A R N D,"
                + " and a comment starts with #.",
            shown(cell));
      } else if (symbols.contains(cell)) {
        throw fault("'%s' heads two columns.", shown(cell));
      } else if (symbols.size() == MOST_SYMBOLS) {
        throw fault("a matrix may have %s symbols at most.", MOST_SYMBOLS);
      }
      symbols.add(cell);
    }
    return symbols;
  }

  private int score(String cell) {
    String number = cell.replace('−', '-').replaceFirst("\\.0+$", "");
    if (!number.matches("[-+]?\\d{1,9}") || Math.abs(Long.parseLong(number)) > Scoring.MAX_VALUE) {
      throw fault(
          "the score '%s' is not a whole number from -%s to %s.",
          shown(cell), Scoring.MAX_VALUE, Scoring.MAX_VALUE);
    }
    return Integer.parseInt(number);
  }

  private InputException fault(String cause, Object... values) {
    return new InputException(
        lines.source() + ", line " + lines.number() + ": " + Printable.format(cause, values));
  }

  private static String shown(String cell) {
    return Printable.abbreviated(cell, 40);
  }
}

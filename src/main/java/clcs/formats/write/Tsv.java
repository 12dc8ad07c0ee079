package clcs.formats.write;

import clcs.formats.Printable;
import clcs.v1.Result;
import java.io.IOException;
import java.util.List;

/** A table about one result, for programs and spreadsheets. Each row of an unproven one says so. */
final class Tsv {
  private final String rowEnd;
  private final Appendable out;

  /** Prints the header. */
  Tsv(List<String> header, Result result, Appendable out) throws IOException {
    this.rowEnd = result.getUnproven() ? "\t" + result.getUpperBound() + "\n" : "\n";
    this.out = out;
    out.append(String.join("\t", header))
        .append(result.getUnproven() ? "\tunproven_upper_bound\n" : "\n");
  }

  /** Text stays text, and a negative number stays a number. */
  void row(List<Object> cells) throws IOException {
    String separator = "";
    for (Object cell : cells) {
      out.append(separator)
          .append(cell instanceof String text ? Printable.cell(text) : cell.toString());
      separator = "\t";
    }
    out.append(rowEnd);
  }
}

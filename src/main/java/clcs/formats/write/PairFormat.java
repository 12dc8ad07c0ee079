package clcs.formats.write;

import clcs.formats.Printable;
import clcs.formats.write.PairOutcome.Inputs;
import clcs.v1.Result;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The ways to print the outcomes of many pairs. */
public enum PairFormat {
  /** A table with a header, and a row for each pair. */
  TSV,
  /** A JSON object on a line for each pair. */
  JSONL,
  /** The square matrix of distances between the records of one file, as PHYLIP has it. */
  MATRIX;

  /** Takes the outcomes in order, and prints each as soon as its format allows. */
  public interface Printer {
    /** Takes the next outcome. */
    void add(PairOutcome outcome, Appendable out) throws IOException;
  }

  /** A printer for one run, whose X has this many records. */
  public Printer printer(int records) {
    return switch (this) {
      case TSV -> new Tsv();
      case JSONL -> PairFormat::jsonLine;
      case MATRIX -> new DistanceMatrix(records);
    };
  }

  private static final class Tsv implements Printer {
    private static final String HEADER =
        "x\ty\tx_length\ty_length\tstatus\tlength\tunconstrained_length\tjob\tmessage";

    private boolean started;

    @Override
    public void add(PairOutcome outcome, Appendable out) throws IOException {
      Inputs pair = outcome.inputs();
      Result result = outcome.result();
      if (!started) {
        out.append(HEADER).append(pair.weighted() ? "\tscore\n" : "\n");
        started = true;
      }
      List<Object> cells =
          List.of(
              pair.x(),
              pair.y(),
              pair.xLength(),
              pair.yLength(),
              outcome.status(),
              result.getFeasible() ? result.getLength() : "",
              result.hasUnconstrainedLength() ? result.getUnconstrainedLength() : "",
              outcome.job(),
              outcome.message(),
              result.hasScore() ? result.getScore() : "");
      out.append(
              cells.stream()
                  .limit(cells.size() - (pair.weighted() ? 0 : 1))
                  .map(value -> Printable.cell(value.toString()))
                  .collect(Collectors.joining("\t")))
          .append('\n');
    }
  }

  private static void jsonLine(PairOutcome outcome, Appendable out) throws IOException {
    JsonObject line = new JsonObject();
    line.addProperty("x", outcome.inputs().x());
    line.addProperty("y", outcome.inputs().y());
    line.addProperty("xLength", outcome.inputs().xLength());
    line.addProperty("yLength", outcome.inputs().yLength());
    line.addProperty("status", outcome.status().toString());
    if (outcome.result().getFeasible()) {
      line.addProperty("length", outcome.result().getLength());
      line.addProperty("distance", outcome.distance());
    }
    String result = JsonFormat.printer().print(outcome.result());
    JsonParser.parseString(result).getAsJsonObject().asMap().forEach(line::add);
    if (!outcome.job().isEmpty()) {
      line.addProperty("job", outcome.job());
    }
    if (!outcome.message().isEmpty()) {
      line.addProperty("message", outcome.message());
    }
    out.append(line.toString()).append('\n');
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package clcs.formats.write;

import clcs.v1.Result;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A JSON object on a line for each pair. */
final class PairLines implements PairFormat.Printer {
  private static final int MOST_REMEMBERED = 4096;

  /** Printing a message is slow, and pairs without constraints differ only in their length. */
  private final Map<Result, JsonObject> printed = new HashMap<>();

  @Override
  public void add(PairOutcome outcome, Appendable out) throws IOException {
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
    if (outcome.columns().isPresent()) {
      Columns columns = outcome.columns().get();
      line.addProperty("identity", columns.identity());
      line.addProperty("substitutions", columns.substitutions());
      line.addProperty("gaps", columns.gaps());
    }
    fields(outcome.result()).asMap().forEach(line::add);
    if (!outcome.job().isEmpty()) {
      line.addProperty("job", outcome.job());
    }
    if (!outcome.message().isEmpty()) {
      line.addProperty("message", outcome.message());
    }
    out.append(line.toString()).append('\n');
  }

  private JsonObject fields(Result result) throws IOException {
    JsonObject fields = printed.get(result);
    if (fields == null) {
      fields = JsonParser.parseString(JsonFormat.printer().print(result)).getAsJsonObject();
      boolean small =
          result.getPlacementsCount() + result.getAnchorsCount() + result.getCostsCount() == 0;
      if (small && printed.size() < MOST_REMEMBERED) {
        printed.put(result, fields);
      }
    }
    return fields;
  }
}

package clcs.formats.write;

import clcs.formats.Printable;
import clcs.formats.write.PairOutcome.Inputs;
import clcs.v1.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** A table with a row for each pair. There can be millions, so each name is escaped only once. */
final class PairRows implements PairFormat.Printer {
  private static final String HEADER =
      "x\ty\tx_length\ty_length\tstatus\tlength\tunconstrained_length\tjob\tmessage";

  private final Map<String, String> names = new HashMap<>();
  private final StringBuilder row = new StringBuilder();

  @Override
  public void add(PairOutcome outcome, Appendable out) throws IOException {
    Inputs pair = outcome.inputs();
    Result result = outcome.result();
    boolean scored = pair.scoring().isPresent();
    if (names.isEmpty()) {
      out.append(HEADER)
          .append(scored || pair.weighted() ? "\tscore" : "")
          .append(scored ? "\tidentity\tsubstitutions\tgaps\n" : "\n");
    }
    row.setLength(0);
    row.append(names.computeIfAbsent(pair.x(), Printable::cell));
    cell(names.computeIfAbsent(pair.y(), Printable::cell));
    cell(true, pair.xLength());
    cell(true, pair.yLength());
    cell(outcome.status().toString());
    cell(result.getFeasible(), result.getLength());
    cell(result.hasUnconstrainedLength(), result.getUnconstrainedLength());
    cell(outcome.job().isEmpty() ? "" : Printable.cell(outcome.job()));
    cell(outcome.message().isEmpty() ? "" : Printable.cell(outcome.message()));
    if (scored || pair.weighted()) {
      cell(result.hasScore(), result.getScore());
    }
    if (scored) {
      cell(outcome.columns().map(PairRows::cells).orElse("\t\t"));
    }
    out.append(row.append('\n'));
  }

  private static String cells(Columns columns) {
    String identity = BigDecimal.valueOf(columns.identity()).toPlainString();
    return identity + "\t" + columns.substitutions() + "\t" + columns.gaps();
  }

  private void cell(String text) {
    row.append('\t').append(text);
  }

  private void cell(boolean known, int number) {
    row.append('\t');
    if (known) {
      row.append(number);
    }
  }
}

package clcs.cli;

import clcs.formats.Printable;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.wire.Messages;
import java.util.List;
import java.util.stream.Collectors;

/** The TSV table of --all-pairs, printed a row at a time so that an interruption loses nothing. */
final class PairTable {
  /** The cells that describe a pair. */
  record Inputs(String x, String y, int xLength, int yLength) {
    Inputs(Problem problem) {
      this(
          problem.getX().getName(),
          problem.getY().getName(),
          Messages.length(problem.getX()),
          Messages.length(problem.getY()));
    }
  }

  private static final String HEADER =
      "x\ty\tx_length\ty_length\tstatus\tlength\tunconstrained_length\tjob\tmessage";

  private final long total;
  private final ProgressDisplay display;
  private long rows;
  private boolean anyFailed;

  PairTable(long total, ProgressDisplay display) {
    this.total = total;
    this.display = display;
  }

  void decided(Inputs pair, String job, Result result) {
    row(
        pair,
        List.of(
            result.getFeasible() ? "solved" : "infeasible",
            result.getFeasible() ? result.getLength() : "",
            result.hasUnconstrainedLength() ? result.getUnconstrainedLength() : "",
            job,
            result.getInfeasibleReason()));
  }

  void failed(Inputs pair, String job, String message) {
    anyFailed = true;
    row(pair, List.of("failed", "", "", job, message));
  }

  void queued(Inputs pair, String job) {
    row(pair, List.of("queued", "", "", job, ""));
  }

  /** A pair with no answer is a finding like any other, so only failures change the status. */
  int exitStatus() {
    return anyFailed ? Exit.FAILURE : Exit.OK;
  }

  private void row(Inputs pair, List<Object> outcome) {
    if (rows++ == 0) {
      Terminal.println(HEADER);
    }
    Terminal.println(
        cells(List.of(pair.x(), pair.y(), pair.xLength(), pair.yLength())) + "\t" + cells(outcome));
    display.showCount(rows, total);
  }

  private static String cells(List<Object> values) {
    return values.stream()
        .map(value -> Printable.cell(value.toString()))
        .collect(Collectors.joining("\t"));
  }
}

package clcs.cli;

import clcs.formats.write.PairFormat;
import clcs.formats.write.PairOutcome;
import clcs.formats.write.PairOutcome.Status;

/** Prints the outcomes of --all-pairs as they come, so that an interruption loses little. */
final class PairReport {
  private final PairFormat.Printer printer;
  private final long total;
  private final ProgressDisplay display;
  private long done;
  private boolean anyFailed;

  PairReport(PairFormat format, Pairs pairs, ProgressDisplay display) {
    this.printer = format.printer(pairs.firsts().size());
    this.total = pairs.count();
    this.display = display;
  }

  void add(PairOutcome outcome) {
    anyFailed |= outcome.status() == Status.FAILED;
    Terminal.print(out -> printer.add(outcome, out));
    display.showCount(++done, total);
  }

  /** A pair with no answer is a finding like any other, so only failures change the status. */
  int exitStatus() {
    Terminal.clearStatus();
    return anyFailed ? Exit.FAILURE : Exit.OK;
  }
}

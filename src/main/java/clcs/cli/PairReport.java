package clcs.cli;

import clcs.formats.Note;
import clcs.formats.write.PairFormat;
import clcs.formats.write.PairOutcome;
import clcs.formats.write.PairOutcome.Status;
import java.util.ArrayList;
import java.util.List;

/** Prints the outcomes of --all-pairs as they come, so that an interruption loses little. */
final class PairReport {
  private final PairFormat.Printer printer;
  private final Runnable flushNotes;
  private final long total;
  private final ProgressDisplay display;
  private final List<Note> notes = new ArrayList<>();
  private long done;
  private boolean anyFailed;

  PairReport(PairFormat format, Pairs pairs, ProgressDisplay display) {
    this.printer = format.printer(pairs.firsts().size(), notes::add);
    this.flushNotes = pairs.flushNotes();
    this.total = pairs.count();
    this.display = display;
  }

  void add(PairOutcome outcome) {
    add(List.of(outcome));
  }

  /** Prints the next outcomes in one go. */
  void add(List<PairOutcome> outcomes) {
    Terminal.print(
        out -> {
          for (PairOutcome outcome : outcomes) {
            anyFailed |= outcome.status() == Status.FAILED;
            printer.add(outcome, out);
          }
        });
    notes.forEach(Terminal::note);
    done += outcomes.size();
    if (done == total) {
      flushNotes.run();
    }
    display.showCount(done, total);
  }

  /** A pair with no answer is a finding like any other, so only failures change the status. */
  int exitStatus() {
    Terminal.clearStatus();
    return anyFailed ? Exit.FAILURE : Exit.OK;
  }
}

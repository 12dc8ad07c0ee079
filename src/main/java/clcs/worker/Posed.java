package clcs.worker;

import clcs.solver.Problem;
import clcs.solver.Result;
import clcs.solver.WitnessChecker;
import clcs.wire.Messages;
import clcs.wire.ResultPages;
import com.google.protobuf.util.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A job's problem as it is stored, with its names, and as the solver takes it. */
record Posed(clcs.v1.Problem stored, Problem solvable) {
  Posed(clcs.v1.Problem stored) {
    this(stored, Messages.toSolver(stored));
  }

  /** What the independent checker finds wrong with an answer, if anything. */
  Optional<String> fault(Result.Found answer) {
    return WitnessChecker.fault(solvable, answer);
  }

  /** A result as it is stored. The solver does not know of the attempts that it did not resume. */
  List<clcs.v1.Result> pages(Result result, Duration wholeTime) {
    clcs.v1.Result.Builder message = Messages.toMessage(stored, result).toBuilder();
    message.getStatisticsBuilder().setElapsed(Durations.fromNanos(wholeTime.toNanos()));
    return ResultPages.split(message.build());
  }
}

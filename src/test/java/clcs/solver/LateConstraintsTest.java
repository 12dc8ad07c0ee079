package clcs.solver;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.solver.automaton.PassChecks;
import clcs.solver.control.Control;
import clcs.solver.control.Controls;
import clcs.solver.control.Observer;
import clcs.solver.control.Tuning;
import clcs.solver.corridor.CorridorChecks;
import clcs.solver.kernel.ScalarKernel;
import clcs.solver.proof.ProofChecks;
import clcs.solver.reference.DebugSolution;
import clcs.solver.reference.LateProblems;
import clcs.solver.reference.Optimum;
import clcs.solver.scored.WindowChecks;
import clcs.solver.search.SearchChecks;
import clcs.testing.Case;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The solver agrees with the unpruned reference on problems whose constraints are broken late.
 *
 * <p>{@code -Dclcs.cases=50000} is the long form, and {@code -Dclcs.seed=N} runs that seed alone,
 * or begins there. A failure prints its case as a line for {@code late.jsonl}.
 */
class LateConstraintsTest {
  private static final int USUAL_CASES = 1000;
  private static final int FIRST_SEED = Integer.getInteger("clcs.seed", 0);
  private static final int CASES =
      Integer.getInteger("clcs.cases", System.getProperty("clcs.seed") == null ? USUAL_CASES : 1);

  /**
   * Processor time. A solve that is stopped here must still have a valid answer and a true bound.
   */
  private static final Duration PATIENCE = Duration.ofMillis(Long.getLong("clcs.millis", 250));

  private static final List<Setup> SETUPS =
      List.of(Setup.AUTO, Setup.NARROW_PRICES, Setup.IMPATIENT_PRICES, Setup.AUTOMATON);

  private final List<String> failures = new ArrayList<>();
  private final Set<String> reached = new TreeSet<>();
  private int solves;
  private int stopped;

  @Test
  void solvesTheCasesThatWereOnceWrong() {
    for (Case known : Case.lateCases()) {
      for (Setup setup : SETUPS) {
        assertThat(Setup.score(setup.solve(known.problem())))
            .as("%s on %s", setup, known)
            .isEqualTo(known.length());
      }
    }
  }

  @Test
  void agreesWithTheReference() {
    compare(CASES, false);
    assertReached(
        "Incumbent$Bound",
        "PlainLcs$Length",
        "PlainLcs$Banded",
        "PlainLcs$Enclosed",
        "waves found the plain length",
        "Proof$Claim",
        "proof.Sweep",
        "SnakeSkip",
        "CompletionBound",
        "automaton.Pass",
        "enforces constraint",
        "enforces the order",
        "widens the zones",
        "spells constraint",
        "tracks constraint",
        "the core promises",
        "dived for an answer",
        "scouted for sites",
        "the corridor of allows",
        "drops a completion bound",
        "states, and runs out of states",
        "states, and falls short",
        "aims at and falls short",
        "aims at and allows",
        "the automaton finds",
        "the automaton's beam finds",
        "proved by precheck",
        "proved by bit-parallel",
        "proved by prices",
        "proved by automaton");
  }

  @Test
  void agreesWithTheReferenceUnderScores() {
    compare(CASES / 2, true);
    assertReached(
        "Window",
        "swept the band",
        "swept the states",
        "swept a beam of states",
        "proved by affine");
  }

  /** Every bound is checked as it is made, so a fault shows even where the answer is right. */
  private Observer checks(LateProblems.Solved solved, CorridorChecks corridors) {
    List<Observer> observers = new ArrayList<>();
    observers.add(bound -> reached.add(bound.getClass().getName()));
    observers.add(corridors);
    Optional<DebugSolution> solution = solved.optimum().map(best -> debugSolution(solved, best));
    solution.ifPresent(known -> observers.add(new SearchChecks(known)));
    solution.ifPresent(known -> observers.add(new WindowChecks(known)));
    solution.ifPresent(known -> observers.add(new ProofChecks(known)));
    solution.ifPresent(known -> observers.add(new PassChecks(known)));
    return bound -> observers.forEach(observer -> observer.see(bound));
  }

  static DebugSolution debugSolution(LateProblems.Solved solved, Optimum optimum) {
    Control control = Controls.unlimited(Tuning.DEFAULT);
    Encoding encoding = new Encoding(solved.problem(), control, control.memory().lease("a test"));
    List<Sequence> symbols =
        IntStream.range(0, encoding.pair().alphabet())
            .mapToObj(symbol -> encoding.sequence(new int[] {symbol}))
            .toList();
    return DebugSolution.of(
        optimum, encoding.swapped(), symbol -> symbols.indexOf(new Sequence.Text(symbol)));
  }

  /** Each must be part of a line of the log, or of the class name of a bound that was checked. */
  private void assertReached(String... steps) {
    if (CASES >= USUAL_CASES) {
      assertThat(Stream.of(steps).filter(step -> reached.stream().noneMatch(s -> s.contains(step))))
          .as("steps that no case reached")
          .isEmpty();
    }
  }

  private void compare(int cases, boolean scored) {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + cases && failures.size() < 10; seed++) {
      LateProblems.Solved solved = LateProblems.of(seed, scored);
      CorridorChecks corridors = new CorridorChecks();
      // The scored engine differs only in the rows that it keeps.
      List<Setup> setups = scored ? SETUPS.subList(0, 2) : SETUPS;
      // In the long form, more cases find more than more setups do.
      boolean inTurn = cases > USUAL_CASES && seed >= USUAL_CASES;
      for (Setup setup :
          inTurn
              ? List.of(setups.get(new Random(seed).nextInt(1 << 20) % setups.size()))
              : setups) {
        try {
          check(setup, solved, checks(solved, corridors));
        } catch (AssertionError | RuntimeException e) {
          String line = new Case("seed-" + seed, solved.problem(), solved.score()).toJson();
          failures.add("-Dclcs.seed=%s, %s: %s%n%s%n".formatted(seed, setup, e, line));
          e.printStackTrace();
          break;
        }
      }
    }
    System.out.printf("%s solves, of which %s were stopped unproven.%n", solves, stopped);
    assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    assertThat(stopped).as("solves that were stopped").isLessThanOrEqualTo(4 + solves / 10);
  }

  /** A busy machine must not stop more solves than an idle one, so this is no timeout. */
  private static Progress.Listener untilOutOfPatience() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long deadline = threads.getCurrentThreadCpuTime() + PATIENCE.toNanos();
    int[] calls = {0};
    return progress -> ++calls[0] % 512 != 0 || threads.getCurrentThreadCpuTime() < deadline;
  }

  private void check(Setup setup, LateProblems.Solved solved, Observer checks) {
    solves++;
    Solver solver = new Solver().threads(1).listener(untilOutOfPatience()).bestEffort(true);
    solver.log(
        line -> reached.add(line.replaceAll("[-\\d][\\d,.]*+(?![a-z])", "").replaceAll(" +", " ")));
    Result result;
    try {
      result = setup.solve(solved.problem(), solver, ScalarKernel.INSTANCE, checks);
    } catch (SolverException e) {
      stopped++;
      return;
    }
    if (result instanceof Result.Found found && !found.proven()) {
      stopped++;
      assertThat(solved.score()).isBetween(found.score(), found.upperBound().getAsInt());
    } else {
      assertThat(Setup.score(result)).isEqualTo(solved.score());
      reached.add("proved by " + result.statistics().method());
    }
  }
}

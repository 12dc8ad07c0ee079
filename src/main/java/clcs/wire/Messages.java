package clcs.wire;

import clcs.solver.Algorithm;
import clcs.solver.AnchorReport;
import clcs.solver.Constraint;
import clcs.solver.Problem;
import clcs.solver.Progress;
import clcs.solver.Result;
import clcs.solver.Scoring;
import clcs.solver.Sequence;
import clcs.v1.Alignment;
import clcs.v1.Answer;
import clcs.v1.ConstraintKind;
import clcs.v1.Cost;
import clcs.v1.Intervals;
import clcs.v1.Phase;
import clcs.v1.Placement;
import clcs.v1.Run;
import clcs.v1.Statistics;
import clcs.v1.Tokens;
import com.google.protobuf.util.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The one place where protobuf messages become solver types, and back. */
public final class Messages {
  private Messages() {}

  /**
   * The solver's form of a problem.
   *
   * @throws Refusal naming the field that the solver does not accept
   */
  public static Problem toSolver(clcs.v1.Problem problem) {
    boolean tokens = usesTokens(problem);
    Sequence x = toSolver(problem.getX(), tokens);
    Sequence y = toSolver(problem.getY(), tokens);
    List<Constraint> constraints = new ArrayList<>();
    for (clcs.v1.Constraint message : problem.getConstraintsList()) {
      String field = "problem.constraints[" + constraints.size() + "]";
      Constraint constraint = toSolver(field, message, tokens);
      if (message.hasIntervals()) {
        blame(field + ".intervals", () -> new Problem(x, y, List.of(constraint)));
      }
      constraints.add(constraint);
    }
    Problem.Ambiguity ambiguity =
        switch (problem.getAmbiguity()) {
          case AMBIGUITY_UNSPECIFIED -> Problem.Ambiguity.NONE;
          case AMBIGUITY_NUCLEOTIDES -> Problem.Ambiguity.NUCLEOTIDES;
          case AMBIGUITY_AMINO_ACIDS -> Problem.Ambiguity.AMINO_ACIDS;
          case UNRECOGNIZED -> throw Refusal.unknown("problem.ambiguity");
        };
    blame("problem.ambiguity", () -> new Problem(x, y, List.of(), false, ambiguity));
    Problem unscored =
        blame(
            "problem.constraints",
            () -> new Problem(x, y, constraints, problem.getOrdered(), ambiguity));
    return problem.hasScoring()
        ? blame("problem.scoring", () -> unscored.withScoring(toSolver(problem.getScoring())))
        : unscored;
  }

  /**
   * The solver's form of a scoring, with the preset's value for each that is absent.
   *
   * @throws Refusal naming the field that the solver does not accept
   */
  public static Scoring toSolver(clcs.v1.Scoring scoring) {
    return Scorings.toSolver(scoring);
  }

  private static Constraint toSolver(String field, clcs.v1.Constraint message, boolean tokens) {
    Constraint.Syntax syntax =
        switch (message.getSyntax()) {
          case PATTERN_SYNTAX_UNSPECIFIED, PATTERN_SYNTAX_LITERAL -> Constraint.Syntax.LITERAL;
          case PATTERN_SYNTAX_IUPAC -> Constraint.Syntax.IUPAC;
          case PATTERN_SYNTAX_PROSITE -> Constraint.Syntax.PROSITE;
          case UNRECOGNIZED -> throw Refusal.unknown(field + ".syntax");
        };
    Optional<Constraint.Intervals> intervals =
        message.hasIntervals()
            ? Optional.of(blame(field + ".intervals", () -> toSolver(message.getIntervals())))
            : Optional.empty();
    Constraint exact =
        blame(
            field + ".pattern",
            () ->
                new Constraint(
                    toSolver(message.getKind()),
                    toSolver(message.getPattern(), tokens && length(message.getPattern()) > 0),
                    syntax,
                    message.getBothStrands(),
                    OptionalInt.empty(),
                    intervals.isPresent()
                        || message.getKind() == ConstraintKind.CONSTRAINT_KIND_ANCHOR,
                    intervals));
    Constraint unweighted =
        message.getMismatches() == 0
            ? exact
            : blame(field + ".mismatches", () -> exact.withMismatches(message.getMismatches()));
    return message.hasWeight()
        ? blame(field + ".weight", () -> unweighted.withWeight(message.getWeight()))
        : unweighted;
  }

  private static Constraint.Intervals toSolver(Intervals at) {
    return new Constraint.Intervals(at.getXStart(), at.getXEnd(), at.getYStart(), at.getYEnd());
  }

  /** The solver's types have the rules of what goes together, and only they. */
  static <T> T blame(String field, Supplier<T> construction) {
    try {
      return construction.get();
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid(field, "cannot be used. " + e.getMessage());
    }
  }

  /** The solver's form of a known constraint kind. An anchor is a required substring. */
  public static Constraint.Kind toSolver(ConstraintKind kind) {
    return switch (kind) {
      case CONSTRAINT_KIND_INCLUDE_SUBSTRING, CONSTRAINT_KIND_ANCHOR, CONSTRAINT_KIND_ANCHOR_AT ->
          Constraint.Kind.INCLUDE_SUBSTRING;
      case CONSTRAINT_KIND_EXCLUDE_SUBSTRING -> Constraint.Kind.EXCLUDE_SUBSTRING;
      case CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE -> Constraint.Kind.INCLUDE_SUBSEQUENCE;
      case CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE -> Constraint.Kind.EXCLUDE_SUBSEQUENCE;
      case CONSTRAINT_KIND_UNSPECIFIED, UNRECOGNIZED ->
          throw new IllegalArgumentException("A constraint has no known kind.");
    };
  }

  /** The solver's form of an algorithm. */
  public static Algorithm toSolver(clcs.v1.Algorithm algorithm) {
    return algorithm == clcs.v1.Algorithm.ALGORITHM_PAPER ? Algorithm.PAPER : Algorithm.AUTO;
  }

  /** The solver's form of a feasible result, for the witness checker. */
  public static Result.Found toSolver(clcs.v1.Result result) {
    Statistics statistics = result.getStatistics();
    return new Result.Found(
        toSolver(result.getLcs(), result.getLcs().hasTokens()),
        toSolver(result.getWitnessList()),
        result.getPlacementsList().stream().map(Messages::toSolver).toList(),
        result.hasAlignment() ? Integer.MAX_VALUE : result.getUnconstrainedLength(),
        new Result.Statistics(
            result.getAlgorithm(),
            Duration.ofSeconds(
                statistics.getElapsed().getSeconds(), statistics.getElapsed().getNanos()),
            statistics.getPasses(),
            statistics.getPeakMemoryBytes(),
            statistics.getVectorized(),
            statistics.getResumed()),
        result.hasScore() ? result.getScore() : length(result.getLcs()),
        result.getUnproven() ? OptionalInt.of(result.getUpperBound()) : OptionalInt.empty(),
        result.getCostsList().stream()
            .map(cost -> cost.hasCost() ? OptionalInt.of(cost.getCost()) : OptionalInt.empty())
            .toList(),
        result.hasAlignment() ? Optional.of(toSolver(result.getAlignment())) : Optional.empty(),
        result.getAnchorsList().stream().map(Reports::toSolver).toList(),
        result.getScatteredList().stream().map(Reports::toSolver).toList());
  }

  private static Result.Alignment toSolver(Alignment alignment) {
    return new Result.Alignment(
        toSolver(alignment.getPairsList()),
        alignment.getScore(),
        alignment.hasUnconstrainedScore()
            ? OptionalInt.of(alignment.getUnconstrainedScore())
            : OptionalInt.empty());
  }

  private static List<Result.Run> toSolver(List<Run> runs) {
    return runs.stream()
        .map(run -> new Result.Run(run.getXStart(), run.getYStart(), run.getLength()))
        .toList();
  }

  private static Result.Placement toSolver(Placement p) {
    return new Result.Placement(
        p.getConstraintIndex(),
        p.getZStart(),
        p.getZEnd(),
        p.getXStart(),
        p.getXEnd(),
        p.getYStart(),
        p.getYEnd(),
        p.getReverseStrand());
  }

  private static Sequence toSolver(clcs.v1.Sequence sequence, boolean tokens) {
    return tokens
        ? new Sequence.Tokens(sequence.getTokens().getValuesList())
        : new Sequence.Text(sequence.getText());
  }

  /** The number of symbols in a sequence. */
  public static int length(clcs.v1.Sequence sequence) {
    return sequence.hasTokens()
        ? sequence.getTokens().getValuesCount()
        : new Sequence.Text(sequence.getText()).length();
  }

  /** Whether any sequence or pattern of the problem is made of tokens. */
  public static boolean usesTokens(clcs.v1.Problem problem) {
    return problem.getX().hasTokens()
        || problem.getY().hasTokens()
        || problem.getConstraintsList().stream().anyMatch(c -> c.getPattern().hasTokens());
  }

  /** The contract's form of a problem's result. */
  public static clcs.v1.Result toMessage(clcs.v1.Problem problem, Result result) {
    Result.Statistics statistics = result.statistics();
    clcs.v1.Result.Builder message =
        clcs.v1.Result.newBuilder()
            .setAlgorithm(statistics.method())
            .setStatistics(
                Statistics.newBuilder()
                    .setElapsed(Durations.fromNanos(statistics.elapsed().toNanos()))
                    .setPasses(statistics.passes())
                    .setPeakMemoryBytes(statistics.peakMemoryBytes())
                    .setVectorized(statistics.vectorized())
                    .setResumed(statistics.resumed()));
    if (result instanceof Result.Found found) {
      message
          .setFeasible(true)
          .setLength(found.lcs().length())
          .setLcs(toMessage(found.lcs()))
          .setUnproven(!found.proven());
      if (!problem.hasScoring()) {
        message.setUnconstrainedLength(found.unconstrainedLength());
      }
      if (problem.hasScoring()
          || problem.getConstraintsList().stream().anyMatch(clcs.v1.Constraint::hasWeight)) {
        message.setScore(found.score());
      }
      found.upperBound().ifPresent(message::setUpperBound);
      found.witness().forEach(run -> message.addWitness(toMessage(run)));
      found.placements().forEach(placement -> message.addPlacements(toMessage(placement)));
      found.alignment().map(Messages::toMessage).ifPresent(message::setAlignment);
      found.scattered().forEach(scattered -> message.addScattered(Reports.toMessage(scattered)));
      for (AnchorReport anchor : found.anchors()) {
        String name = problem.getConstraints(anchor.constraintIndex()).getPattern().getName();
        message.addAnchors(Reports.toMessage(anchor, name));
      }
    } else if (result instanceof Result.Infeasible infeasible) {
      message
          .setInfeasibleReason(infeasible.reason())
          .addAllConflictingConstraints(infeasible.conflictingConstraints())
          .setConflictMayNotBeMinimal(!infeasible.conflictMinimal());
      infeasible.constraintIndex().ifPresent(message::setInfeasibleConstraintIndex);
      if (!problem.hasScoring()) {
        infeasible.unconstrainedLength().ifPresent(message::setUnconstrainedLength);
      }
    }
    for (int index = 0; index < result.costs().size(); index++) {
      Cost.Builder cost = message.addCostsBuilder().setConstraintIndex(index);
      result.costs().get(index).ifPresent(cost::setCost);
    }
    return message.build();
  }

  /** A result in brief, for Job.answer and Job.best_answer. Any page of it will do. */
  public static Answer brief(clcs.v1.Result result) {
    Answer.Builder answer =
        Answer.newBuilder().setFeasible(result.getFeasible()).setLength(result.getLength());
    if (result.hasScore()) {
      answer.setScore(result.getScore());
    }
    if (result.hasUpperBound()) {
      answer.setUpperBound(result.getUpperBound());
    }
    return answer.build();
  }

  /** A snapshot of a running solve. */
  public static clcs.v1.Progress toMessage(Progress progress) {
    long rowsTotal = progress.rowsTotal();
    boolean answered = progress.answered();
    clcs.v1.Progress.Builder message =
        clcs.v1.Progress.newBuilder()
            .setPhase(
                switch (progress.phase()) {
                  case BOUNDING -> Phase.PHASE_BOUNDING;
                  case SOLVING -> Phase.PHASE_SOLVING;
                  case TRACING -> Phase.PHASE_TRACING;
                })
            // The phase can change between two reads of the live view.
            .setRowsDone(Math.min(progress.rowsDone(), rowsTotal))
            .setRowsTotal(rowsTotal)
            .setFraction(progress.fraction())
            .setFractionUnknown(!progress.fractionKnown())
            .setAnswered(answered)
            .setLowerBound(answered ? progress.lowerBound() : 0)
            .setUpperBound(progress.upperBound());
    progress
        .timeLeft()
        .ifPresent(left -> message.setTimeLeft(Durations.fromMillis(left.toMillis())));
    return message.build();
  }

  private static clcs.v1.Sequence toMessage(Sequence sequence) {
    clcs.v1.Sequence.Builder message = clcs.v1.Sequence.newBuilder();
    if (sequence instanceof Sequence.Text text) {
      message.setText(text.value());
    } else if (sequence instanceof Sequence.Tokens tokens) {
      message.setTokens(Tokens.newBuilder().addAllValues(tokens.values()));
    }
    return message.build();
  }

  private static Alignment toMessage(Result.Alignment alignment) {
    Alignment.Builder message = Alignment.newBuilder().setScore(alignment.score());
    alignment.pairs().forEach(run -> message.addPairs(toMessage(run)));
    alignment.unconstrainedScore().ifPresent(message::setUnconstrainedScore);
    return message.build();
  }

  private static Run toMessage(Result.Run run) {
    return Run.newBuilder()
        .setXStart(run.xStart())
        .setYStart(run.yStart())
        .setLength(run.length())
        .build();
  }

  private static Placement toMessage(Result.Placement placement) {
    return Placement.newBuilder()
        .setConstraintIndex(placement.constraintIndex())
        .setZStart(placement.zStart())
        .setZEnd(placement.zEnd())
        .setXStart(placement.xStart())
        .setXEnd(placement.xEnd())
        .setYStart(placement.yStart())
        .setYEnd(placement.yEnd())
        .setReverseStrand(placement.reverseStrand())
        .build();
  }
}

package clcs.testing;

import clcs.v1.Algorithm;
import clcs.v1.Ambiguity;
import clcs.v1.Constraint;
import clcs.v1.ConstraintKind;
import clcs.v1.FreeEnds;
import clcs.v1.Intervals;
import clcs.v1.PatternSyntax;
import clcs.v1.Problem;
import clcs.v1.Scoring;
import clcs.v1.ScoringPreset;
import clcs.v1.Sequence;
import clcs.v1.SubmitRequest;
import clcs.v1.Tokens;
import com.google.protobuf.UnknownFieldSet;
import java.util.Collections;
import java.util.stream.IntStream;

/** Jobs for tests of the service. */
public final class Requests {
  /** The answer to {@link #tiny}. Without its constraint, the length would be 4. */
  public static final int TINY_LENGTH = 3;

  private Requests() {}

  /** A job that takes no time. */
  public static SubmitRequest.Builder tiny() {
    return of("ABCDXYZ", "XYZABCD", include("YZ"));
  }

  /** A job that runs for very roughly this long. The same argument gives the same problem. */
  public static SubmitRequest.Builder slow(double seconds) {
    int length = (int) Math.sqrt(seconds * 5e7);
    return of(dna(length, 1), dna(length, 2)).setAlgorithm(Algorithm.ALGORITHM_PAPER);
  }

  /** A narrow grid for the paper's DP, which has states for every subset of the patterns. */
  public static SubmitRequest.Builder manyStates(int rows, int patterns) {
    String y = dna(500, 1);
    Constraint[] constraints =
        IntStream.range(0, patterns)
            .mapToObj(index -> include(y.substring(16 * index, 16 * index + 8)))
            .toArray(Constraint[]::new);
    return of(y + dna(rows - y.length(), 2), y, constraints)
        .setAlgorithm(Algorithm.ALGORITHM_PAPER);
  }

  /** A job that soon has a valid answer, and takes very long to prove one best. */
  public static SubmitRequest.Builder hard() {
    Constraint[] crowded =
        IntStream.range(100, 160)
            .mapToObj(seed -> include(dna(12, seed)))
            .toArray(Constraint[]::new);
    return of(dna(4000, 1), dna(4000, 2), crowded);
  }

  /** A job on the solver's form of a problem on text. */
  public static SubmitRequest.Builder of(clcs.solver.Problem problem) {
    Constraint[] constraints =
        problem.constraints().stream().map(Requests::constraint).toArray(Constraint[]::new);
    SubmitRequest.Builder request = of(value(problem.x()), value(problem.y()), constraints);
    request.getProblemBuilder().setOrdered(problem.ordered());
    if (problem.ambiguity() != clcs.solver.Problem.Ambiguity.NONE) {
      request
          .getProblemBuilder()
          .setAmbiguity(Ambiguity.valueOf("AMBIGUITY_" + problem.ambiguity()));
    }
    problem.scoring().map(Requests::scoring).ifPresent(request.getProblemBuilder()::setScoring);
    return request;
  }

  /** The same job, with the scores for DNA. */
  public static SubmitRequest.Builder scored(SubmitRequest.Builder request) {
    request.getProblemBuilder().getScoringBuilder().setPreset(ScoringPreset.SCORING_PRESET_DNA);
    return request;
  }

  /** A job on two texts. */
  public static SubmitRequest.Builder of(String x, String y, Constraint... constraints) {
    Problem.Builder problem = Problem.newBuilder().setX(text(x)).setY(text(y));
    for (Constraint constraint : constraints) {
      problem.addConstraints(constraint);
    }
    return SubmitRequest.newBuilder().setProblem(problem);
  }

  /** A required substring. */
  public static Constraint include(String pattern) {
    return constraint(ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING, pattern);
  }

  /** A forbidden substring. */
  public static Constraint exclude(String pattern) {
    return constraint(ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING, pattern);
  }

  /** An anchor on a pattern. */
  public static Constraint anchor(String pattern) {
    return constraint(ConstraintKind.CONSTRAINT_KIND_ANCHOR, pattern);
  }

  /** An anchor on two intervals. */
  public static Constraint anchorAt(int xStart, int xEnd, int yStart, int yEnd) {
    return Constraint.newBuilder()
        .setKind(ConstraintKind.CONSTRAINT_KIND_ANCHOR_AT)
        .setIntervals(
            Intervals.newBuilder().setXStart(xStart).setXEnd(xEnd).setYStart(yStart).setYEnd(yEnd))
        .build();
  }

  /** A constraint on text. */
  public static Constraint constraint(ConstraintKind kind, String pattern) {
    return Constraint.newBuilder().setKind(kind).setPattern(text(pattern)).build();
  }

  /** A job that compares this many one-letter tokens with none. */
  public static SubmitRequest.Builder tokens(int count) {
    Tokens.Builder tokens = Tokens.newBuilder().addAllValues(Collections.nCopies(count, "a"));
    return SubmitRequest.newBuilder()
        .setProblem(
            Problem.newBuilder()
                .setX(Sequence.newBuilder().setTokens(tokens))
                .setY(Sequence.getDefaultInstance()));
  }

  /** A field that no revision of the contract has. */
  public static UnknownFieldSet unknownField() {
    return UnknownFieldSet.newBuilder()
        .addField(999, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
        .build();
  }

  /** Random bases. */
  public static String dna(int length, long seed) {
    return new Inputs(seed).text(length, Inputs.DNA);
  }

  private static Sequence text(String value) {
    return Sequence.newBuilder().setText(value).build();
  }

  private static Constraint constraint(clcs.solver.Constraint own) {
    String kind = own.anchored() ? "ANCHOR" : own.kind().name();
    Constraint.Builder message =
        own
            .intervals()
            .map(at -> anchorAt(at.xStart(), at.xEnd(), at.yStart(), at.yEnd()))
            .orElse(
                constraint(ConstraintKind.valueOf("CONSTRAINT_KIND_" + kind), value(own.pattern())))
            .toBuilder()
            .setSyntax(PatternSyntax.valueOf("PATTERN_SYNTAX_" + own.syntax()))
            .setBothStrands(own.bothStrands())
            .setMismatches(own.mismatches());
    own.weight().ifPresent(message::setWeight);
    return message.build();
  }

  private static Scoring scoring(clcs.solver.Scoring own) {
    Scoring.Builder message =
        Scoring.newBuilder()
            .setGapOpen(own.gapOpen())
            .setGapExtend(own.gapExtend())
            .setFreeEnds(
                own.freeEnds() == clcs.solver.Scoring.FreeEnds.NONE
                    ? FreeEnds.FREE_ENDS_UNSPECIFIED
                    : FreeEnds.valueOf("FREE_ENDS_" + own.freeEnds()));
    own.matrix()
        .ifPresentOrElse(
            matrix ->
                message
                    .getMatrixBuilder()
                    .setName(matrix.name())
                    .setSymbols(matrix.symbols())
                    .addAllScores(matrix.scores()),
            () -> message.setMatch(own.match()).setMismatch(own.mismatch()));
    return message.build();
  }

  private static String value(clcs.solver.Sequence sequence) {
    return ((clcs.solver.Sequence.Text) sequence).value();
  }
}

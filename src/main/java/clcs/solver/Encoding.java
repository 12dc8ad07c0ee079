package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.model.Pair;
import clcs.solver.model.Path;
import clcs.solver.model.Rule;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A problem in the engines' terms, and the way back from their path to a result. */
final class Encoding {
  private static final int RUN_BYTES = 48;

  private final Problem problem;
  private final Control control;
  private final Memory.Lease memory;
  private final Alphabet alphabet;
  private final List<Rule> rules = new ArrayList<>();
  private final Pair pair;
  private final boolean swapped;

  Encoding(Problem problem, Control control, Memory.Lease memory) {
    this.problem = problem;
    this.control = control;
    this.memory = memory;
    alphabet = new Alphabet(control, memory);
    // Patterns go first: the automaton remembers its transitions on the lowest numbers.
    for (Constraint constraint : problem.constraints()) {
      Constraint.Kind kind = constraint.kind();
      int[] pattern = alphabet.encode(constraint.pattern());
      rules.add(new Rule(rules.size(), kind.required(), kind.contiguous(), pattern));
    }
    int[] x = alphabet.encode(problem.x());
    int[] y = alphabet.encode(problem.y());
    swapped = x.length < y.length;
    pair = swapped ? new Pair(y, x, alphabet.size()) : new Pair(x, y, alphabet.size());
    // Paths and spelled answers come and go throughout the search.
    memory.add(4L * Integer.BYTES * pair.columns());
  }

  Pair pair() {
    return pair;
  }

  List<Rule> rules() {
    return rules;
  }

  /** The user's name for the input that gives the rows, or for the other. */
  String inputName(boolean rows) {
    return rows == swapped ? "Y" : "X";
  }

  /** Differs between any two problems or algorithms for which a checkpoint would differ. */
  byte[] digest(Algorithm algorithm) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
    update(digest, new int[] {algorithm == Algorithm.PAPER ? 1 : 0});
    update(digest, pair.x());
    update(digest, pair.y());
    for (Rule rule : rules) {
      update(digest, new int[] {rule.required() ? 1 : 0, rule.contiguous() ? 1 : 0});
      update(digest, rule.pattern());
    }
    return digest.digest();
  }

  private static void update(MessageDigest digest, int[] values) {
    int chunk = Math.min(values.length, 1 << 14);
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * Math.max(1, chunk));
    digest.update(buffer.putInt(0, values.length).array(), 0, Integer.BYTES);
    for (int at = 0; at < values.length; at += chunk) {
      int count = Math.min(chunk, values.length - at);
      buffer.asIntBuffer().put(values, at, count);
      digest.update(buffer.array(), 0, Integer.BYTES * count);
    }
  }

  Result.Found decode(Path path, int plainLength, Supplier<Result.Statistics> statistics) {
    memory.add((long) RUN_BYTES * path.runCount());
    int[] answer = path.spell(pair);
    List<Result.Run> runs = new ArrayList<>(path.runCount());
    for (int run = 0; run < path.runCount(); run++) {
      int row = path.row(run);
      int column = path.column(run);
      runs.add(new Result.Run(swapped ? column : row, swapped ? row : column, path.runLength(run)));
    }
    List<Result.Placement> placements =
        rules.stream().filter(Rule::required).map(rule -> place(rule, answer, runs)).toList();
    Sequence lcs = alphabet.decode(answer, problem.x());
    return new Result.Found(lcs, runs, placements, plainLength, statistics.get());
  }

  private Result.Placement place(Rule rule, int[] answer, List<Result.Run> runs) {
    int zEnd = rule.endIn(answer);
    control.poll(2L * zEnd);
    int zStart = rule.contiguous() ? zEnd - rule.length() : 0;
    while (answer[zStart] != rule.pattern()[0]) {
      zStart++;
    }
    int xStart = 0;
    int yStart = 0;
    for (int index = 0, z = 0; ; z += runs.get(index++).length()) {
      Result.Run run = runs.get(index);
      if (z <= zStart) {
        xStart = run.xStart() + zStart - z;
        yStart = run.yStart() + zStart - z;
      }
      if (z + run.length() >= zEnd) {
        int xEnd = run.xStart() + zEnd - z;
        int yEnd = run.yStart() + zEnd - z;
        return new Result.Placement(rule.index(), zStart, zEnd, xStart, xEnd, yStart, yEnd);
      }
    }
  }
}
